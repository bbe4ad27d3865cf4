#include "engine/curves/line_tracer.h"

#include "engine/curves/isolines.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

using P = Property;

Curve landmarksOf(const Fluid& fluid, const ChartKind& kind) {
    const State critical = fluid.critical();
    const Limits limits = fluid.limits();
    const double cold = std::max(limits.lowestTemperature, std::min(0.57 * critical.temperature, 228.0));
    const double hot = std::min(Limits::extrapolation * limits.highestTemperature,
                                std::max(1.15 * critical.temperature, std::min(1.4 * critical.temperature, 425.0)));
    const double top = std::max(2.2 * critical.pressure, 1.3 * fluid.cricondenbar().pressure);
    Curve points{{critical, false}};
    const auto add = [&](Input first, Input second) {
        if (const std::optional<State> state = fluid.tryFlash(first, second)) {
            points.emplace_back(*state, false);
        }
    };
    add(givenT(cold), givenQ(0));
    add(givenT(cold), givenQ(1));
    add(givenT(hot), givenP((kind.x == P::Entropy ? 0.1 : 0.25) * critical.pressure));
    if (kind.y == P::Pressure) {
        add(givenT(critical.temperature), givenP(std::min(top, Limits::extrapolation * limits.highestPressure)));
    }
    return points;
}

Curve landmarksOf(const PropertySource& source) {
    const Limits limits = source.limits();
    Curve points;
    const auto add = [&](Input constant) {
        for (const Curve& curve : partialIsoline(source, constant)) {
            std::copy_if(curve.begin(), curve.end(), std::back_inserter(points),
                         [](const CurvePoint& point) { return point[P::Pressure] > 1e4; });
        }
    };
    for (const double temperature : evenSteps({limits.lowestTemperature, limits.highestTemperature}, 5)) {
        add(givenT(temperature));
    }
    return points;
}

/// The states on a grid over the view, from which the isolines' values are chosen.
Curve survey(const Fluid& fluid, const Frame& frame) {
    Curve points;
    for (const double x : evenSteps({0.01, 0.99}, 9)) {
        for (const double y : evenSteps({0.01, 0.99}, 7)) {
            const auto inputs = frame.possibleInputsAt({x, y});
            if (const auto state = inputs ? fluid.tryFlash(inputs->first, inputs->second) : std::nullopt) {
                points.emplace_back(*state, false);
            }
        }
    }
    return points;
}

Interval surveyed(const Curve& points, Property family, const Fluid& fluid, const Frame& frame) {
    const State critical = fluid.critical();
    const auto span = [&](const auto& counts) {
        Interval range{HUGE_VAL, -HUGE_VAL};
        for (const CurvePoint& point : points) {
            range = counts(point) ? range.including(point[family]) : range;
        }
        return range;
    };
    const auto isGas = [&](const CurvePoint& point) {
        return std::isnan(point[P::Quality]) && point[P::Density] < 1.3 * critical.density;
    };
    // As in a handbook, the gas gets the isentropes and isochores, unless little of the view is gas.
    const bool forGas = ((family == P::Entropy && frame.kind->x != P::Temperature) || family == P::Volume) &&
                        5 * std::count_if(points.begin(), points.end(), isGas) > std::ssize(points);
    // The far corners of most charts are too hot or too compressed to deserve lines.
    const double hottest = std::max(1.25 * critical.temperature, std::min(1.6 * critical.temperature, 480.0));
    Interval range = span([&](const CurvePoint& point) {
        const bool isRemote = point[P::Pressure] > 6 * critical.pressure ||
                              (frame.kind->x != P::Enthalpy && point[P::Temperature] > hottest);
        return (isGas(point) || !forGas) && (!isRemote || family == P::Pressure);
    });
    range = range.width() > 0 ? range : span([](const CurvePoint&) { return true; });
    if (family == P::Pressure && range.low < critical.pressure) {
        range = {std::max(range.low, std::min(1e-4 * critical.pressure, 0.01 * range.high)),
                 std::min(range.high, 6 * critical.pressure)};
    }
    return range;
}

class FluidTracer final : public LineTracer {
public:
    explicit FluidTracer(const Fluid& fluid) : _fluid(fluid) {}

    [[nodiscard]] Curve landmarks(const ChartKind& kind) const override { return landmarksOf(_fluid, kind); }

    [[nodiscard]] std::map<Property, Interval> familyRanges(const Frame& frame) const override {
        const Curve points = survey(_fluid, frame);
        std::map<Property, Interval> ranges;
        for (const Property family : frame.kind->families) {
            ranges[family] = surveyed(points, family, _fluid, frame);
        }
        // The grid may pass over the narrow strip between the coldest liquid and the edge of the range.
        const std::optional<State> coldest = _fluid.tryFlash(givenT(_fluid.limits().lowestTemperature), givenQ(0));
        if (coldest && ranges.contains(P::Temperature) && frame.x.contains((*coldest)[frame.kind->x]) &&
            frame.y.contains((*coldest)[frame.kind->y])) {
            ranges[P::Temperature].low = coldest->temperature;
        }
        return ranges;
    }

    [[nodiscard]] Isoline trace(Input constant, const Frame& frame) const override {
        Isoline line{constant, isoline(_fluid, constant, frame)};
        line.hasGap = line.curves.size() > 1;
        return line;
    }

private:
    const Fluid& _fluid;
};

/// A partial model has isotherms and saturation lines only.
class OnePhaseTracer final : public LineTracer {
public:
    explicit OnePhaseTracer(const PropertySource& source) : _source(source) {}

    [[nodiscard]] Curve landmarks(const ChartKind& /*kind*/) const override { return landmarksOf(_source); }

    [[nodiscard]] std::map<Property, Interval> familyRanges(const Frame& /*frame*/) const override {
        return {{P::Temperature, {_source.limits().lowestTemperature, _source.limits().highestTemperature}}};
    }

    [[nodiscard]] Isoline trace(Input constant, const Frame& /*frame*/) const override {
        const bool canDraw = constant.property == P::Temperature || constant.property == P::Quality;
        return {constant, canDraw ? partialIsoline(_source, constant) : std::vector<Curve>()};
    }

private:
    const PropertySource& _source;
};

} // namespace

std::unique_ptr<const LineTracer> LineTracer::of(const PropertySource& source) {
    if (const Fluid* fluid = Fluid::behind(source)) {
        return std::make_unique<FluidTracer>(*fluid);
    }
    return std::make_unique<OnePhaseTracer>(source);
}

} // namespace dewline
