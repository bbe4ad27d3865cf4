#pragma once

#include "app/plot/figure.h"

namespace dewline {

struct Ticks {
    std::vector<double> places, minorPlaces; ///< SI
    std::vector<std::string> labels;
};

/// Round values in the user's units, gauge pressures included, for an axis that is laid out in SI.
Ticks ticksFor(const Axis& axis, const Units& units, double most);

} // namespace dewline
