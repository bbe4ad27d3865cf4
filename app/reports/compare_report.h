#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/comparison.h"

namespace dewline {

/// Relative to the first candidate. Those that pass come first, by COP; then those with an unknown class or GWP;
/// then those that cannot run the duty. The plot has COP against volumetric capacity.
std::pair<Figure, Table> comparisonReport(const Duty& duty, const std::vector<Candidate>& candidates,
                                          const Filter& filter);

std::pair<Figure, Table> sweepReport(const Duty& duty, const SweepSpec& spec, const PlantResult& result,
                                     const std::vector<Refrigerant>& refrigerants, Work& work);

/// The cycle under each complete model, beside the reference's.
std::pair<Figure, Table> modelEffectReport(const Duty& duty, const Refrigerant& refrigerant,
                                           std::vector<ModelChoice> models, const Work& work);

} // namespace dewline
