#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/comparison.h"

namespace dewline {

/// The model and the inputs, but for `swept`.
Origin dutyOrigin(const Duty& duty, const std::string& swept = {});
Column resultColumn(std::string_view key, const Message& heading = {});
/// Empty unless the duty compares dew points and this plant's glide is wide.
Message flatteryOf(const Duty& duty, const Plant& plant);

std::pair<Figure, Table> sweepReport(const Duty& duty, const SweepSpec& spec, const PlantResult& result,
                                     const std::vector<Refrigerant>& refrigerants, Work& work);

/// The cycle under each complete model, beside the reference's.
std::pair<Figure, Table> modelEffectReport(const Duty& duty, const Refrigerant& refrigerant,
                                           std::vector<ModelChoice> models, const Work& work);

} // namespace dewline
