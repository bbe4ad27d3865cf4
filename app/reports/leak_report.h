#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/duty.h"
#include "engine/analysis/leak.h"

namespace dewline {

/// Each component's share against the charge that was lost.
Figure leakFigure(const Refrigerant& blend, const ModelChoice& model, const LeakSpec& spec, const Leak& leak);
Table leakCourseTable(const Refrigerant& blend, const Leak& leak, const Origin& origin);

/// The contents at first, after the last leak and after its top-up: what each does to the duty, and to a superheat that
/// is read with the nominal blend's card. Without a duty, that is read at a dew point of 0 °C.
Table leakEffectTable(const Refrigerant& blend, const ModelChoice& model, const Leak& leak,
                      const std::optional<Duty>& duty, const Origin& origin, const Work& work);

} // namespace dewline
