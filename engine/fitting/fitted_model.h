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
    /// Of the points. An end that is not finite is the usual one for the reference model, and open for data.
    std::optional<Interval> temperatures = {}, pressures = {};
    ModelChoice cubic{"pr"}; ///< The equation whose k_ij is fitted.
};

struct Coefficient {
    std::string name;
    double value;
    std::string unit;
};

struct LeftOutPoint {
    Measurement point;
    Message reason;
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
    std::vector<LeftOutPoint> leftOut = {};

    /// Takes the points that the fit cannot use out of `points`, lists them, and says so in a warning.
    void leaveOut(std::vector<Measurement>& points, const std::function<bool(const Measurement&)>& isUnusable,
                  const Message& reason);
    /// Likewise lists the base points that the search could not use, if any.
    void reportLeftOut(const SquaresMinimum& minimum);
    /// Runs `fit`. If that fails, its Error also says what was left out, which may be the cause.
    template <typename Fit>
    auto mentioningLeftOut(const Fit& fit) const {
        try {
            return fit();
        } catch (const Error& error) {
            Messages parts = warnings;
            parts.insert(parts.begin(), error.message());
            throw Error(error.cause(), Message::list(parts, " "), error.field());
        }
    }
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

/// `usual`, with those ends that are asked for and finite. Throws unless it rises.
Interval narrowed(Interval usual, const std::optional<Interval>& asked, Dimension dimension);

} // namespace dewline
