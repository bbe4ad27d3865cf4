#include "app/reports/chart_figure.h"

#include "app/reports/binary_figure.h"
#include "app/reports/cycle_report.h"
#include "engine/cycles/process_lines.h"
#include "engine/refrigerants/freezing.h"

#include <span>

namespace dewline {
namespace {

using P = Property;
constexpr std::size_t mostMeasuredPoints = 20'000;

Ink inkOf(Property family) {
    static const std::map<Property, Ink> inks{{P::Temperature, Ink::Isotherm}, {P::Pressure, Ink::Isobar},
                                              {P::Entropy, Ink::Isentrope},    {P::Volume, Ink::Isochore},
                                              {P::Enthalpy, Ink::Isenthalp},   {P::Quality, Ink::Quality}};
    return inks.at(family);
}

template <typename Point>
Position positionOn(const ChartKind& kind, const Point& point) {
    return {point[kind.x], point[kind.y]};
}

Series seriesOf(const ChartKind& kind, Curve::const_iterator begin, Curve::const_iterator end, Style style) {
    Series series{{}, style};
    std::transform(begin, end, std::back_inserter(series.points),
                   [&](const CurvePoint& point) { return positionOn(kind, point); });
    return series;
}

/// Each family keeps its labels to one part of the chart, as in a handbook, so that the eye finds them in a row.
std::vector<LabelSpan> labelSpansOf(const ChartKind& kind, Property family, Curve::const_iterator begin,
                                    Curve::const_iterator end) {
    const auto isWet = [](const CurvePoint& point) { return !std::isnan(point[P::Quality]); };
    const auto last = static_cast<std::size_t>(end - begin) - 1;
    const auto firstWet = static_cast<std::size_t>(std::find_if(begin, end, isWet) - begin);
    const auto lastWet = last - static_cast<std::size_t>(std::find_if(std::make_reverse_iterator(end),
                                                                      std::make_reverse_iterator(begin), isWet) -
                                                         std::make_reverse_iterator(end));
    const bool hasWetPart = firstWet < lastWet && firstWet <= last;
    switch (family) {
    case P::Quality:
        return {{0, last, 0.02}};
    case P::Temperature: // it runs from the thin gas to the dense liquid
        if (kind.x == P::Volume) {
            return {hasWetPart ? LabelSpan{firstWet, lastWet, 0.42} : LabelSpan{0, last, 0.25}};
        }
        return hasWetPart ? std::vector<LabelSpan>{{firstWet, lastWet, 0.56}, {0, firstWet, 0}}
                          : std::vector<LabelSpan>{{0, last, 0}};
    case P::Pressure:
        return hasWetPart ? std::vector<LabelSpan>{{firstWet, lastWet, 0.44}, {lastWet, last, 1}}
                          : std::vector<LabelSpan>{{0, last, 1}};
    case P::Volume:
        return {{0, last, kind.y == P::Pressure ? 0.94 : 0.85}};
    case P::Entropy:
        return {{0, last, 0.72}};
    default:
        return {{0, last, 0.05}};
    }
}

/// The extrapolated parts are dotted.
void addIsoline(Figure& figure, const ChartKind& kind, const Isoline& line, Style style, const Message& name) {
    const Property family = line.constant.property;
    if (line.hasGap) {
        addOnce(figure.origin.warnings, {Message::tr("Some lines have gaps, where no state was found.")});
    }
    for (const Curve& curve : line.curves) {
        bool isLabelled = name.empty();
        for (auto begin = curve.begin(); begin + 1 < curve.end();) {
            const bool extrapolated = (begin + 1)->extrapolated;
            const auto end = std::find_if(begin + 1, curve.end(),
                                          [=](const CurvePoint& point) { return point.extrapolated != extrapolated; });
            Series series = seriesOf(kind, begin, end, style);
            series.style.dash = extrapolated ? Dash::Dotted : style.dash;
            series.name = extrapolated ? Message() : name;
            series.label = line.constant.quantity();
            const bool isWholly = begin == curve.begin() && end == curve.end();
            if (!isLabelled && (!extrapolated || isWholly)) {
                series.labelSpans = labelSpansOf(kind, family, begin, end);
                isLabelled = true;
            }
            figure.series.push_back(std::move(series));
            begin = end - 1;
        }
    }
}

bool showsExtrapolation(const Chart& chart) {
    for (const Isoline& line : chart.layers.front().isolines) {
        for (const Curve& curve : line.curves) {
            for (const CurvePoint& point : curve) {
                const Position at = chart.frame.positionOf(point);
                if (point.extrapolated && std::abs(at.x - 0.5) < 0.5 && std::abs(at.y - 0.5) < 0.5) {
                    return true;
                }
            }
        }
    }
    return false;
}

void addLayer(Figure& figure, const Chart& chart, std::size_t index) {
    const ChartLayer& layer = chart.layers[index];
    const ChartKind& kind = *chart.frame.kind;
    static constexpr std::array overlayInks{std::size_t{6}, std::size_t{3}, std::size_t{2},
                                            std::size_t{4}, std::size_t{5}, std::size_t{7}};
    const Style own = index == 0 ? Style{Ink::Dome, 2.2}
                                 : Style{seriesInk(overlayInks.at((index - 1) % overlayInks.size())), 1.8,
                                         seriesDash(1 + (index - 1) % 3)};
    for (const Isoline& line : layer.isolines) {
        const Property family = line.constant.property;
        const Message name = familyName(family);
        addIsoline(figure, kind, line, index == 0 ? Style{inkOf(family), 0.75} : Style{own.ink, 0.75, own.dash},
                   index == 0 ? name : Message());
    }
    for (const Isoline& side : layer.dome) {
        const std::size_t first = figure.series.size();
        addIsoline(figure, kind, side, own, {});
        for (Series& series : std::span(figure.series).subspan(first)) {
            const bool isNamed = chart.layers.size() > 1 && series.style.dash == own.dash;
            series.name = isNamed ? layer.source->provenance().modelTitle : Message();
            series.label = {};
        }
    }
    if (layer.critical) {
        figure.series.push_back(
            {{positionOn(kind, *layer.critical)}, {own.ink, 1, Dash::None, Marker::Dot, index == 0 ? 6.0 : 4.0}});
    }
    addOnce(figure.origin.warnings, layer.source->provenance().warnings);
    if (const Refrigerant& fluid = layer.source->refrigerant();
        mayHoldSolid(fluid, layer.source->limits().lowestTemperature)) {
        addOnce(figure.origin.warnings, {solidWarning(fluid)});
    }
    addOnce(figure.origin.notes, layer.source->provenance().notes);
}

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

} // namespace

Axis axisFor(Property property, Interval range, bool isLog) {
    const PropertyInfo& info = about(property);
    return {Message::list({info.name, Message::literal(info.symbol)}, " "), info.dimension, range, isLog};
}

Figure chartFigure(const Chart& chart) {
    const PropertySource& source = *chart.layers.front().source;
    const ChartKind& kind = *chart.frame.kind;
    Messages details{source.provenance().modelTitle};
    if (const std::optional<ReferenceState> reference = source.referenceState()) {
        details.push_back(Message::tr("reference state %1", referenceStateName(*reference)));
    }
    if (showsExtrapolation(chart)) {
        details.push_back(Message::tr("dotted lines are extrapolated"));
    }
    Figure figure{Message::list({source.refrigerant().title(), Message::literal(kind.title)}, "  ·  "),
                  Message::list(details, "  ·  "), originOf(source), axisFor(kind.x, chart.frame.x, kind.logX),
                  axisFor(kind.y, chart.frame.y, kind.logY)};
    for (std::size_t i = 0; i < chart.layers.size(); ++i) {
        addLayer(figure, chart, i);
    }
    return figure;
}

Frame frameOf(const Results& results, std::size_t circuit) {
    const Session& session = results.session;
    const Viewpoint::Zooms& zooms = session.viewpoint.zoomsOf(circuit);
    if (const auto zoom = zooms.find(session.chart.kind); zoom != zooms.end()) {
        return zoom->second;
    }
    Curve include;
    if (const Plant* cycle = results.shownCycle()) {
        for (const CyclePoint& point : cycle->points) {
            if (point.circuit == circuit) {
                include.emplace_back(point.state, false);
            }
        }
    }
    for (const auto& [index, point] : results.points) {
        if (point.value && circuit == 0) {
            include.emplace_back(*point.value);
        }
    }
    const ChartKind& kind = chartKind(session.chart.kind);
    return defaultFrame(kind, *drawable(results, kind, circuit).front(), include);
}

ChartRequest chartRequestOf(const Results& results, const Frame& frame, std::size_t circuit) {
    return {drawable(results, *frame.kind, circuit), frame, results.session.units, results.session.families()};
}

Foreground foregroundOf(const Results& results, const Frame& frame, std::size_t circuit) {
    Foreground foreground;
    const auto mark = [&](Position at, const Message& text, Ink ink, Marker marker) {
        foreground.series.push_back({{at}, {ink, 1, Dash::None, marker, 7}});
        foreground.tags.push_back({at, text, ink});
    };
    if (const Plant* cycle = results.shownCycle()) {
        for (const Curve& line : processLines(*cycle, circuit, frame)) {
            foreground.series.push_back(seriesOf(*frame.kind, line.begin(), line.end(), {Ink::Cycle, 2.4}));
        }
        for (const CyclePoint& point : cycle->points) {
            if (point.circuit == circuit) {
                mark(positionOn(*frame.kind, point.state), Message::literal(std::to_string(point.number)), Ink::Cycle,
                     Marker::Dot);
            }
        }
    }
    for (const auto& [index, point] : results.points) {
        if (point.value && circuit == 0) {
            mark(positionOn(*frame.kind, CurvePoint(*point.value)),
                 Message::literal(excerpt(results.session.points[index].name)), Ink::Point, Marker::Dot);
        }
    }
    return foreground;
}

void addForeground(Figure& figure, const Results& results, const Frame& frame, std::size_t circuit) {
    figure.foreground = foregroundOf(results, frame, circuit);
    if (const Plant* cycle = results.shownCycle()) {
        const Origin origin = cycleOrigin(*cycle);
        addOnce(figure.origin.lines, origin.lines);
        addOnce(figure.origin.warnings, origin.warnings);
    }
}

void addMeasuredPoints(Figure& figure, const Results& results, const ChartKind& kind, std::size_t circuit,
                       const Work& work) {
    const SourcePointer source = drawable(results, kind, circuit).front();
    const Refrigerant& fluid = source->refrigerant();
    std::map<std::string, Series> bySource;
    for (const DataPointer& data : results.session.data) {
        const std::size_t stride = data->points.size() / mostMeasuredPoints + 1;
        for (std::size_t i = 0; i < data->points.size() && data->isFor(fluid); i += stride) {
            work.check();
            const Measurement& point = data->points[i];
            const double own = point.composition.empty() ? data->fluid.moleFractions()[0] : point.composition[0];
            const bool isThisComposition =
                std::abs(own - fluid.moleFractions().at(fluid.indexOf(data->fluid.component(0).name).value_or(0))) <
                0.005;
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

void addUpperChart(Figure& figure, Figure upper) {
    addOnce(figure.origin.lines, upper.origin.lines);
    addOnce(figure.origin.warnings, upper.origin.warnings);
    figure.beside.push_back(std::move(upper));
}

Table curveTable(const Chart& chart) {
    static constexpr std::array properties{P::Temperature, P::Pressure, P::Density,
                                           P::Enthalpy,    P::Entropy,  P::Quality};
    Table table{Message::tr("Curves"),
                originOf(*chart.layers.front().source),
                {{"model", Message::tr("Model")}, {"curve", Message::tr("Curve")}}};
    std::transform(properties.begin(), properties.end(), std::back_inserter(table.columns), columnFor);
    table.columns.push_back({"remarks", Message::tr("Remarks")});
    table.origin.tags.emplace_back("given", "T rho");
    for (const ChartLayer& layer : chart.layers) {
        const Cell model = layer.source->provenance().modelKey;
        for (const std::vector<Isoline>* lines : {&layer.dome, &layer.isolines}) {
            for (const Isoline& line : *lines) {
                const Cell name = Message::tr("%1 = %2", about(line.constant.property).key, line.constant.quantity());
                for (const Curve& curve : line.curves) {
                    for (const CurvePoint& point : curve) {
                        std::vector<Cell>& row = table.rows.emplace_back(std::vector{model, name});
                        std::transform(properties.begin(), properties.end(), std::back_inserter(row),
                                       [&](Property property) { return point[property]; });
                        row.emplace_back(point.extrapolated ? Message::tr("extrapolated") : Message());
                    }
                }
            }
        }
    }
    return table;
}

std::pair<Figure, Table> sessionChart(const Results& results, Work& work) {
    if (!results.source) {
        throw Error(Cause::NotCovered, Message::list(results.notices, " "));
    }
    if (results.session.binaryChart()) {
        return binaryChart(results, work);
    }
    const auto chartOf = [&](std::size_t circuit) {
        const Chart chart = computeChart(chartRequestOf(results, frameOf(results, circuit), circuit), work);
        Figure figure = chartFigure(chart);
        addMeasuredPoints(figure, results, *chart.frame.kind, circuit, work);
        addForeground(figure, results, chart.frame, circuit);
        return std::pair(std::move(figure), curveTable(chart));
    };
    std::pair<Figure, Table> result = chartOf(0);
    if (results.chartCount() > 1) {
        addUpperChart(result.first, chartOf(1).first);
    }
    return result;
}

} // namespace dewline
