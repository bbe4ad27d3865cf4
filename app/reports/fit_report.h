#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/fit.h"

namespace dewline {

Origin fitOrigin(const FitRequest& request, const Fit& fit);

/// The equation, the coefficients with all their digits, the range and the errors: ready to copy.
std::string fitText(const FitRequest& request, const Fit& fit, const Units& units);
Table coefficientTable(const FitRequest& request, const Fit& fit);
Table termTable(const Fit& fit);
Table leftOutTable(const Fit& fit);

/// The RMS errors of v, h and s against the number of terms.
Figure termFigure(const FitRequest& request, const Fit& fit);
/// The base and check points on the p–h chart of the reference model.
Figure fitPointFigure(const FitRequest& request, const Fit& fit, const Units& units, Work& work);

/// ERK's and BWR's RMS errors against their number of terms, each fluid over its ERK's range. The plot shows v, h or s.
std::pair<Figure, Table> termStudy(const std::vector<Refrigerant>& fluids, Property property, Work& work);

} // namespace dewline
