#pragma once

#include "engine/analysis/measure.h"
#include "engine/core/work.h"
#include "engine/numerics/statistics.h"
#include "engine/registry/registry.h"

namespace dewline {

/// Where the points come from: the reference model along a line, or measured data.
enum class Along { Saturation, Isotherm, Isobar, Composition, Data };
inline constexpr Keys<Along, 5> alongKeys{{{Along::Saturation, "saturation"},
                                           {Along::Isotherm, "isotherm"},
                                           {Along::Isobar, "isobar"},
                                           {Along::Composition, "composition"},
                                           {Along::Data, "data"}}};

enum class Against { Temperature, ReducedTemperature, Pressure, Composition };
inline constexpr Keys<Against, 4> againstKeys{{{Against::Temperature, "T"},
                                               {Against::ReducedTemperature, "Tr"},
                                               {Against::Pressure, "p"},
                                               {Against::Composition, "x"}}};

struct DeviationSpec {
    std::vector<ModelChoice> models = {};
    std::vector<Measure> measures = {}; ///< With data, all that it has if this is empty.
    Along along = Along::Saturation;
    /// The temperatures of isotherms and of composition lines, or the pressures of isobars. Typical ones if empty.
    std::vector<double> lines = {};
    /// Of the temperature, or on an isotherm of the pressure. If empty, all that there is.
    std::optional<Interval> range = {};
    std::size_t count = 70;
    std::optional<ReferenceState> reference = {}; ///< On the lines; data has its own.

    /// What a plot of it has on its x axis, unless the user says otherwise.
    [[nodiscard]] Against naturalAxis() const;

    bool operator==(const DeviationSpec&) const = default;
};

struct DeviationPoint {
    double temperature = NAN, pressure = NAN, reducedTemperature = NAN, moleFraction = NAN;
    double base = 0;
    double model = NAN;                         ///< NaN outside the model's range.
    std::shared_ptr<const Message> remark = {}; ///< Why it is outside, or else where the measurement comes from.
    std::optional<Phase> phase = {};            ///< By the reference model, on an isotherm or an isobar.

    [[nodiscard]] double along(Against axis) const;
};

struct DeviationSeries {
    std::string fluid;
    Message fluidTitle; ///< With its composition.
    std::string firstComponent;
    ModelChoice model;
    Measure measure;
    std::optional<Input> line;
    std::vector<DeviationPoint> points = {};
    Statistics statistics = {}; ///< Of the points inside the model's range.
    Messages warnings = {}, notes = {};
    std::optional<ReferenceState> reference = {};
    std::vector<std::string> dataSources = {}; ///< Of measured points.
    bool isAtBubblePoint = false;              ///< Of a blend, all along.

    [[nodiscard]] Message measureName() const {
        return isAtBubblePoint && measure == Measure() ? Message::tr("Bubble pressure") : measure.name();
    }
    [[nodiscard]] std::size_t outside() const { return points.size() - statistics.count(); }
};

/// A series for each fluid, model, measure and line. Data is used where `along` says so, for the fluids that it is for.
std::vector<DeviationSeries> computeDeviations(const DeviationSpec& spec, const std::vector<Refrigerant>& fluids,
                                               const std::vector<DataPointer>& data, Work& work);

/// For measured points: their composition if that varies, the pressure if they lie on a few isotherms, and else the
/// temperature.
Against suitedAxis(const std::vector<Measurement>& points);
/// The mean temperatures of the isotherms that these temperatures fall on. Empty unless those are few and well filled.
std::vector<double> isothermsAmong(std::vector<double> temperatures);

} // namespace dewline
