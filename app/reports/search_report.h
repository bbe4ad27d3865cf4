#pragma once

#include "app/reports/ranking_report.h"
#include "app/session/session.h"
#include "engine/analysis/blend_search.h"

namespace dewline {

/// The blends that were found, and a plot: for two components a curve, for three a map, and for four, or with
/// SearchPlot::TradeOff, COP against GWP. `catalogue` has the blends to mark.
Ranking searchReport(const BlendSearch& search, const BlendSurvey& survey, SearchPlot plot, const Catalogue& catalogue,
                     const Work& work);

/// The lattice's blend at this place of that plot. Null if there is none, or the plot is no map of compositions.
const TriedBlend* blendAt(const BlendSearch& search, const BlendSurvey& survey, SearchPlot plot, Position position);
Messages describeBlend(const BlendSearch& search, const BlendSurvey& survey, const TriedBlend& blend);

/// Every blend of the lattice.
Table latticeTable(const BlendSearch& search, const BlendSurvey& survey);

Message searchPlotTitle(SearchPlot plot);

} // namespace dewline
