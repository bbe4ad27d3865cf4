#include "app/reports/session_chart.h"

#include "app/reports/binary_figure.h"
#include "app/reports/case_report.h"
#include "app/reports/chart_figure.h"
#include "app/reports/cycle_report.h"
#include "app/reports/partial_model.h"
#include "app/reports/property_figure.h"
#include "engine/cycles/process_lines.h"

namespace dewline {
namespace {

constexpr std::size_t mostMeasuredPoints = 20'000;

std::vector<SourcePointer> drawable(const Results& results, const ChartKind& kind, std::size_t circuit) {
    if (circuit == 1) {
        return {results.cycle.value->fluids.back()};
    }
    std::vector<SourcePointer> sources{results.source};
    sources.insert(sources.end(), results.overlays.begin(), results.overlays.end());
    std::erase_if(sources, [&](const SourcePointer& source) {
        const ModelInfo& info = modelInfo(source->provenance().family);
        return !info.gives(kind.x) || !info.gives(kind.y);
    });
    // A complete model lays out the isolines, even where it is only there as a backdrop.
    std::stable_partition(sources.begin(), sources.end(),
                          [](const SourcePointer& source) { return source->domeTop().has_value(); });
    if (sources.empty()) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 gives no enthalpy or entropy; choose the p–v or p–T chart.", results.model.title()),
                    "type");
    }
    return sources;
}

/// One circuit of a case, as it goes on a chart.
struct CasePart {
    std::size_t index;
    SourcePointer source;
    const Plant* plant; ///< Null if there is no cycle to draw.
    std::size_t circuit;
};

/// A cascade's upper circuit goes on the second chart if there is one, and otherwise on the only one.
std::vector<CasePart> casePartsOn(const Results& results, std::size_t chart) {
    std::vector<CasePart> parts;
    for (std::size_t i = 0; i < results.cases.size(); ++i) {
        const CaseResult& one = results.cases[i];
        const Plant* plant = one.cycle.value && results.session.chart.showsCycle ? &*one.cycle.value : nullptr;
        const bool canBeDrawn = one.kept.isDrawn && one.source && one.source->domeTop();
        for (std::size_t circuit = 0; canBeDrawn && circuit < (plant != nullptr ? plant->fluids.size() : 1);
             ++circuit) {
            if (std::min(circuit, results.chartCount() - 1) == chart) {
                parts.push_back({i, circuit == 0 ? one.source : plant->fluids[circuit], plant, circuit});
            }
        }
    }
    return parts;
}

/// Those whose dome is not on the chart already.
std::vector<CasePart> otherDomes(const Results& results, const ChartKind& kind, std::size_t chart) {
    std::vector<SourcePointer> drawn = drawable(results, kind, chart);
    std::vector<CasePart> parts = casePartsOn(results, chart);
    std::erase_if(parts, [&](const CasePart& part) {
        const bool isThere = std::ranges::any_of(drawn, [&](const SourcePointer& other) {
            return other->refrigerant() == part.source->refrigerant() &&
                   other->provenance().modelKey == part.source->provenance().modelKey;
        });
        drawn.push_back(part.source);
        return isThere;
    });
    return parts;
}

void addCyclePoints(Curve& points, const Plant* plant, std::size_t circuit) {
    for (std::size_t i = 0; plant != nullptr && i < plant->points.size(); ++i) {
        if (plant->points[i].circuit == circuit) {
            points.emplace_back(plant->points[i].state, false);
        }
    }
}

Frame automaticFrame(const Results& results, const ChartKind& kind, std::size_t circuit) {
    Curve include;
    addCyclePoints(include, results.shownCycle(), circuit);
    for (const CasePart& part : casePartsOn(results, circuit)) {
        addCyclePoints(include, part.plant, part.circuit);
    }
    for (const auto& [index, point] : results.points) {
        if (point.value && circuit == 0) {
            include.emplace_back(*point.value);
        }
    }
    Frame frame = defaultFrame(kind, *drawable(results, kind, circuit).front(), include);
    for (const CasePart& part : otherDomes(results, kind, circuit)) {
        const Frame other = defaultFrame(kind, *part.source);
        frame.x = frame.x.spanning(other.x);
        frame.y = frame.y.spanning(other.y);
    }
    return frame;
}

void applyLimits(const Session& session, Interval& x, Interval& y) {
    x = session.axisLimits()[0].over(x, session.chartAxes()[0], "x");
    y = session.axisLimits()[1].over(y, session.chartAxes()[1], "y");
}

void addProcess(Foreground& foreground, const Plant& plant, std::size_t circuit, const Frame& frame,
                const Style& style) {
    for (const Curve& line : processLines(plant, circuit, frame)) {
        foreground.series.push_back(seriesOf(*frame.kind, line.begin(), line.end(), style));
    }
    Curve points;
    addCyclePoints(points, &plant, circuit);
    foreground.series.push_back(
        seriesOf(*frame.kind, points.begin(), points.end(), {style.ink, 1, Dash::None, Marker::Dot, 7}));
}

void addNotes(Foreground& foreground, const Results& results) {
    for (const auto& [index, at] : notePlaces(results)) {
        foreground.series.push_back({{at}, {Ink::Text, 1, Dash::None, Marker::Plus, 6}});
        foreground.tags.push_back({at, Message::literal(results.session.chart.notes[index].text), Ink::Text});
    }
}

Message whyNoCycle(const Results& results) {
    return Message::tr("%1 cannot run this cycle. %2", results.session.fluid.name(), results.cycle.error->message());
}

/// Measured points of this fluid, a series for each source.
void addMeasuredPoints(Figure& figure, const Results& results, const Chart& chart, const Work& work) {
    const ChartKind& kind = *chart.frame.kind;
    const SourcePointer source = chart.layers.front().source;
    const Refrigerant& fluid = source->refrigerant();
    std::map<std::string, Series> bySource;
    for (const DataPointer& data : results.session.data) {
        const std::size_t stride = data->points.size() / mostMeasuredPoints + 1;
        for (std::size_t i = 0; i < data->points.size() && data->isFor(fluid); i += stride) {
            work.check();
            const Measurement& point = data->points[i];
            const bool isThisComposition = data->isOf(point, fluid);
            if (const std::optional<Properties> state = isThisComposition ? stateOf(*source, point) : std::nullopt) {
                bySource[data->sources.at(point.source)].points.push_back(positionOn(kind, CurvePoint(*state)));
            }
        }
        if (stride > 1) {
            figure.origin.warnings.push_back(Message::tr("Of %1, one point in %2 is drawn.", data->name, stride));
        }
    }
    for (std::size_t index = 0; auto& [name, series] : bySource) {
        series.style = {seriesInk(index), 1, Dash::None, seriesMarker(index)};
        series.name = Message::literal(excerpt(name));
        figure.series.push_back(std::move(series));
        ++index;
    }
}

/// Puts a cascade's second chart beside the first, and its fluid into the origin.
void addUpperChart(Figure& figure, Figure upper) {
    addOnce(figure.origin.lines, upper.origin.lines);
    addOnce(figure.origin.warnings, upper.origin.warnings);
    figure.beside.push_back(std::move(upper));
}

/// A binary's diagram, or a plot of properties.
std::pair<Figure, Table> chartWithoutStates(const Results& results, Work& work) {
    std::pair<Figure, Table> chart =
        results.session.chart.showsPlot ? propertyPlot(results, work) : binaryChart(results, work);
    applyLimits(results.session, chart.first.x.range, chart.first.y.range);
    addNotes(chart.first.foreground, results);
    return chart;
}

void addCycleOrigins(Origin& origin, const Results& results) {
    if (const Plant* cycle = results.shownCycle()) {
        addOnce(origin.lines, cycleOrigin(*cycle).lines);
        addOnce(origin.warnings, cycleOrigin(*cycle).warnings);
    } else if (results.session.chart.showsCycle && results.cycle.error) {
        origin.warnings.push_back(whyNoCycle(results));
    }
    for (const CaseResult& one : results.cases) {
        if (one.kept.isDrawn) {
            addCaseOrigin(origin, one, results.session.chart.showsCycle);
        }
    }
}

} // namespace

Frame frameOf(const Results& results, std::size_t circuit) {
    const Session& session = results.session;
    const Viewpoint::Zooms& zooms = session.viewpoint.zoomsOf(circuit);
    if (const auto zoom = zooms.find(session.chart.kind); zoom != zooms.end()) {
        return zoom->second;
    }
    Frame frame = automaticFrame(results, chartKind(session.chart.kind), circuit);
    if (circuit == 0) {
        applyLimits(session, frame.x, frame.y);
    }
    return frame;
}

ChartRequest chartRequestOf(const Results& results, const Frame& frame, std::size_t circuit) {
    ChartRequest request{drawable(results, *frame.kind, circuit), frame, results.session.units,
                         results.session.families()};
    std::ranges::transform(otherDomes(results, *frame.kind, circuit), std::back_inserter(request.domes),
                           &CasePart::source);
    return request;
}

Figure backgroundOf(const Results& results, const Chart& chart, std::size_t circuit, const Work& work) {
    std::vector<Ink> inks;
    for (const CasePart& part : otherDomes(results, *chart.frame.kind, circuit)) {
        inks.push_back(caseInk(part.index));
    }
    Figure figure = chartFigure(chart, inks);
    addMeasuredPoints(figure, results, chart, work);
    markPartialModel(figure, results, chart, work);
    const std::vector<CasePart> parts = casePartsOn(results, circuit);
    for (const CasePart& part : parts) { // for the legend
        const Message name = Message::literal(results.cases[part.index].kept.name);
        if (name != presentCaseName(results)) { // the present cycle covers it
            figure.series.push_back({{}, {caseInk(part.index), 2.4}, name});
        }
    }
    if (!parts.empty()) {
        figure.series.push_back({{}, {Ink::Cycle, 2.4}, presentCaseName(results)});
    }
    return figure;
}

Foreground foregroundOf(const Results& results, const Frame& frame, std::size_t circuit) {
    Foreground foreground;
    for (const CasePart& part : casePartsOn(results, circuit)) {
        if (part.plant != nullptr) {
            addProcess(foreground, *part.plant, part.circuit, frame, {caseInk(part.index), 2.4});
        }
    }
    if (const Plant* cycle = results.shownCycle()) {
        const Style style = results.isCycleStale() ? Style{Ink::Muted, 1.6, Dash::Dashed} : Style{Ink::Cycle, 2.4};
        addProcess(foreground, *cycle, circuit, frame, style);
        for (const CyclePoint& point : cycle->points) {
            if (point.circuit == circuit) {
                foreground.tags.push_back(
                    {positionOn(*frame.kind, point.state), Message::literal(std::to_string(point.number)), style.ink});
            }
        }
    }
    if (circuit > 0) {
        return foreground;
    }
    for (const auto& [index, point] : results.points) {
        if (point.value) {
            const Position at =
                positionOn(*frame.kind, onBackdrop(*point.value, *drawable(results, *frame.kind, 0).front()));
            foreground.series.push_back({{at}, {Ink::Point, 1, Dash::None, Marker::Dot, 7}});
            foreground.tags.push_back({at, Message::literal(excerpt(results.session.points[index].name)), Ink::Point});
        }
    }
    addNotes(foreground, results);
    if (results.session.chart.showsCycle && results.cycle.error && results.source->domeTop()) {
        foreground.stamp = results.isCycleStale()
                               ? Message::tr("The grey cycle is out of date; the Cycle panel says why.")
                               : Message::tr("There is no cycle for these inputs; the Cycle panel says why.");
    }
    return foreground;
}

std::vector<std::pair<std::size_t, Position>> notePlaces(const Results& results) {
    const Session& session = results.session;
    std::vector<std::pair<std::size_t, Position>> places;
    for (std::size_t i = 0; i < session.chart.notes.size() && results.source; ++i) {
        const ChartNote& note = session.chart.notes[i];
        const auto shift = [&](const ChartAxis& axis) { // a note stays by its state when the zero of h and s moves
            const std::optional<DomeTop> top = results.source->domeTop();
            if (!top || !axis.property || !about(*axis.property).hasArbitraryZero() ||
                note.reference == results.reference) {
                return 0.0;
            }
            const auto then =
                Outcome<SourcePointer>::of([&] { return prepare(session.fluid, results.model, note.reference); });
            return then.value ? top->critical[*axis.property] - (*then.value)->domeTop()->critical[*axis.property]
                              : 0.0;
        };
        if (note.chart == session.chartKey() && note.fluid == session.fluid.name()) {
            places.emplace_back(
                i, Position{note.x + shift(session.chartAxes()[0]), note.y + shift(session.chartAxes()[1])});
        }
    }
    return places;
}

std::pair<Figure, Table> sessionChart(const Results& results, Work& work, double fineness) {
    if (results.isCycleStale()) {
        return sessionChart(results.current(), work, fineness);
    }
    results.requireSource();
    std::pair<Figure, Table> result;
    std::vector<Chart> charts;
    for (std::size_t circuit = 0; results.session.showsStateChart() && circuit < results.chartCount(); ++circuit) {
        ChartRequest request = chartRequestOf(results, frameOf(results, circuit), circuit);
        request.fineness = std::max(1.0, fineness / std::sqrt(results.chartCount()));
        const Chart& chart = charts.emplace_back(computeChart(request, work));
        Figure figure = backgroundOf(results, chart, circuit, work);
        figure.foreground = foregroundOf(results, chart.frame, circuit);
        figure.foreground.stamp = {}; // an export has it among its warnings
        figure.hasMinorGrid = fineness > 1;
        if (circuit == 0) {
            result.first = std::move(figure);
        } else {
            addUpperChart(result.first, std::move(figure));
        }
    }
    if (charts.empty()) {
        result = chartWithoutStates(results, work);
        result.first.hasMinorGrid = fineness > 1;
    } else {
        result.second = curveTable(charts);
        addCycleOrigins(result.first.origin, results);
    }
    return result;
}

} // namespace dewline
