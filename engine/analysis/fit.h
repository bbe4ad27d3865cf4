#pragma once

#include "engine/analysis/deviations.h"
#include "engine/fitting/fitted_model.h"

namespace dewline {

/// RMS percentage errors at the check points.
struct TermErrors {
    std::size_t terms;
    double volume, enthalpy, entropy;
};

/// A fitted model with its range and its errors.
struct Fit : FittedModel {
    Limits range = {};
    std::vector<DeviationSeries> errors = {};
    std::vector<TermErrors> byTerms = {};
};

/// Runs the fit that the request names, and judges it. Too few or degenerate points are an Error.
Fit fit(const FitRequest& request, Work& work);

} // namespace dewline
