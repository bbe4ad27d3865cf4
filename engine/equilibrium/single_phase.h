#pragma once

#include "engine/equilibrium/solution.h"

namespace dewline {

/// The stretch of an isotherm or isobar on which one phase is stable. An absent end is open.
struct Stretch {
    const Coordinates* diluteEnd = nullptr;
    const Coordinates* denseEnd = nullptr;
};

/// The densities of a stretch of an isotherm, with a little room at each edge.
Interval lnDensitiesOf(const Prepared& fluid, double lnTemperature, Stretch stretch);

/// Whether the point is so dense that the equation's pressure has stopped rising.
bool hasTurnedOver(const Prepared& fluid, const PhasePoint& point);

/// The target is a pressure, a density or an entropy.
Solution solveOnIsotherm(const Prepared& fluid, double lnTemperature, Fixed target, Stretch stretch);

/// The target is an enthalpy, an internal energy, an entropy or a density.
Solution solveOnIsobar(const Prepared& fluid, double lnPressure, Fixed target, Stretch stretch);

/// The one phase at this temperature and pressure. On a pure fluid's saturation line `preferLiquid` decides.
Solution solveBesideDome(const Prepared& fluid, double lnTemperature, double lnPressure, bool preferLiquid);

} // namespace dewline
