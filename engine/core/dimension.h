#pragma once

#include <cstddef>

namespace dewline {

/// What a number measures. Inside the engine every number is SI, per kilogram.
enum class Dimension {
    None,
    Fraction,
    Percent,
    Temperature,
    TemperatureDifference,
    Pressure,
    PressureDifference,
    Density,
    SpecificVolume,
    Energy,
    Entropy,
    Speed,
    JouleThomson,
    Viscosity,
    Conductivity,
    SurfaceTension,
    Power,
    MassFlow,
    VolumeFlow,
    VolumetricCapacity,
    MolarMass,
    Conductance,
    Heat, ///< A rate of heat, in watts like Power, which is work.
};

inline constexpr std::size_t dimensionCount = static_cast<std::size_t>(Dimension::Heat) + 1;

struct Quantity {
    double value = 0;
    Dimension dimension = Dimension::None;

    bool operator==(const Quantity&) const = default;
};

inline Quantity kelvin(double value) {
    return {value, Dimension::Temperature};
}
inline Quantity kelvinDifference(double value) {
    return {value, Dimension::TemperatureDifference};
}
inline Quantity pascal(double value) {
    return {value, Dimension::Pressure};
}

} // namespace dewline
