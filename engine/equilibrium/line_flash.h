#pragma once

#include "engine/equilibrium/solution.h"

namespace dewline {

/// The stable state on an isotherm or isobar at which another coordinate takes a value. The envelope tells in
/// which stretch of the line that is, before any equation is solved.
Solution flashOnLine(const Prepared& fluid, Fixed line, Fixed target);

} // namespace dewline
