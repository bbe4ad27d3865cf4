#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

Table compressorTable(const Plant& plant);
Table exchangerTable(const Plant& plant);
/// The largest loss comes first.
Table exergyTable(const Plant& plant);

/// Whether some exchanger has both its sides, and so a pinch.
bool hasPinch(const Plant& plant);

Message plantViewTitle(PlantView view);
/// The figure of one view, and the table that goes with it. Throws if the plant lacks what it shows.
std::pair<Figure, Table> plantReport(const Plant& plant, PlantView view);
/// The temperatures along each exchanger: the numbers behind the T–Q plots.
Table profileTable(const Plant& plant);

} // namespace dewline
