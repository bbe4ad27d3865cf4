#pragma once

#include "engine/equilibrium/solution.h"

namespace dewline {

// Below 4 °C water shrinks when it is heated, so two of its input pairs can fit two states.

/// The state below the density maximum that has this pressure and density, if there is one.
std::optional<Solution> belowDensityMaximum(const Prepared& fluid, double lnPressure, double lnDensity);

/// Whether a compressed liquid has this temperature and entropy too. Compressing cold water first raises its entropy,
/// so a barely wet state has such a twin.
bool hasCompressedTwin(const Prepared& fluid, double lnTemperature, double entropy);

} // namespace dewline
