#pragma once

#include "engine/core/work.h"
#include "engine/fitting/measurement.h"
#include "engine/numerics/least_squares.h"
#include "engine/registry/model_choice.h"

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

/// What a model's own fit gives. engine/analysis/fit.h adds its errors.
struct FittedModel {
    ModelChoice model; ///< It still needs a name to be saved.
    std::vector<std::string> equations = {};
    std::vector<Coefficient> coefficients = {};
    std::vector<Measurement> basePoints = {};
    std::vector<Measurement> checkPoints = {}; ///< If there are none, the errors are those at the base points.
    /// The same equation with other numbers of terms, if it has that choice.
    std::map<std::size_t, ModelChoice> withOtherTerms = {};
    Messages warnings = {};

    /// Says in a warning which base points the search could not use, if any.
    void reportLeftOut(const SquaresMinimum& minimum);
    /// Appends `values` as coefficients named `letter` with a number from `first` on.
    void addCoefficients(const std::string& letter, const Numbers& values, int first,
                         const std::function<std::string(int)>& unit);
};

/// `unit` divided by a power of kelvin.
std::string perKelvin(const std::string& unit, double power);

struct FitKind {
    std::string_view key;
    Message title;
    FittedModel (*run)(const FitRequest& request, Work& work);
};

/// The list itself is in engine/models/all_models.cpp.
const std::vector<FitKind>& fitKinds();

} // namespace dewline
