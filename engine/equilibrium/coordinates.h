#pragma once

#include <array>
#include <cstddef>

namespace dewline {

/// The solvers' variables, all of order one. Molar, and without the offsets of a reference state.
enum class Coordinate {
    LnTemperature,
    LnPressure,
    LnDensity,
    Enthalpy,       ///< over R and the surface's temperature scale
    Entropy,        ///< over R
    InternalEnergy, ///< as the enthalpy
    Quality,        ///< by mass
    /// ln(liquid packing / vapour packing): zero at the critical point, and growing away from it.
    Separation,
};

inline constexpr std::array allCoordinates{
    Coordinate::LnTemperature, Coordinate::LnPressure,     Coordinate::LnDensity, Coordinate::Enthalpy,
    Coordinate::Entropy,       Coordinate::InternalEnergy, Coordinate::Quality,   Coordinate::Separation};

template <typename Value>
struct PerCoordinate {
    std::array<Value, allCoordinates.size()> values;

    Value& operator[](Coordinate coordinate) { return values[static_cast<std::size_t>(coordinate)]; }
    const Value& operator[](Coordinate coordinate) const { return values[static_cast<std::size_t>(coordinate)]; }
};

using Coordinates = PerCoordinate<double>;

/// A coordinate held at a value.
struct Fixed {
    Coordinate coordinate;
    double value;
};

} // namespace dewline
