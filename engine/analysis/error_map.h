#pragma once

#include "engine/analysis/measure.h"
#include "engine/core/work.h"
#include "engine/curves/frame.h"

namespace dewline {

/// A model's deviation from the reference on a grid of cells over a chart.
struct ErrorMap {
    Frame frame;
    Measure measure;
    std::size_t columns = 0, rows = 0;
    std::vector<double> deviations = {}; ///< Row by row from the bottom; NaN where the model does not cover the state.

    /// A round size that holds nineteen in twenty of the deviations, so that the critical point does not set the scale.
    [[nodiscard]] double typicalSize() const;
};

/// Each state is placed by the reference model. The other is asked at the same T and p, or inside the dome at the same
/// T and q.
ErrorMap computeErrorMap(const Fluid& reference, const PropertySource& model, Property property, const Frame& frame,
                         std::size_t columns, Work& work);

} // namespace dewline
