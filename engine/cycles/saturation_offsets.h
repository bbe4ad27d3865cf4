#pragma once

#include "engine/fluid/fluid.h"

namespace dewline {

/// The state `offset` kelvin from the dew or bubble point. So close that T and p cannot tell it from that point, it is
/// that point.
inline State besideDome(const Fluid& fluid, double pressure, double quality, double offset) {
    const State edge = fluid.flash(givenP(pressure), givenQ(quality));
    return std::abs(offset) < 1e-4 ? edge : fluid.flash(givenT(edge.temperature + offset), givenP(pressure));
}

inline State superheated(const Fluid& fluid, double pressure, double superheat) {
    return besideDome(fluid, pressure, 1, superheat);
}

inline State subcooled(const Fluid& fluid, double pressure, double subcooling) {
    return besideDome(fluid, pressure, 0, -subcooling);
}

} // namespace dewline
