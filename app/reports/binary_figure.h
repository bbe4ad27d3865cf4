#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

Message binaryChartTitle(BinaryChart chart);

/// The session's p–x–y, T–x–y or glide chart, with its data.
std::pair<Figure, Table> binaryChart(const Results& results, Work& work);

} // namespace dewline
