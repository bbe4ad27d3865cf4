#pragma once

#include "engine/states/solution.h"

namespace dewline {

/// Whether two coordinates, in the order of their enumeration, are one of the ten input pairs.
bool isInputPair(Coordinate first, Coordinate second);

/// The stable state for an input pair, in the order of the enumeration. It has been checked against both inputs
/// and against the fluid's range.
Solution flash(const Prepared& fluid, Fixed first, Fixed second);

} // namespace dewline
