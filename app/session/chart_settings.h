#pragma once

#include "engine/curves/chart.h"
#include "engine/curves/property_plot.h"
#include "engine/registry/model_choice.h"

namespace dewline {

enum class BinaryChart { Pxy, Txy, Glide };
inline constexpr Keys<BinaryChart, 3> binaryChartKeys{
    {{BinaryChart::Pxy, "pxy"}, {BinaryChart::Txy, "txy"}, {BinaryChart::Glide, "glide"}}};

struct ChartAxis {
    Dimension dimension;
    bool isLog = false;
    std::optional<Property> property = {};
};

/// The ends that the user has typed for an axis. One that is absent is automatic.
struct AxisEnds {
    std::optional<double> low = {}, high = {};

    /// Throws, and blames `field`, if the axis cannot have that range.
    [[nodiscard]] Interval over(Interval automatic, const ChartAxis& axis, const std::string& field) const;

    bool operator==(const AxisEnds&) const = default;
};

using AxisLimits = std::array<AxisEnds, 2>; ///< Across and up.

/// The user's words on a chart. It shows on that chart of that fluid.
struct ChartNote {
    std::string text, chart, fluid;
    double x = 0, y = 0;
    std::optional<ReferenceState> reference = {}; ///< That x and y count from.

    bool operator==(const ChartNote&) const = default;
};

struct ChartSettings {
    std::string kind = "ph";
    std::optional<BinaryChart> binary = {};             ///< Shown in place of `kind` while the fluid is a binary.
    std::map<std::string, FamilyChoices> families = {}; ///< By chart kind.
    std::vector<ModelChoice> overlays = {};
    double binaryTemperature = 273.15, binaryPressure = 5e5;
    bool showsCycle = true;
    bool showsPlot = false; ///< In place of both `kind` and `binary`.
    PropertyPlotSpec plot = {};
    std::map<std::string, AxisLimits> limits = {}; ///< By Session::chartKey().
    std::vector<ChartNote> notes = {};

    bool operator==(const ChartSettings&) const = default;
};

} // namespace dewline
