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

/// The fit that can use the most of the data; `model` gives a binary its cubic. Its kind is empty if there is none.
FitRequest suitedRequest(const Refrigerant& refrigerant, const std::vector<DataPointer>& data, const ModelChoice& model,
                         Work& work);

} // namespace dewline
