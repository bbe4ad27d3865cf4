#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/blend_search.h"

namespace dewline {

/// The first component's corner is at the top, the second's at the lower right and the third's at the lower left.
Position inTriangle(const PerComponent& shares);
/// The inverse. Empty outside the triangle.
std::optional<PerComponent> sharesAt(Position position);

/// A survey of three components as colour, with its grid and the outline of the allowed blends. `values` are the
/// lattice's; `scale` is their axis.
Figure ternaryMap(const BlendSearch& search, const BlendSurvey& survey, const std::vector<double>& values,
                  const Axis& scale);

} // namespace dewline
