#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/deviations.h"
#include "engine/analysis/error_map.h"

namespace dewline {

/// `band` is in multiples of bandScale(). One axis holds one kind of deviation,
/// so series of another kind than the first are left to the table.
Figure deviationFigure(const std::vector<DeviationSeries>& series, Against against, double band, bool isMeasured);

/// n, bias, AAD, RMS and maximum. Percentages, and differences in h and in s, each have columns of their own.
Table statisticsTable(const std::vector<DeviationSeries>& series, bool isMeasured);
Table deviationPointTable(const std::vector<DeviationSeries>& series, bool isMeasured);

/// The map as colour under the reference's dome and isotherms, and its statistics.
std::pair<Figure, Table> errorMapReport(const Refrigerant& refrigerant, const ModelChoice& model, Property property,
                                        const std::optional<Frame>& frame, std::size_t columns, const Units& units,
                                        Work& work);

/// "Liquid volume", and for a line "at 50 °C".
Message seriesName(const DeviationSeries& series, bool withFluid, bool withModel, bool withMeasure);

/// Its key for programs, and its title for people.
inline Cell modelCell(const ModelChoice& model) {
    return Cell(model.key()).shownAs(model.title());
}

} // namespace dewline
