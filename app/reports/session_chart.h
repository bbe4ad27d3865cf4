#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

// Here, `circuit` 1 is the chart of a cascade's upper fluid.

/// The user's zoom; else the default view, widened for the cycles and the pinned points, within the typed limits.
Frame frameOf(const Results& results, std::size_t circuit);
/// Throws if the model cannot be drawn on this kind of chart.
ChartRequest chartRequestOf(const Results& results, const Frame& frame, std::size_t circuit);
/// A chart of states without its foreground: lines, the cases' domes, and measured points.
Figure backgroundOf(const Results& results, const Chart& chart, std::size_t circuit, const Work& work);
/// The cycles, the pinned points and the notes. A cycle that is out of date is grey, under a stamp.
Foreground foregroundOf(const Results& results, const Frame& frame, std::size_t circuit);

/// The notes of the chart on show, each with its index in the session.
std::vector<std::pair<std::size_t, Position>> notePlaces(const Results& results);

/// The Chart tab of a session, whole and without anything stale: its figure and its data. `fineness` is that of a
/// ChartRequest.
std::pair<Figure, Table> sessionChart(const Results& results, Work& work, double fineness = 1);

} // namespace dewline
