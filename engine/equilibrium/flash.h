#pragma once

#include "engine/equilibrium/solution.h"

namespace dewline {

/// The stable state for one of the inputPairs, in that order. It has been checked against both inputs
/// and against the fluid's range.
Solution flash(const Prepared& fluid, Fixed first, Fixed second);

} // namespace dewline
