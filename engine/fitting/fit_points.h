#pragma once

#include "engine/fitting/fitted_model.h"

namespace dewline {

/// The fluid that a fit for one substance is asked for. Throws for a blend.
const Substance& substanceOf(const FitRequest& request);

// Those that take a `fit` list in it what they leave out.

/// The request's measurements of its refrigerant that have the temperature for their first input, and lie in its
/// ranges.
std::vector<Measurement> measuredPoints(const FitRequest& request, FittedModel& fit);
void keepWithinRanges(const FitRequest& request, std::vector<Measurement>& points, FittedModel& fit);
/// Leaves out the points of which `isUsed` is false, as values that this equation is not fitted to.
void keepOnly(std::vector<Measurement>& points, const std::function<bool(const Measurement&)>& isUsed,
              FittedModel& fit);

/// Whether the point's value is a density or a volume.
bool isVolumetric(const Measurement& point);
double molarDensity(const Measurement& point, const Substance& substance);
/// Of a density that is given by T and p.
bool isLiquid(const Measurement& point, const Substance& substance);

/// Those of `points` that are, or can be, given by T and p. A saturated point takes the pressure of the reference
/// model, or else of a vapour pressure measured beside it.
std::vector<Measurement> byTemperatureAndPressure(const FitRequest& request, const std::vector<Measurement>& points,
                                                  FittedModel& fit);

/// The request's densities by T and p. Without data they are the reference model's liquid, in this range of T/Tc and
/// from just above saturation up to `highestPressure`, unless the request has ranges.
std::vector<Measurement> densityPoints(const FitRequest& request, Interval reducedTemperatures, double highestPressure,
                                       FittedModel& fit);

} // namespace dewline
