#include "app/reports/chart_figure.h"

#include "engine/refrigerants/freezing.h"
#include "engine/tables/property_tables.h"

#include <span>

namespace dewline {
namespace {

using P = Property;

constexpr std::array curveProperties{P::Temperature, P::Pressure, P::Density, P::Enthalpy, P::Entropy, P::Quality};

/// Each family keeps its labels to one part of the chart, as in a handbook, so that the eye finds them in a row.
std::vector<LabelSpan> labelSpansOf(const Chart& chart, Property family, Curve::const_iterator begin,
                                    Curve::const_iterator end) {
    const ChartKind& kind = *chart.frame.kind;
    const auto isWet = [](const CurvePoint& point) { return !std::isnan(point[P::Quality]); };
    const auto last = static_cast<std::size_t>(end - begin) - 1;
    const auto firstWet = static_cast<std::size_t>(std::find_if(begin, end, isWet) - begin);
    const auto lastWet = last - static_cast<std::size_t>(std::find_if(std::make_reverse_iterator(end),
                                                                      std::make_reverse_iterator(begin), isWet) -
                                                         std::make_reverse_iterator(end));
    const bool hasWetPart = firstWet < lastWet && firstWet <= last;
    // The part of a line that passes over the dome's top, where a gas cooler works, and on into the liquid.
    const std::optional<CurvePoint>& critical = chart.layers.front().critical;
    const auto isDense = [&](const CurvePoint& point) {
        return critical && point[P::Pressure] > (*critical)[P::Pressure];
    };
    const auto firstDense = static_cast<std::size_t>(std::find_if(begin, end, isDense) - begin);
    switch (family) {
    case P::Quality:
        return {{0, last, 0.02}};
    case P::Temperature: // it runs from the thin gas to the dense liquid
        if (kind.x == P::Volume) {
            return {hasWetPart ? LabelSpan{firstWet, lastWet, 0.42} : LabelSpan{0, last, 0.25}};
        }
        return hasWetPart ? std::vector<LabelSpan>{{firstWet, lastWet, 0.56}, {0, firstWet, 0}, {lastWet, last, 1}}
                          : std::vector<LabelSpan>{{0, last, 0}, {firstDense, last, 0.85}};
    case P::Pressure:
        return hasWetPart ? std::vector<LabelSpan>{{firstWet, lastWet, 0.44}, {lastWet, last, 1}}
                          : std::vector<LabelSpan>{{0, last, 1}, {0, last, 0.55}};
    case P::Volume:
        return {{0, last, kind.y == P::Pressure ? 0.94 : 0.85}, {0, lastWet < last ? lastWet : 0, 0.5, true}};
    case P::Entropy:
        return {{0, last, 0.72}, {0, lastWet < last ? lastWet : 0, 0.3, true}};
    default:
        return {{0, last, 0.05}};
    }
}

/// The extrapolated parts are dotted.
void addIsoline(Figure& figure, const Chart& chart, const Isoline& line, Style style, const Message& name) {
    const ChartKind& kind = *chart.frame.kind;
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
                series.labelSpans = labelSpansOf(chart, family, begin, end);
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

void addDome(Figure& figure, const Chart& chart, const ChartLayer& layer, const Style& style, const Message& name) {
    for (const Isoline& side : layer.dome) {
        const std::size_t first = figure.series.size();
        addIsoline(figure, chart, side, style, {});
        for (Series& series : std::span(figure.series).subspan(first)) {
            series.name = series.style.dash == style.dash ? name : Message();
            series.label = {};
        }
    }
    if (layer.critical) {
        figure.series.push_back({{positionOn(*chart.frame.kind, *layer.critical)},
                                 {style.ink, 1, Dash::None, Marker::Dot, style.width > 2 ? 6.0 : 4.0}});
    }
    addOnce(figure.origin.warnings, layer.source->provenance().warnings);
    if (const Refrigerant& fluid = layer.source->refrigerant();
        mayHoldSolid(fluid, layer.source->limits().lowestTemperature)) {
        addOnce(figure.origin.warnings, {solidWarning(fluid)});
    }
    addOnce(figure.origin.notes, layer.source->provenance().notes);
}

/// On a p–T chart it is a point.
void addTripleLine(Figure& figure, const ChartKind& kind, const Curve& line) {
    if (line.empty()) {
        return;
    }
    const bool isPoint = kind.x == P::Temperature;
    Series series =
        seriesOf(kind, line.begin(), line.end(),
                 isPoint ? Style{Ink::Dome, 1, Dash::None, Marker::Triangle} : Style{Ink::Dome, 1.2, Dash::Dashed});
    series.name = isPoint ? Message::tr("Triple point") : Message();
    series.words = Message::tr("Triple line: %1, %2", kelvin(line[0][P::Temperature]), pascal(line[0][P::Pressure]));
    series.labelSpans.resize(isPoint ? 0 : 1, {0, 1, 0.5});
    figure.series.insert(figure.series.begin(), std::move(series)); // the first to be given room for its label
}

void addLayer(Figure& figure, const Chart& chart, std::size_t index) {
    const ChartLayer& layer = chart.layers[index];
    const Style own = index == 0 ? Style{chart.domes.empty() ? Ink::Dome : Ink::Cycle, chart.domes.empty() ? 2.2 : 1.6}
                                 : overlayStyle(index - 1);
    for (const Isoline& line : layer.isolines) {
        const Property family = line.constant.property;
        addIsoline(figure, chart, line, index == 0 ? Style{inkOf(family), 0.75} : Style{own.ink, 0.75, own.dash},
                   index == 0 ? familyName(family) : Message());
    }
    addDome(figure, chart, layer, own, chart.layers.size() > 1 ? layer.source->provenance().modelTitle : Message());
}

void addCurveRows(Table& table, const ChartLayer& layer) {
    const Cell model = layer.source->provenance().modelKey;
    for (const std::vector<Isoline>* lines : {&layer.dome, &layer.isolines}) {
        for (const Isoline& line : *lines) {
            const Cell name = Message::tr("%1 = %2", about(line.constant.property).key, line.constant.quantity());
            for (const Curve& curve : line.curves) {
                for (const CurvePoint& point : curve) {
                    std::vector<Cell>& row = table.rows.emplace_back(std::vector{model, name});
                    std::ranges::transform(curveProperties, std::back_inserter(row),
                                           [&](Property property) { return point[property]; });
                    row.emplace_back(point.extrapolated ? Message::tr("extrapolated") : Message());
                }
            }
        }
    }
}

/// For a table of several fluids, in which each row names its own, and no one molar mass applies.
void addFluidCells(Table& table, const PropertySource& source) {
    const std::optional<ReferenceState> reference = source.referenceState();
    for (std::vector<Cell>& row : table.rows) {
        if (row.size() < table.columns.size()) {
            row.insert(row.end(),
                       {source.refrigerant().name(), reference ? keyOf(referenceStateKeys, *reference) : ""});
        }
    }
}

} // namespace

Ink inkOf(Property family) {
    static const std::map<Property, Ink> inks{{P::Temperature, Ink::Isotherm}, {P::Pressure, Ink::Isobar},
                                              {P::Entropy, Ink::Isentrope},    {P::Volume, Ink::Isochore},
                                              {P::Enthalpy, Ink::Isenthalp},   {P::Quality, Ink::Quality}};
    return inks.at(family);
}

Style overlayStyle(std::size_t index) {
    static constexpr std::array<std::size_t, 6> inks{6, 3, 2, 4, 5, 7};
    return {seriesInk(inks.at(index % inks.size())), 1.8, seriesDash(1 + index % 3)};
}

Series seriesOf(const ChartKind& kind, Curve::const_iterator begin, Curve::const_iterator end, Style style) {
    Series series{{}, style};
    std::transform(begin, end, std::back_inserter(series.points),
                   [&](const CurvePoint& point) { return positionOn(kind, point); });
    return series;
}

Axis axisFor(Property property, Interval range, bool isLog) {
    const PropertyInfo& info = about(property);
    const bool namesSymbol = plainEnglish(info.name).ends_with(" " + std::string(info.symbol));
    return {namesSymbol ? info.name : Message::list({info.name, Message::literal(info.symbol)}, " "), info.dimension,
            range, isLog};
}

Figure chartFigure(const Chart& chart, const std::vector<Ink>& domeInks) {
    const PropertySource& source = *chart.layers.front().source;
    const ChartKind& kind = *chart.frame.kind;
    Messages details{source.provenance().modelTitle};
    if (const std::optional<ReferenceState> reference = source.referenceState()) {
        details.push_back(Message::tr("reference state %1", referenceStateName(*reference)));
    }
    if (!chart.domes.empty()) {
        details.push_back(Message::tr("the isolines are those of %1", source.refrigerant().name()));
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
    for (std::size_t i = 0; i < chart.domes.size(); ++i) {
        addDome(figure, chart, chart.domes[i], {domeInks.at(i), 1.6}, {});
    }
    addTripleLine(figure, kind, chart.layers.front().tripleLine);
    return figure;
}

Table curveTable(const std::vector<Chart>& charts) {
    const Chart& chart = charts.front();
    Table table{Message::tr("Curves"),
                originOf(*chart.layers.front().source),
                {{"model", Message::tr("Model")}, {"curve", Message::tr("Curve")}}};
    std::ranges::transform(curveProperties, std::back_inserter(table.columns), columnFor);
    table.columns.push_back({"remarks", Message::tr("Remarks")});
    table.origin.tags.emplace_back("given", "T rho");
    const bool hasSeveralFluids = charts.size() > 1 || !chart.domes.empty();
    if (hasSeveralFluids) {
        table.origin.molarMass = 0;
        std::erase_if(table.origin.tags, [](const auto& tag) { return tag.first == "composition"; });
        table.columns.insert(table.columns.end(),
                             {{"fluid", Message::tr("Fluid")}, {"reference", Message::tr("Reference state")}});
    }
    for (const Chart& one : charts) {
        for (const std::vector<ChartLayer>* layers : {&one.layers, &one.domes}) {
            for (const ChartLayer& layer : *layers) {
                addCurveRows(table, layer);
                addFluidCells(table, *layer.source);
            }
        }
    }
    return table;
}

} // namespace dewline
