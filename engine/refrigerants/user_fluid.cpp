#include "engine/refrigerants/user_fluid.h"

#include "engine/numerics/least_squares.h"
#include "engine/numerics/round_values.h"
#include "engine/refrigerants/halocarbon_estimates.h"

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

/// What the form calls the constant that a file has under this key.
Message labelOf(std::string_view key) {
    const auto field = std::ranges::find(userFluidFields(), key, &UserFluidField::key);
    return field != userFluidFields().end() ? field->label : Message::literal(key);
}

void requireWithin(std::string_view key, Quantity quantity, Interval plausible) {
    if (!plausible.contains(quantity.value)) {
        throw Error(Cause::BadInput,
                    Message::tr("%1 = %2 is not plausible; it must be from %3 to %4.", labelOf(key), quantity,
                                Quantity{plausible.low, quantity.dimension},
                                Quantity{plausible.high, quantity.dimension}),
                    std::string(key));
    }
}

void checkEach(const UserFluid& fluid) {
    requireWithin("M", {fluid.molarMass, Dimension::MolarMass}, {0.002, 1});
    for (const UserFluidField& field : userFluidFields()) {
        Interval plausible{-0.4, 1.5};
        switch (field.dimension) {
        case Dimension::Temperature:
            plausible = {2, 2500};
            break;
        case Dimension::Pressure:
            plausible = {1.2e5, field.key == "pc" ? 5e7 : 2e9};
            break;
        case Dimension::Density:
            plausible = {20, 5000};
            break;
        case Dimension::Energy:
            plausible = {1e4, 5e6};
            break;
        default:
            break;
        }
        if (const std::optional<double> value = fluid.*field.member) {
            requireWithin(field.key, {*value, field.dimension}, plausible);
        }
    }
}

void completeCriticalConstants(Substance& substance) {
    auto& temperature = substance.criticalTemperature;
    auto& pressure = substance.criticalPressure;
    auto& density = substance.criticalDensity;
    if (temperature && pressure && density) {
        requireWithin("Zc", {*pressure / (*density * universalGasConstant * *temperature)}, {0.15, 0.38});
        return;
    }
    const double zr = estimatedCriticalCompressibility(substance.molarMass) * universalGasConstant;
    Quantity estimate;
    std::string_view key;
    if (zr < 0.15 * universalGasConstant) {
        return; // a molar mass far outside the correlation
    }
    if (temperature && pressure) {
        density = *pressure / (zr * *temperature);
        estimate = {*density * substance.molarMass, Dimension::Density};
        key = "rhoc";
    } else if (temperature && density) {
        estimate = pascal(pressure.emplace(zr * *density * *temperature));
        key = "pc";
    } else if (pressure && density) {
        estimate = kelvin(temperature.emplace(*pressure / (zr * *density)));
        key = "Tc";
    } else {
        return;
    }
    substance.estimates.push_back(Message::tr("%1 of %2 is estimated as %3, from a rule for halocarbons.", labelOf(key),
                                              substance.name, estimate));
}

/// Lee and Kesler's vapour-pressure equation, solved for ω at the normal boiling point.
double acentricFromBoiling(double reducedTemperature, double criticalPressure) {
    const double t = reducedTemperature;
    const double simple = 5.92714 - 6.09648 / t - 1.28862 * std::log(t) + 0.169347 * std::pow(t, 6);
    const double deviation = 15.2518 - 15.6875 / t - 13.4721 * std::log(t) + 0.43577 * std::pow(t, 6);
    return (std::log(standardAtmosphere / criticalPressure) - simple) / deviation;
}

void completeAcentricFactor(Substance& substance) {
    if (!substance.criticalTemperature || !substance.criticalPressure) {
        return;
    }
    const double critical = *substance.criticalTemperature;
    if (substance.boilingTemperature) {
        requireWithin("T_boiling", kelvin(*substance.boilingTemperature), {0.45 * critical, 0.88 * critical});
    }
    if (substance.acentricFactor) {
        return;
    }
    if (substance.boilingTemperature) {
        const double omega = acentricFromBoiling(*substance.boilingTemperature / critical, *substance.criticalPressure);
        requireWithin("acentric", {omega}, {-0.4, 1.5});
        substance.acentricFactor = omega;
        substance.estimates.push_back(
            Message::tr("ω of %1 is estimated as %2, from its boiling point.", substance.name, omega));
    } else {
        substance.acentricFactor = padeAcentricFactor();
        substance.estimates.push_back(Message::tr("ω of %1 is taken as %2, the value typical of halocarbons.",
                                                  substance.name, padeAcentricFactor()));
    }
}

void setLimits(const UserFluid& fluid, Substance& substance) {
    const double scale = substance.criticalTemperature.value_or(fluid.boilingTemperature.value_or(250) / 0.65);
    substance.limits = {fluid.lowestTemperature.value_or(0.45 * scale), fluid.highestTemperature.value_or(1.3 * scale),
                        fluid.highestPressure.value_or(5 * substance.criticalPressure.value_or(4e6))};
    requireWithin("T_min", kelvin(substance.limits.lowestTemperature), {0.2 * scale, 0.9 * scale});
    requireWithin("T_max", kelvin(substance.limits.highestTemperature), {scale, 20 * scale});
    requireWithin("p_max", pascal(substance.limits.highestPressure), {substance.criticalPressure.value_or(1e5), 2e9});
}

void setHeatCapacity(const UserFluid& fluid, Substance& substance) {
    if (fluid.heatCapacity.empty()) {
        return;
    }
    const double monatomic = 2.5 * universalGasConstant / fluid.molarMass;
    for (const double temperature :
         evenSteps({substance.limits.lowestTemperature, substance.limits.highestTemperature}, 20)) {
        requireWithin("cp0", {polynomial(fluid.heatCapacity, temperature), Dimension::Entropy},
                      {0.99 * monatomic, 60 * monatomic});
    }
    HeatCapacity& molar = substance.heatCapacity.emplace();
    for (const double coefficient : fluid.heatCapacity) {
        molar.powers.push_back({coefficient * fluid.molarMass, static_cast<double>(molar.powers.size())});
    }
}

} // namespace

const std::vector<UserFluidField>& userFluidFields() {
    using D = Dimension;
    static const std::vector<UserFluidField> fields{
        {"Tc", &UserFluid::criticalTemperature, D::Temperature, Message::tr("Critical temperature")},
        {"pc", &UserFluid::criticalPressure, D::Pressure, Message::tr("Critical pressure")},
        {"rhoc", &UserFluid::criticalDensity, D::Density, Message::tr("Critical density")},
        {"acentric", &UserFluid::acentricFactor, D::None, Message::tr("Acentric factor")},
        {"T_boiling", &UserFluid::boilingTemperature, D::Temperature, Message::tr("Normal boiling point")},
        {"rho_boiling", &UserFluid::boilingDensity, D::Density, Message::tr("Liquid density there")},
        {"latent_heat_boiling", &UserFluid::boilingLatentHeat, D::Energy, Message::tr("Latent heat there")},
        {"T_min", &UserFluid::lowestTemperature, D::Temperature, Message::tr("Lowest temperature")},
        {"T_max", &UserFluid::highestTemperature, D::Temperature, Message::tr("Highest temperature")},
        {"p_max", &UserFluid::highestPressure, D::Pressure, Message::tr("Highest pressure")},
    };
    return fields;
}

SubstancePointer makeSubstance(const UserFluid& fluid) {
    checkEach(fluid);
    auto substance = std::make_shared<Substance>();
    substance->name = fluid.name;
    substance->formula = fluid.formula;
    substance->userDefined = true;
    substance->molarMass = fluid.molarMass;
    substance->criticalTemperature = fluid.criticalTemperature;
    substance->criticalPressure = fluid.criticalPressure;
    if (fluid.criticalDensity) {
        substance->criticalDensity = *fluid.criticalDensity / fluid.molarMass;
    }
    substance->acentricFactor = fluid.acentricFactor;
    substance->boilingTemperature = fluid.boilingTemperature;
    if (fluid.boilingTemperature && fluid.boilingDensity && fluid.boilingLatentHeat) {
        substance->boiling = {*fluid.boilingTemperature, *fluid.boilingDensity / fluid.molarMass,
                              *fluid.boilingLatentHeat * fluid.molarMass};
    }
    if (const std::vector<double>& c = fluid.geosCoefficients; c.size() == 3) {
        substance->geosCoefficients = {c[0], c[1], c[2]};
    } else if (!c.empty()) {
        throw Error(Cause::BadInput, Message::tr("GEOS3C takes three coefficients, C1 to C3."), "geos3c");
    }
    completeCriticalConstants(*substance);
    completeAcentricFactor(*substance);
    setLimits(fluid, *substance);
    setHeatCapacity(fluid, *substance);
    return substance;
}

} // namespace dewline
