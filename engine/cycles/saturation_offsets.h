#pragma once

#include "engine/fluid/fluid.h"

namespace dewline {

/// The state `offset` kelvin from the dew or bubble point. So close that T and p cannot tell it from that point, it is
/// that point. `fluid` is anything with a flash().
State besideDome(const auto& fluid, double pressure, double quality, double offset) {
    const State edge = fluid.flash(givenP(pressure), givenQ(quality));
    return std::abs(offset) < 1e-4 ? edge : fluid.flash(givenT(edge.temperature + offset), givenP(pressure));
}

State superheated(const auto& fluid, double pressure, double superheat) {
    return besideDome(fluid, pressure, 1, superheat);
}

State subcooled(const auto& fluid, double pressure, double subcooling) {
    return besideDome(fluid, pressure, 0, -subcooling);
}

} // namespace dewline
