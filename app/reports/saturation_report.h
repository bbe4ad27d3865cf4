#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/saturation_fit.h"

namespace dewline {

/// Each function's range, terms and error.
Table saturationCurveTable(const SaturationRequest& request, const SaturationFit& fit);
/// A row for each number.
Table constantTable(const Program& program, const Origin& origin);
/// Both, with all digits: ready to copy.
std::string saturationText(const SaturationRequest& request, const SaturationFit& fit, const Units& units);
Figure saturationErrorFigure(const SaturationRequest& request, const SaturationFit& fit);

} // namespace dewline
