#include "engine/states/property.h"

#include "engine/core/keyed.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace dewline {
namespace {

using P = Property;
using D = Dimension;

Input checked(Input input) {
    const PropertyInfo& info = about(input.property);
    const auto refuse = [&](Message message) {
        throw Error(Cause::BadInput, std::move(message), std::string(info.key));
    };
    if (!info.canBeInput()) {
        refuse(Message::tr("%1 cannot be an input; use two of T, p, rho, v, h, s, u and q.", info.key));
    }
    if (!std::isfinite(input.value)) {
        refuse(Message::tr("%1 must be a finite number.", info.key));
    }
    if (input.property == P::Quality && (input.value < 0 || input.value > 1)) {
        refuse(Message::tr("The quality q must be between 0 and 1, not %1.", input.value));
    }
    if (input.property <= P::Volume && input.value <= 0) {
        refuse(Message::tr("%1 must be above %2, not %3.", info.key, Quantity{0, info.dimension}, input.quantity()));
    }
    return input.property == P::Volume ? givenRho(1 / input.value) : input;
}

} // namespace

const std::array<PropertyInfo, propertyCount>& allProperties() {
    static const std::array<PropertyInfo, propertyCount> properties{{
        {P::Temperature, "T", "T", D::Temperature, Message::tr("Temperature")},
        {P::Pressure, "p", "p", D::Pressure, Message::tr("Pressure")},
        {P::Density, "rho", "ρ", D::Density, Message::tr("Density")},
        {P::Volume, "v", "v", D::SpecificVolume, Message::tr("Specific volume")},
        {P::Enthalpy, "h", "h", D::Energy, Message::tr("Enthalpy")},
        {P::Entropy, "s", "s", D::Entropy, Message::tr("Entropy")},
        {P::Quality, "q", "q", D::Fraction, Message::tr("Quality")},
        {P::InternalEnergy, "u", "u", D::Energy, Message::tr("Internal energy")},
        {P::IsobaricHeatCapacity, "cp", "cp", D::Entropy, Message::tr("Heat capacity cp")},
        {P::IsochoricHeatCapacity, "cv", "cv", D::Entropy, Message::tr("Heat capacity cv")},
        {P::HeatCapacityRatio, "cp_cv", "cp/cv", D::None, Message::tr("Heat capacity ratio")},
        {P::SpeedOfSound, "w", "w", D::Speed, Message::tr("Speed of sound")},
        {P::Compressibility, "Z", "Z", D::None, Message::tr("Compressibility factor")},
        {P::FugacityCoefficient, "phi", "φ", D::None, Message::tr("Fugacity coefficient")},
        {P::JouleThomson, "mu_jt", "μJT", D::JouleThomson, Message::tr("Joule–Thomson coefficient")},
        {P::LatentHeat, "latent_heat", "Δh", D::Energy, Message::tr("Latent heat")},
        {P::Superheat, "superheat", "ΔTsh", D::TemperatureDifference, Message::tr("Superheat")},
        {P::Subcooling, "subcooling", "ΔTsc", D::TemperatureDifference, Message::tr("Subcooling")},
        {P::Viscosity, "viscosity", "η", D::Viscosity, Message::tr("Viscosity")},
        {P::Conductivity, "conductivity", "λ", D::Conductivity, Message::tr("Thermal conductivity")},
        {P::Prandtl, "prandtl", "Pr", D::None, Message::tr("Prandtl number")},
        {P::SurfaceTension, "surface_tension", "σ", D::SurfaceTension, Message::tr("Surface tension")},
    }};
    return properties;
}

const PropertyInfo& about(Property property) {
    return allProperties()[static_cast<std::size_t>(property)];
}

std::optional<Property> findProperty(std::string_view name) {
    static const std::map<std::string, Property> names = [] {
        const std::map<Property, std::string_view> usual{
            {P::Temperature, "temp|temperature|temperatur|temperatura|θ|ϑ|温度"},
            {P::Pressure, "pres|press|pressure|druck|presión|presion|压力"},
            {P::Density, "dens|density|mass density|molar density|ϱ|Ρ|dichte|densidad|密度"},
            {P::Volume, "vol|volume|specific volume|spec volume|molar volume"},
            {P::Enthalpy, "enthalpy|specific enthalpy|enthalpie|entalpía|焓|比焓"},
            {P::Entropy, "entropy|specific entropy|entropie|entropía|熵|比熵"},
            {P::Quality, "quality|vapour quality|vapor quality|dryness"},
            {P::InternalEnergy, "internal energy|int energy"},
            {P::IsobaricHeatCapacity, "c p|isobaric heat capacity|heat capacity"},
            {P::IsochoricHeatCapacity, "c v|isochoric heat capacity"},
            {P::SpeedOfSound, "speed of sound|sound speed|sound spd"},
            {P::Compressibility, "compressibility factor|comp factor"},
            {P::JouleThomson, "joule thomson"},
            {P::LatentHeat, "Δh|hfg|h fg|Δhvap|heat of vaporization|heat of vaporisation|enthalpy of "
                            "vaporization|enthalpy of vaporisation|heat of vapor"},
            {P::Viscosity, "visc|dynamic viscosity"},
            {P::Conductivity, "thermal conductivity|therm cond"},
            {P::Prandtl, "prandtl number"},
            {P::SurfaceTension, "surf tension"},
        };
        std::map<std::string, Property> result;
        for (const PropertyInfo& info : allProperties()) {
            result[replaced(lowered(info.key), "_", " ")] = result[lowered(info.symbol)] = info.property;
        }
        for (const auto& [property, spellings] : usual) {
            for (const std::string& spelling : split(spellings, '|')) {
                result[spelling] = property;
            }
        }
        return result;
    }();
    const auto found = names.find(replaced(lowered(trimmed(name)), "_", " "));
    return found == names.end() ? std::nullopt : std::optional(found->second);
}

Property propertyNamed(std::string_view name) {
    const std::optional<Property> property = findProperty(name);
    return property ? *property : entryByKey(allProperties(), name).property;
}

std::pair<Input, Input> checkedInputs(Input first, Input second) {
    first = checked(first);
    second = checked(second);
    return first.property <= second.property ? std::pair(first, second) : std::pair(second, first);
}

void checkPair(Property first, Property second) {
    const auto asInput = [](Property property) { return property == P::Volume ? P::Density : property; };
    const std::pair<P, P> sorted = std::minmax({asInput(first), asInput(second)});
    if (std::ranges::find(inputPairs, sorted) != inputPairs.end()) {
        return;
    }
    std::vector<std::string> pairs;
    for (const auto& [one, other] : inputPairs) {
        pairs.push_back(std::string(about(one).key) + "-" + std::string(about(other).key));
    }
    throw Error(Cause::BadInput, Message::tr("%1 and %2 are not an input pair; the pairs are: %3.", about(first).key,
                                             about(second).key, Message::list(pairs)));
}

} // namespace dewline
