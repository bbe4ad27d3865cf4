#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

/// The session's plot of one property against another, with its overlays and its cases' fluids, and its numbers.
std::pair<Figure, Table> propertyPlot(const Results& results, Work& work);

} // namespace dewline
