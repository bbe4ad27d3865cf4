#include "engine/curves/frame.h"

namespace dewline {
namespace {

using P = Property;

double valueAt(double fraction, Interval range, bool isLog) {
    return isLog ? range.low * std::pow(range.high / range.low, fraction) : range.at(fraction);
}

Interval spanOf(const Curve& points, Property property, bool isLog, double margin) {
    Interval range{HUGE_VAL, -HUGE_VAL};
    for (const CurvePoint& point : points) {
        range = range.including(point[property]);
    }
    if (!(range.width() > 0)) {
        range = {1, 2};
    }
    return {valueAt(-margin, range, isLog), valueAt(1 + margin, range, isLog)};
}

} // namespace

CurvePoint::CurvePoint(const State& state, bool isExtrapolated)
    : values{state.temperature,          state.pressure, state.density,
             1 / state.density,          state.enthalpy, state.entropy,
             state.quality.value_or(NAN)},
      extrapolated(isExtrapolated) {}

CurvePoint::CurvePoint(const Properties& properties) {
    for (std::size_t i = 0; i < values.size(); ++i) {
        values.at(i) = properties.values.at(i).value_or(NAN);
    }
}

const std::vector<ChartKind>& allChartKinds() {
    static const std::vector<ChartKind> kinds{
        {"ph",
         "log p–h",
         P::Enthalpy,
         P::Pressure,
         false,
         true,
         {P::Temperature, P::Entropy, P::Volume, P::Quality},
         {}},
        {"pv",
         "p–v",
         P::Volume,
         P::Pressure,
         true,
         true,
         {P::Temperature, P::Entropy, P::Enthalpy, P::Quality},
         {P::Entropy, P::Enthalpy}},
        {"ts",
         "T–s",
         P::Entropy,
         P::Temperature,
         false,
         false,
         {P::Pressure, P::Enthalpy, P::Volume, P::Quality},
         {P::Volume}},
        {"ps",
         "p–s",
         P::Entropy,
         P::Pressure,
         false,
         true,
         {P::Temperature, P::Enthalpy, P::Volume, P::Quality},
         {P::Volume}},
        {"hs",
         "h–s",
         P::Entropy,
         P::Enthalpy,
         false,
         false,
         {P::Pressure, P::Temperature, P::Volume, P::Quality},
         {P::Volume}},
        {"pt", "p–T", P::Temperature, P::Pressure, false, true, {P::Volume, P::Entropy, P::Enthalpy}, {P::Enthalpy}},
    };
    return kinds;
}

const ChartKind& chartKind(std::string_view key) {
    return entryByKey(allChartKinds(), key);
}

Message familyName(Property family) {
    switch (family) {
    case P::Temperature:
        return Message::tr("Isotherms");
    case P::Pressure:
        return Message::tr("Isobars");
    case P::Entropy:
        return Message::tr("Isentropes");
    case P::Enthalpy:
        return Message::tr("Isenthalps");
    case P::Quality:
        return Message::tr("Quality lines");
    default:
        return Message::tr("Isochores");
    }
}

std::pair<Input, Input> Frame::inputsAt(Position position) const {
    return {{kind->x, valueAt(position.x, x, kind->logX)}, {kind->y, valueAt(position.y, y, kind->logY)}};
}

std::optional<std::pair<Input, Input>> Frame::possibleInputsAt(Position position) const {
    const auto isPossible = [](Input input) { return input.value > 0 || input.property > P::Volume; };
    const std::pair<Input, Input> inputs = inputsAt(position);
    return isPossible(inputs.first) && isPossible(inputs.second) ? std::optional(inputs) : std::nullopt;
}

std::optional<Interval> Frame::rangeOf(Property property) const {
    if (property != kind->x && property != kind->y) {
        return std::nullopt;
    }
    return property == kind->x ? x : y;
}

Frame Frame::around(const ChartKind& kind, const Curve& points, double margin) {
    return {&kind, spanOf(points, kind.x, kind.logX, margin), spanOf(points, kind.y, kind.logY, margin)};
}

} // namespace dewline
