#include "engine/curves/chart.h"

#include "engine/curves/line_tracer.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

using P = Property;

std::vector<double> roundIsolineValues(Property family, Interval range, const Units& units, int mostIsotherms,
                                       double fineness) {
    if (family == P::Quality) {
        return fineness < 2 ? std::vector{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9} : roundValues({0.01, 0.99}, 20);
    }
    const Dimension dimension = about(family).dimension;
    Interval shown{units.fromSi({range.low, dimension}), units.fromSi({range.high, dimension})};
    std::vector<double> values;
    if (family == P::Pressure && units.isGauge() && shown.low <= 0 && shown.high > -shown.low) {
        values = roundLogValues({units.fromSi(pascal(1.5 * units.atmosphere)), shown.high}, 12 * fineness);
        values.insert(values.begin(), 0);
    } else if (family == P::Pressure || family == P::Volume) {
        values = roundLogValues(shown, family == P::Pressure ? 18 * fineness : 12 * fineness * fineness);
    } else {
        values = roundValues(shown, fineness * (family == P::Temperature ? mostIsotherms : 20));
    }
    for (double& value : values) {
        value = units.toSi(value, dimension);
    }
    return values;
}

std::vector<Isoline> plannedIsolines(const ChartRequest& request) {
    const PropertySource& first = *request.sources.front();
    const std::map<Property, Interval> ranges = LineTracer::of(first)->familyRanges(request.frame);
    const Units units = request.units.forMolarMass(first.refrigerant().molarMass());
    std::vector<Isoline> lines;
    for (const Property family : request.frame.kind->families) {
        FamilyChoice choice = choiceFor(*request.frame.kind, request.families, family);
        if (!choice.shown || !ranges.contains(family)) {
            continue;
        }
        if (choice.values.empty()) {
            const int mostIsotherms = request.sources.size() > 1 || request.frame.kind->x == P::Volume
                                          ? 15
                                          : (request.frame.kind->x == P::Enthalpy ? 32 : 22);
            choice.values = roundIsolineValues(family, ranges.at(family), units, mostIsotherms, request.fineness);
        }
        for (const double value : choice.values) {
            checkedInputs({family, value}, givenQ(0));
            lines.push_back({{family, value}});
        }
    }
    return lines;
}

void trace(const PropertySource& source, const Frame& frame, Isoline& line) {
    line = LineTracer::of(source)->trace(line.constant, frame);
    std::erase_if(line.curves, [&](const Curve& curve) {
        return curve.size() < 2 || std::isnan(curve[0][frame.kind->x] + curve[0][frame.kind->y]);
    });
}

Curve tripleLineOf(const PropertySource& source) {
    const std::optional<double> triple = source.refrigerant().component(0).tripleTemperature;
    const Fluid* fluid = Fluid::behind(source);
    Curve line;
    for (const double quality : {0.0, 1.0}) {
        const bool canHave = fluid != nullptr && triple && source.refrigerant().isPure();
        if (const std::optional<State> state =
                canHave ? fluid->tryFlash(givenT(*triple), givenQ(quality)) : std::nullopt) {
            line.emplace_back(*state, false);
        }
    }
    return line.size() == 2 ? line : Curve();
}

ChartLayer layerOf(const SourcePointer& source, const std::vector<Isoline>& isolines) {
    ChartLayer layer{source, {{givenQ(0)}, {givenQ(1)}}, isolines};
    if (const std::optional<DomeTop> top = source->domeTop()) {
        layer.critical.emplace(top->critical, false);
    }
    layer.tripleLine = tripleLineOf(*source);
    return layer;
}

} // namespace

FamilyChoice choiceFor(const ChartKind& kind, const FamilyChoices& choices, Property family) {
    const auto found = choices.find(family);
    return found != choices.end()
               ? found->second
               : FamilyChoice{std::count(kind.hiddenAtFirst.begin(), kind.hiddenAtFirst.end(), family) == 0};
}

Frame defaultFrame(const ChartKind& kind, const PropertySource& source, const Curve& include) {
    Curve points = LineTracer::of(source)->landmarks(kind);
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
        ChartLayer layer = layerOf(source, planned);
        if (!chart.layers.empty()) {
            std::erase_if(layer.isolines, [&](const Isoline& line) {
                return line.constant.property != request.frame.kind->families.front();
            });
        }
        chart.layers.push_back(std::move(layer));
    }
    for (const SourcePointer& source : request.domes) {
        chart.domes.push_back(layerOf(source, {}));
    }
    std::vector<std::pair<const PropertySource*, Isoline*>> tasks;
    const auto addTasks = [&](ChartLayer& layer) {
        for (std::vector<Isoline>* lines : {&layer.dome, &layer.isolines}) {
            for (Isoline& line : *lines) {
                tasks.emplace_back(layer.source.get(), &line);
            }
        }
    };
    std::ranges::for_each(chart.layers, addTasks);
    std::ranges::for_each(chart.domes, addTasks);
    work.forEach(tasks.size(), [&](std::size_t i) { trace(*tasks[i].first, request.frame, *tasks[i].second); });
    return chart;
}

} // namespace dewline
