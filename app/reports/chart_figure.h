#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

Axis axisFor(Property property, Interval range, bool isLog);

/// The dome and isolines of every layer, as a handbook draws them.
Figure chartFigure(const Chart& chart);

/// The user's zoom, else the default view, widened for the cycle and the pinned points. Here and below, `circuit` 1 is
/// the chart of a cascade's upper fluid.
Frame frameOf(const Results& results, std::size_t circuit);
/// Throws if the model cannot be drawn on this kind of chart.
ChartRequest chartRequestOf(const Results& results, const Frame& frame, std::size_t circuit);

/// The cycle and the pinned points.
Foreground foregroundOf(const Results& results, const Frame& frame, std::size_t circuit);
/// Puts the foreground on the figure, and the cycle's inputs and warnings into its origin.
void addForeground(Figure& figure, const Results& results, const Frame& frame, std::size_t circuit);
/// Measured points of this fluid, a series for each source.
void addMeasuredPoints(Figure& figure, const Results& results, const ChartKind& kind, std::size_t circuit,
                       const Work& work);

/// Puts a cascade's second chart beside the first, and its fluid into the origin.
void addUpperChart(Figure& figure, Figure upper);

/// All the curves' states, a row each.
Table curveTable(const Chart& chart);

/// The Chart tab of a session, whole: its figure, and the data of its first chart.
std::pair<Figure, Table> sessionChart(const Results& results, Work& work);

} // namespace dewline
