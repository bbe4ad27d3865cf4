#include "engine/curves/chart.h"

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
            const auto [first, second] = frame.inputsAt({x, y});
            const bool hasMeaning = second.value > 0 || second.property > P::Volume;
            if (const auto state = hasMeaning && (first.value > 0 || first.property > P::Volume)
                                       ? fluid.tryFlash(first, second)
                                       : std::nullopt) {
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
            range = counts(point) ? Interval{std::min(range.low, point[family]), std::max(range.high, point[family])}
                                  : range;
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

std::vector<double> roundIsolineValues(Property family, Interval range, const Units& units, int mostIsotherms) {
    if (family == P::Quality) {
        return {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};
    }
    const Dimension dimension = about(family).dimension;
    Interval shown{units.fromSi({range.low, dimension}), units.fromSi({range.high, dimension})};
    std::vector<double> values;
    if (family == P::Pressure && units.isGauge() && shown.low <= 0 && shown.high > -shown.low) {
        values = roundLogValues({units.fromSi(pascal(1.5 * units.atmosphere)), shown.high}, 12);
        values.insert(values.begin(), 0);
    } else if (family == P::Pressure || family == P::Volume) {
        values = roundLogValues(shown, family == P::Pressure ? 18 : 12);
    } else {
        values = roundValues(shown, family == P::Temperature ? mostIsotherms : 20);
    }
    for (double& value : values) {
        value = units.toSi(value, dimension);
    }
    return values;
}

std::vector<Isoline> plannedIsolines(const ChartRequest& request) {
    const PropertySource& first = *request.sources.front();
    const auto* fluid = dynamic_cast<const Fluid*>(&first);
    const Curve points = fluid != nullptr ? survey(*fluid, request.frame) : Curve();
    const Units units = request.units.forMolarMass(first.refrigerant().molarMass());
    std::vector<Isoline> lines;
    for (const Property family : request.frame.kind->families) {
        FamilyChoice choice = choiceFor(*request.frame.kind, request.families, family);
        if (!choice.shown || (fluid == nullptr && family != P::Temperature)) {
            continue;
        }
        if (choice.values.empty()) {
            const Interval own{first.limits().lowestTemperature, first.limits().highestTemperature};
            const int mostIsotherms = request.sources.size() > 1 || request.frame.kind->x == P::Volume
                                          ? 15
                                          : (request.frame.kind->x == P::Enthalpy ? 32 : 22);
            choice.values = roundIsolineValues(
                family, fluid != nullptr ? surveyed(points, family, *fluid, request.frame) : own, units, mostIsotherms);
        }
        for (const double value : choice.values) {
            checkedInputs({family, value}, givenQ(0));
            lines.push_back({{family, value}});
        }
    }
    return lines;
}

void trace(const PropertySource& source, const Frame& frame, Isoline& line) {
    if (const auto* fluid = dynamic_cast<const Fluid*>(&source)) {
        line.curves = {isoline(*fluid, line.constant, frame)};
    } else if (line.constant.property == P::Temperature || line.constant.property == P::Quality) {
        line.curves = partialIsoline(source, line.constant);
    }
    std::erase_if(line.curves, [&](const Curve& curve) {
        return curve.size() < 2 || std::isnan(curve[0][frame.kind->x] + curve[0][frame.kind->y]);
    });
}

} // namespace

FamilyChoice choiceFor(const ChartKind& kind, const FamilyChoices& choices, Property family) {
    const auto found = choices.find(family);
    return found != choices.end()
               ? found->second
               : FamilyChoice{std::count(kind.hiddenAtFirst.begin(), kind.hiddenAtFirst.end(), family) == 0};
}

Frame defaultFrame(const ChartKind& kind, const PropertySource& source, const Curve& include) {
    const auto* fluid = dynamic_cast<const Fluid*>(&source);
    Curve points = fluid != nullptr ? landmarksOf(*fluid, kind) : landmarksOf(source);
    const Frame own = Frame::around(kind, points, 0.03);
    points.insert(points.end(), include.begin(), include.end());
    const bool holdsAll = std::all_of(include.begin(), include.end(), [&](const CurvePoint& point) {
        const Position at = own.positionOf(point);
        return !(std::abs(at.x - 0.5) > 0.46 || std::abs(at.y - 0.5) > 0.46);
    });
    return holdsAll ? own : Frame::around(kind, points, 0.06);
}

Chart computeChart(const ChartRequest& request, Work& work) {
    Chart chart{request.frame, {}};
    const std::vector<Isoline> planned = plannedIsolines(request);
    for (const SourcePointer& source : request.sources) {
        ChartLayer layer{source, {{givenQ(0)}, {givenQ(1)}}, planned};
        if (!chart.layers.empty()) {
            std::erase_if(layer.isolines, [&](const Isoline& line) {
                return line.constant.property != request.frame.kind->families.front();
            });
        }
        if (const auto* fluid = dynamic_cast<const Fluid*>(source.get())) {
            layer.critical.emplace(fluid->critical(), false);
        }
        chart.layers.push_back(std::move(layer));
    }
    std::vector<std::pair<const PropertySource*, Isoline*>> tasks;
    for (ChartLayer& layer : chart.layers) {
        for (std::vector<Isoline>* lines : {&layer.dome, &layer.isolines}) {
            for (Isoline& line : *lines) {
                tasks.emplace_back(layer.source.get(), &line);
            }
        }
    }
    work.forEach(tasks.size(), [&](std::size_t i) { trace(*tasks[i].first, request.frame, *tasks[i].second); });
    return chart;
}

} // namespace dewline
