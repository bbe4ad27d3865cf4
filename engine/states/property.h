#pragma once

#include "engine/core/message.h"

#include <array>
#include <optional>
#include <string_view>

namespace dewline {

enum class Property {
    Temperature,
    Pressure,
    Density,
    Volume,
    Enthalpy,
    Entropy,
    Quality,
    InternalEnergy,
    IsobaricHeatCapacity,
    IsochoricHeatCapacity,
    HeatCapacityRatio,
    SpeedOfSound,
    Compressibility,
    FugacityCoefficient,
    JouleThomson,
    LatentHeat,
    Superheat,
    Subcooling,
    Viscosity,
    Conductivity,
    Prandtl,
    SurfaceTension,
};

inline constexpr std::size_t propertyCount = static_cast<std::size_t>(Property::SurfaceTension) + 1;

struct PropertyInfo {
    Property property;
    std::string_view key;    ///< In JSON and on the command line.
    std::string_view symbol; ///< In tables and on charts.
    Dimension dimension;
    Message name;

    [[nodiscard]] bool canBeInput() const { return property <= Property::InternalEnergy; }
    /// It does not come from the equation of state, so Properties::methodOf() says where from.
    [[nodiscard]] bool hasMethod() const { return property >= Property::Viscosity; }
    /// The name that release 1.0 has for hasMethod(). Whether a value is an estimate depends on its method.
    [[nodiscard]] bool isEstimate() const { return hasMethod(); }
    /// Its zero depends on the reference state, so only differences have meaning.
    [[nodiscard]] bool hasArbitraryZero() const {
        return property == Property::Enthalpy || property == Property::Entropy || property == Property::InternalEnergy;
    }
};

const std::array<PropertyInfo, propertyCount>& allProperties();
/// The key, symbol, dimension and name of a property.
const PropertyInfo& about(Property property);

/// The property of this key, symbol or a usual name such as "Temp" or "density", in any case.
std::optional<Property> findProperty(std::string_view name);
/// As findProperty(), but an unknown name is an Error.
Property propertyNamed(std::string_view name);

/// One of the two values that fix a state, in SI per kilogram.
struct Input {
    Property property = Property::Temperature;
    double value = 0;

    [[nodiscard]] Quantity quantity() const { return {value, about(property).dimension}; }
    bool operator==(const Input&) const = default;
};

inline Input givenT(double value) {
    return {Property::Temperature, value};
}
inline Input givenP(double value) {
    return {Property::Pressure, value};
}
inline Input givenRho(double value) {
    return {Property::Density, value};
}
inline Input givenH(double value) {
    return {Property::Enthalpy, value};
}
inline Input givenS(double value) {
    return {Property::Entropy, value};
}
inline Input givenQ(double value) {
    return {Property::Quality, value};
}
inline Input givenU(double value) {
    return {Property::InternalEnergy, value};
}

/// The pairs that fix a state, each in the order of Property. A volume may stand for the density.
inline constexpr std::array<std::pair<Property, Property>, 14> inputPairs{{
    {Property::Temperature, Property::Pressure},
    {Property::Temperature, Property::Quality},
    {Property::Pressure, Property::Quality},
    {Property::Pressure, Property::Enthalpy},
    {Property::Pressure, Property::Entropy},
    {Property::Temperature, Property::Density},
    {Property::Pressure, Property::Density},
    {Property::Temperature, Property::Entropy},
    {Property::Enthalpy, Property::Entropy},
    {Property::Density, Property::Enthalpy},
    {Property::Temperature, Property::Enthalpy},
    {Property::Pressure, Property::InternalEnergy},
    {Property::Density, Property::InternalEnergy},
    {Property::Density, Property::Entropy},
}};

/// Refuses values without meaning, turns a volume into a density, and sorts the two by Property.
std::pair<Input, Input> checkedInputs(Input first, Input second);
/// Throws unless the two are among the inputPairs, in either order.
void checkPair(Property first, Property second);

} // namespace dewline
