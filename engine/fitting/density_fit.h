#pragma once

#include "engine/fitting/measurement.h"
#include "engine/models/hsds_equation.h"
#include "engine/models/ism_equation.h"

namespace dewline {

/// The reference model's liquid densities, given by T and p, from just above saturation up to `highestPressure`.
std::vector<Measurement> liquidPoints(const Fluid& reference, Interval reducedTemperatures, double highestPressure);

/// Quadratic a(T) and b(T), with the plain Z, from liquid densities given by T and p.
HsdsEquation fitHsds(const Substance& substance, const std::vector<Measurement>& points);

/// λ from densities given by T and p.
IsmEquation fitIsm(const Substance& substance, const BoilingData& boiling, const std::vector<Measurement>& points);

} // namespace dewline
