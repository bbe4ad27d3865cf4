#pragma once

#include "engine/code/program.h"
#include "engine/numerics/interval.h"
#include "engine/states/property_source.h"

namespace dewline {

// What the programs of several models share.

/// Defines T_min, T_max and p_max, and gives the statement that refuses T and p outside them.
Statement rangeCheck(Program& program, const Limits& limits);

/// Defines `name(x)` as a Chebyshev series that follows `function` over `range`, within `tolerance` if 64 terms can.
/// Past its ends it keeps their values. Returns its largest error.
double addSeries(Program& program, const std::string& name, const std::function<double(double)>& function,
                 Interval range, double tolerance);

/// Defines `cubic_root(c3, c2, c1, c0, top, largest)`: the smallest root above zero, or if `largest` is positive the
/// largest. It takes c3 > 0, c0 < 0, and no root above `top`.
void addCubicRoot(Program& program);

/// Sets the constants h0 and s0, so that the routines h and s count from the source's zero.
void matchZeros(Program& program, const PropertySource& source, double temperature, double pressure);

} // namespace dewline
