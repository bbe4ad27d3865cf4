#pragma once

#include "engine/states/property_source.h"

namespace dewline {

/// A state reduced to what a chart can show. What a partial model does not give is NaN.
struct CurvePoint {
    std::array<double, static_cast<std::size_t>(Property::Quality) + 1> values{};
    bool extrapolated = false;

    CurvePoint(const State& state, bool isExtrapolated);
    explicit CurvePoint(const Properties& properties);

    double operator[](Property property) const { return values.at(static_cast<std::size_t>(property)); }
};

/// An unbroken line.
using Curve = std::vector<CurvePoint>;

struct Isoline {
    Input constant;
    std::vector<Curve> curves = {};
    bool hasGap = false; ///< A part is missing because no state was found there, not because the model ends.
};

struct ChartKind {
    std::string_view key;
    std::string_view title;
    Property x, y;
    bool logX, logY;
    std::vector<Property> families; ///< The isolines that suit it, by the property that each holds constant.
    std::vector<Property> hiddenAtFirst;
};

const std::vector<ChartKind>& allChartKinds();
/// An unknown key is an Error.
const ChartKind& chartKind(std::string_view key);
/// Such as "Isotherms".
Message familyName(Property family);

struct Position {
    double x = 0, y = 0;
};

/// The part of a chart that is on view, in SI.
struct Frame {
    const ChartKind* kind = nullptr;
    Interval x, y;

    /// From 0 to 1 across the view, along each axis as it is drawn.
    template <typename Point>
    [[nodiscard]] Position positionOf(const Point& point) const {
        return {fractionOf(point[kind->x], x, kind->logX), fractionOf(point[kind->y], y, kind->logY)};
    }
    /// The two inputs that fix the state there.
    [[nodiscard]] std::pair<Input, Input> inputsAt(Position position) const;
    /// The same, unless a temperature, pressure or density there is not positive.
    [[nodiscard]] std::optional<std::pair<Input, Input>> possibleInputsAt(Position position) const;
    /// Empty unless the property is on an axis.
    [[nodiscard]] std::optional<Interval> rangeOf(Property property) const;

    /// The smallest frame around the points, with a margin on every side.
    static Frame around(const ChartKind& kind, const Curve& points, double margin);

    bool operator==(const Frame&) const = default;

private:
    static double fractionOf(double value, Interval range, bool isLog) {
        return isLog ? std::log(value / range.low) / std::log(range.high / range.low)
                     : (value - range.low) / range.width();
    }
};

} // namespace dewline
