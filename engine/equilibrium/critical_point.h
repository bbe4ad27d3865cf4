#pragma once

#include "engine/equilibrium/solution.h"

namespace dewline {

/// The critical temperature of the fluid's components in other mole fractions, such as those of a wet state's
/// liquid. Empty if that mixture has no critical point.
std::optional<double> criticalTemperatureOf(const Prepared& fluid, const PerComponent& moleFractions);

} // namespace dewline
