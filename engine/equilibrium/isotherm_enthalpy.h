#pragma once

#include "engine/equilibrium/single_phase.h"

// Along an isotherm the enthalpy falls from the ideal gas's to one minimum, and rises from there: at the bubble point
// of a cold liquid, and otherwise where the Joule–Thomson coefficient changes sign. So T and h fit up to two states,
// one on each branch. Each branch is monotonic in ln ρ, and is solved by a safeguarded Newton search to which the
// other branch only says "the other way".
namespace dewline {

/// The one-phase state on the falling branch within `stretch`, or Miss::NoSuchEnthalpy.
Solution solveOnFallingEnthalpy(const Prepared& fluid, double lnTemperature, double enthalpy, Stretch stretch);

/// The state on the rising branch, up to the highest pressure, or Miss::NoSuchEnthalpy.
Solution solveOnRisingEnthalpy(const Prepared& fluid, double lnTemperature, double enthalpy);

/// Whether the enthalpy changes so little with pressure that rounding it would move the pressure by a large part.
bool enthalpyHardlyFixesPressure(const PhasePoint& point);

} // namespace dewline
