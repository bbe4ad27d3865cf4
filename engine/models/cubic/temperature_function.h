#pragma once

#include "engine/fitting/measurement.h"
#include "engine/models/cubic/cubic_model.h"

#include <functional>

namespace dewline {

/// From the higher of T_min and 0.5 Tc to 0.98 Tc.
Interval usualSaturationRange(const Fluid& reference);
/// Vapour pressures and saturated liquid volumes of the reference model, over that range unless another is given.
std::vector<Measurement> saturationPoints(const Fluid& reference, bool withVolumes, std::size_t count = 20,
                                          std::optional<Interval> range = {});

using CubicFromCoefficients = std::function<CubicComponent(const std::array<double, 3>&)>;

/// C1..C3 that minimise the relative errors of the points: vapour pressures and liquid volumes, given by T and q.
std::array<double, 3> fitTemperatureFunction(const Substance& substance, const CubicFromCoefficients& build,
                                             const std::vector<Measurement>& points, double firstCoefficient);

/// A C1 to start GEOS3C's fit from, which keeps b positive whatever the critical compressibility is.
double geosFirstGuess(const Substance& substance);

/// The molar volume of the saturated liquid.
double saturatedLiquidVolume(const Substance& substance, const CubicComponent& component, double temperature);

} // namespace dewline
