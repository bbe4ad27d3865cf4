#pragma once

#include "engine/analysis/deviations.h"

namespace dewline {

struct FitRequest {
    std::string kind; ///< A key of fitKinds().
    Refrigerant refrigerant;
    std::vector<DataPointer> data = {}; ///< If there is none, the reference model gives the points.
    std::optional<std::size_t> terms = {};
    /// For ERK and BWR on the reference model, in place of the standard region.
    std::optional<Interval> temperatures = {}, pressures = {};
    ModelChoice cubic{"pr"}; ///< The equation whose k_ij is fitted.
};

struct Coefficient {
    std::string name;
    double value;
    std::string unit;
};

/// RMS percentage errors at the check points.
struct TermErrors {
    std::size_t terms;
    double volume, enthalpy, entropy;
};

struct Fit {
    ModelChoice model; ///< It still needs a name to be saved.
    std::vector<std::string> equations = {};
    std::vector<Coefficient> coefficients = {};
    Limits range = {};
    std::vector<Measurement> basePoints = {};
    std::vector<Measurement> checkPoints = {}; ///< If there are none, the errors are those at the base points.
    std::vector<DeviationSeries> errors = {};
    std::vector<TermErrors> byTerms = {};
};

struct FitKind {
    std::string_view key;
    Message title;
    Fit (*run)(const FitRequest& request, Work& work);
};

const std::vector<FitKind>& fitKinds();

/// Too few or degenerate points are an Error.
Fit fit(const FitRequest& request, Work& work);

} // namespace dewline
