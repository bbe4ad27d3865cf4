#pragma once

#include "engine/fluid/fluid.h"

namespace dewline {

/// One side of a counterflow exchanger. A place in it is the share of the duty between the cold end and that place.
struct ExchangerSide {
    Message name;
    FluidPointer fluid; ///< Null for a stream of constant cp, whose two states hold only temperatures.
    State coldEnd, warmEnd;

    /// Enthalpy and pressure are linear in the share.
    [[nodiscard]] double temperatureAt(double share) const;
    /// The shares at which it begins or ends to boil.
    [[nodiscard]] std::vector<double> corners() const;
};

/// How much warmer the warm side is at a place. Below zero, the temperatures cross.
struct TemperatureGap {
    double share = 0, kelvin = 0;
};

/// Every place that may be the pinch, from the cold end to the warm one: the ends, the corners, and the dips between.
std::vector<TemperatureGap> narrowPlaces(const ExchangerSide& warm, const ExchangerSide& cold);

/// In K. A best pressure at the kink where two pinches meet leaves them a few millikelvin apart.
inline constexpr double samePinch = 0.01;

/// The smallest gap. Of two places that have it, the warmer is named.
TemperatureGap pinchAmong(const std::vector<TemperatureGap>& places);

/// UA over the duty, which is the mean of 1/ΔT. `places` are the narrowPlaces, and all must be above zero.
double meanInverseGap(const ExchangerSide& warm, const ExchangerSide& cold, const std::vector<TemperatureGap>& places);

} // namespace dewline
