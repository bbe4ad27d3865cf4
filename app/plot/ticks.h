#pragma once

#include "app/plot/figure.h"

namespace dewline {

struct Ticks {
    std::vector<double> places, minorPlaces; ///< SI
    std::vector<std::string> labels;
};

/// Round values in the user's units, gauge pressures included, for an axis that is laid out in SI.
Ticks ticksFor(const Axis& axis, const Units& units, double most);
/// The places of a ruler's grid: round values between the labelled ones, no more than about `most` along the axis.
std::vector<double> rulerPlaces(const Axis& axis, const Units& units, const Ticks& ticks, double most);

} // namespace dewline
