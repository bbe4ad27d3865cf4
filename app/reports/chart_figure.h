#pragma once

#include "app/plot/figure.h"
#include "engine/curves/chart.h"

namespace dewline {

Axis axisFor(Property property, Interval range, bool isLog);
Ink inkOf(Property family);
Style overlayStyle(std::size_t index);

template <typename Point>
Position positionOn(const ChartKind& kind, const Point& point) {
    return {point[kind.x], point[kind.y]};
}

Series seriesOf(const ChartKind& kind, Curve::const_iterator begin, Curve::const_iterator end, Style style);

/// The dome and isolines of every layer, as a handbook draws them. The other fluids' domes take `domeInks`.
Figure chartFigure(const Chart& chart, const std::vector<Ink>& domeInks = {});

/// All the curves' states, a row each.
Table curveTable(const std::vector<Chart>& charts);

} // namespace dewline
