#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

// A partial model has no dome of its own, so its chart stands on the reference equation's.

/// The chosen model's state at a place of the chart. Where the model lacks the chart's coordinates, the reference
/// equation turns them into T and p. Throws if the model does not apply there.
Properties chosenStateAt(const Results& results, const PropertySource& backdrop, Input x, Input y);
/// The state with the chart's coordinates filled in likewise, where it lacks them.
CurvePoint onBackdrop(const Properties& state, const PropertySource& backdrop);
/// Greys the backdrop's lines, gives the chosen model's the chart's colours, and shades where it does not apply.
/// Nothing happens if the chosen model is the chart's first.
void markPartialModel(Figure& figure, const Results& results, const Chart& chart, const Work& work);

} // namespace dewline
