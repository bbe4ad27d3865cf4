#pragma once

#include "engine/equilibrium/solution.h"

namespace dewline {

/// The state on an isentrope that has an enthalpy, or on an isochore that has an enthalpy, internal energy or entropy.
Solution searchAlong(const Prepared& fluid, Fixed held, Fixed target);

} // namespace dewline
