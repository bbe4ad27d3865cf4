#include "app/reports/deviation_report.h"

#include "app/reports/chart_figure.h"
#include "app/session/session.h"
#include "engine/tables/property_tables.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

using D = Dimension;
using All = std::vector<DeviationSeries>;

template <typename Key>
std::size_t indexAmong(const All& all, const DeviationSeries& series, const Key& key) {
    std::vector<decltype(key(series))> seen;
    for (const DeviationSeries& one : all) {
        if (key(one) == key(series)) {
            break;
        }
        if (std::find(seen.begin(), seen.end(), key(one)) == seen.end()) {
            seen.push_back(key(one));
        }
    }
    return seen.size();
}

template <typename Member>
bool varies(const All& all, Member member) {
    return std::any_of(all.begin(), all.end(),
                       [&](const DeviationSeries& one) { return one.*member != all.front().*member; });
}

Message baseName(bool isMeasured) {
    return isMeasured ? Message::tr("measured") : Message::tr("reference");
}

Origin deviationOrigin(const All& all, bool isMeasured) {
    Origin origin{{isMeasured ? Message::tr("Deviations from measured data")
                              : Message::tr("Deviations from the reference equation")},
                  {},
                  {{"base", isMeasured ? "measured" : "reference"}}};
    for (const DeviationSeries& series : all) {
        addOnce(origin.lines,
                {Message::tr("Fluid: %1", series.fluidTitle), Message::tr("Model: %1", series.model.title())});
        for (const Message& warning : series.warnings) {
            addOnce(origin.warnings, {series.fluid == all.front().fluid && series.fluid == all.back().fluid
                                          ? warning
                                          : Message::tr("%1: %2", series.fluid, warning)});
        }
        addOnce(origin.notes, series.notes);
        if (series.measure.isAbsolute()) {
            addOnce(origin.lines,
                    {series.reference ? Message::tr("Reference state: %1", referenceStateName(*series.reference))
                                      : Message::tr("Each model is on the fluid's default reference state")});
        }
        constexpr std::size_t fewSources = 3;
        if (!series.dataSources.empty()) {
            addOnce(origin.lines, {series.dataSources.size() > fewSources
                                       ? Message::tr("Data: %1 sources", series.dataSources.size())
                                       : Message::tr("Data: %1", Message::list(series.dataSources))});
        }
    }
    return origin;
}

Axis abscissa(Against against, const All& all) {
    switch (against) {
    case Against::ReducedTemperature:
        return {Message::tr("Reduced temperature T/Tc")};
    case Against::Composition:
        return {std::ranges::all_of(all, &DeviationSeries::isAtBubblePoint)
                    ? Message::tr("Mole fraction of %1 in the liquid", all.front().firstComponent)
                    : Message::tr("Mole fraction of %1", all.front().firstComponent)};
    default:
        return axisFor(against == Against::Pressure ? Property::Pressure : Property::Temperature, {0, 1}, false);
    }
}

Axis deviationAxis(const Measure& measure, bool isMeasured) {
    const Message base = baseName(isMeasured);
    return {measure.isAbsolute() ? Message::tr("model − %1", base) : Message::tr("100 (model − %1)/%1", base),
            measure.deviationDimension()};
}

Messages describePoint(const Message& name, const Measure& measure, const DeviationPoint& point) {
    Messages lines{name,
                   Message::list({Message::tr("T = %1", kelvin(point.temperature)),
                                  Message::tr("p = %1", pascal(point.pressure))}),
                   Message::tr("Base: %1", Quantity{point.base, measure.dimension()})};
    if (std::isfinite(point.model)) {
        lines.push_back(Message::tr("Model: %1", Quantity{point.model, measure.dimension()}));
        lines.push_back(Message::tr(
            "Deviation: %1", Quantity{measure.deviation(point.model, point.base), measure.deviationDimension()}));
    }
    if (point.remark && !point.remark->empty()) {
        lines.push_back(*point.remark);
    }
    return lines;
}

/// The chosen points of one series: those with a deviation on the plot, and the others in the strip.
void addDeviations(Figure& figure, const DeviationSeries& one,
                   const std::function<bool(const DeviationPoint&)>& isChosen, Against against, Series series) {
    const auto shown = std::make_shared<std::vector<DeviationPoint>>();
    Series missing{{}, {series.style.ink, 1, Dash::None, Marker::Cross, 5}};
    for (const DeviationPoint& point : one.points) {
        if (!isChosen(point)) {
            continue;
        }
        const std::optional<Phase> before = shown->empty() ? std::nullopt : shown->back().phase;
        if (before && point.phase &&
            std::minmax({*before, *point.phase}) == std::minmax({Phase::Liquid, Phase::Vapour})) {
            shown->emplace_back(); // the dome lies between the two
        }
        shown->push_back(point);
    }
    for (const DeviationPoint& point : *shown) {
        series.points.push_back({point.along(against), one.measure.deviation(point.model, point.base)});
        missing.points.push_back({std::isnan(point.model) ? point.along(against) : NAN, 0});
    }
    series.describe = missing.describe = [shown, name = series.name, measure = one.measure](std::size_t i) {
        return describePoint(name, measure, (*shown)[i]);
    };
    figure.series.push_back(std::move(series));
    if (std::ranges::any_of(missing.points, [](Position at) { return std::isfinite(at.x); })) {
        figure.strip.push_back(std::move(missing));
    }
}

Message isothermName(double temperature) {
    return Message::tr("at %1", kelvin(std::round(20 * temperature) / 20));
}

/// Measured isotherms each get a marker, and a colour too if that need not tell series apart.
void addByIsotherm(Figure& figure, const DeviationSeries& one, const std::vector<double>& isotherms, Against against,
                   const Series& whole, bool isAlone) {
    for (std::size_t i = 0; i < isotherms.size(); ++i) {
        const Message at = isothermName(isotherms[i]);
        const auto isOnIt = [&](const DeviationPoint& point) {
            return std::ranges::min(isotherms, {}, [&](double other) { return std::abs(other - point.temperature); }) ==
                   isotherms[i];
        };
        Series part = whole;
        part.style = {isAlone ? seriesInk(i) : whole.style.ink, 1, Dash::None, seriesMarker(i), 5};
        part.name = isAlone ? at : Message::list({whole.name, at}, " · ");
        addDeviations(figure, one, isOnIt, against, std::move(part));
    }
}

/// Where several models are judged on the same isotherms, the legend lists each model once, and then the markers.
void shortenLegend(Figure& figure, const All& all, const std::vector<double>& isotherms) {
    for (std::size_t i = 0; i < figure.series.size(); ++i) {
        figure.series[i].name = all.at(i / isotherms.size()).model.title();
    }
    for (std::size_t i = 0; i < isotherms.size(); ++i) {
        figure.series.push_back({{}, {Ink::Muted, 1, Dash::None, seriesMarker(i), 5}, isothermName(isotherms[i])});
    }
}

/// Empty unless the points lie on a few, which the axis does not show.
std::vector<double> markedIsotherms(const DeviationSeries& one, Against against, std::size_t seriesCount) {
    std::vector<double> temperatures;
    std::ranges::transform(one.points, std::back_inserter(temperatures), &DeviationPoint::temperature);
    if ((against != Against::Pressure && against != Against::Composition) ||
        std::ranges::any_of(temperatures, [](double value) { return std::isnan(value); })) {
        return {};
    }
    const std::vector<double> isotherms = isothermsAmong(temperatures);
    return isotherms.size() > 1 && isotherms.size() * seriesCount <= 24 ? isotherms : std::vector<double>();
}

Message subtitleOf(const Figure& figure) {
    const Message& base = figure.origin.lines.front();
    return *figure.band > 0
               ? Message::list({base, Message::tr("shaded: ±%1", Quantity{*figure.band, figure.y.dimension})}, "  ·  ")
               : base;
}

/// What lies beyond the ends of the colour scale, for the legend.
void nameClipped(Figure& figure, const ErrorMap& map) {
    const double limit = map.typicalSize();
    Interval reached{0, 0};
    for (const double deviation : map.deviations) {
        reached = reached.including(deviation);
    }
    for (const auto& [ink, end, extreme] :
         {std::tuple(Ink::Above, limit, reached.high), {Ink::Below, -limit, reached.low}}) {
        const auto sized = [&](double value) {
            return Quantity{readNumber(shortDigits(value, 3)).value_or(value), map.measure.deviationDimension()};
        };
        if (std::abs(extreme) > limit) {
            figure.series.push_back({{}, {ink, 9}, Message::tr("off the scale: %1 to %2", sized(end), sized(extreme))});
        }
    }
}

void addStatisticsColumns(Table& table, Dimension dimension) {
    const std::string suffix = dimension == D::Percent ? "" : "_" + std::string(dimensionKey(dimension));
    const int decimals = dimension == D::Percent ? 3 : -1;
    table.columns.insert(table.columns.end(), {{"bias" + suffix, Message::tr("Bias"), dimension, {}, decimals},
                                               {"aad" + suffix, Message::tr("AAD"), dimension,
                                                Message::tr("Average absolute deviation"), decimals},
                                               {"rms" + suffix, Message::tr("RMS"), dimension, {}, decimals},
                                               {"max" + suffix, Message::tr("Max"), dimension, {}, decimals}});
}

} // namespace

Message seriesName(const DeviationSeries& series, bool withFluid, bool withModel, bool withMeasure) {
    Messages parts;
    if (withFluid) {
        parts.push_back(series.fluid.find(':') != std::string::npos && !series.fluidTitle.empty()
                            ? series.fluidTitle
                            : Message::literal(series.fluid));
    }
    if (withModel) {
        parts.push_back(series.model.title());
    }
    if (withMeasure) {
        parts.push_back(series.measureName());
    }
    if (series.line) {
        parts.push_back(Message::tr("at %1", series.line->quantity()));
    }
    return Message::list(parts, " · ");
}

Figure deviationFigure(const All& series, Against against, double band, bool isMeasured) {
    if (series.empty()) {
        return {Message::tr("Choose at least one model")};
    }
    const DeviationSeries& first = series.front();
    const bool fluidsVary = varies(series, &DeviationSeries::fluid);
    const bool modelsVary = varies(series, &DeviationSeries::model);
    const bool measuresVary = varies(series, &DeviationSeries::measure);
    DeviationSeries heading{first.fluid,
                            {},
                            {},
                            first.model,
                            first.measure,
                            varies(series, &DeviationSeries::line) ? std::nullopt : first.line};
    heading.isAtBubblePoint = std::ranges::all_of(series, &DeviationSeries::isAtBubblePoint);
    Figure figure{seriesName(heading, !fluidsVary, !modelsVary, !measuresVary),
                  {},
                  deviationOrigin(series, isMeasured),
                  abscissa(against, series),
                  deviationAxis(first.measure, isMeasured)};
    figure.band = band * bandScale(figure.y.dimension);
    figure.subtitle = subtitleOf(figure);
    std::size_t missing = 0;
    std::vector<double> isotherms;
    for (const DeviationSeries& one : series) {
        if (one.measure.deviationDimension() != figure.y.dimension) {
            addOnce(figure.origin.warnings,
                    {Message::tr("%1 deviates in another unit, and is only in the table.", one.measure.name())});
            continue;
        }
        DeviationSeries named{one.fluid, one.fluidTitle, {},
                              one.model, one.measure,    heading.line ? std::nullopt : one.line};
        named.isAtBubblePoint = one.isAtBubblePoint;
        const std::size_t colour =
            indexAmong(series, one, [](const DeviationSeries& of) { return std::pair(of.fluid, of.model.key()); });
        const std::size_t kind =
            indexAmong(series, one, [](const DeviationSeries& of) { return std::pair(of.measure, of.line); });
        Series points{{},
                      {seriesInk(fluidsVary || modelsVary ? colour : kind), 1,
                       isMeasured ? Dash::None : seriesDash(kind), seriesMarker(colour + 3 * kind), 5},
                      seriesName(named, fluidsVary, modelsVary || (!fluidsVary && !measuresVary), measuresVary)};
        isotherms = isMeasured ? markedIsotherms(one, against, series.size()) : isotherms;
        if (!isotherms.empty()) {
            addByIsotherm(figure, one, isotherms, against, points, series.size() == 1);
        } else {
            addDeviations(
                figure, one, [](const DeviationPoint&) { return true; }, against, std::move(points));
        }
        missing += one.outside();
    }
    if (modelsVary && !fluidsVary && !measuresVary && figure.series.size() == series.size() * isotherms.size()) {
        shortenLegend(figure, series, isotherms);
    }
    figure.fitAxes();
    const Interval across = figure.x.range; // over the grid, and wide enough to pan along
    figure.series.push_back({{{across.at(-20), 0}, {across.at(21), 0}}, {Ink::Muted}});
    if (!first.points.empty() && first.points[0].remark &&
        std::ranges::all_of(series, [](const DeviationSeries& one) { return one.statistics.count() == 0; })) {
        figure.foreground.stamp = *first.points[0].remark;
    }
    if (missing > 0) {
        figure.series.push_back(
            {{}, {Ink::Muted, 1, Dash::None, Marker::Cross, 5}, Message::tr("no value to compare: %1", missing)});
    }
    return figure;
}

Table statisticsTable(const All& series, bool isMeasured) {
    Table table{
        Message::tr("Deviations"),
        deviationOrigin(series, isMeasured),
        {{"fluid", Message::tr("Fluid")},
         {"model", Message::tr("Model")},
         {"property", Message::tr("Property")},
         {"n", Message::literal("n"), D::None, {}, 0},
         {"outside", Message::tr("Outside"), D::None,
          Message::tr(
              "Points outside the model's range, or at which it has no value of its own; they are not averaged in"),
          0}}};
    std::vector<Dimension> dimensions;
    for (const DeviationSeries& one : series) {
        if (std::count(dimensions.begin(), dimensions.end(), one.measure.deviationDimension()) == 0) {
            addStatisticsColumns(table, dimensions.emplace_back(one.measure.deviationDimension()));
        }
    }
    table.columns.push_back({"remarks", Message::tr("Remarks")});
    for (const DeviationSeries& one : series) {
        const Statistics& figures = one.statistics;
        std::vector<Cell> row{one.fluid, modelCell(one.model), seriesName(one, false, false, true),
                              static_cast<double>(figures.count()), static_cast<double>(one.outside())};
        for (const Dimension dimension : dimensions) {
            for (const double value : {figures.bias(), figures.aad(), figures.rms(), figures.largest()}) {
                row.push_back(dimension == one.measure.deviationDimension() ? Cell(value) : Cell());
            }
        }
        const auto outside = std::find_if(one.points.begin(), one.points.end(), [](const DeviationPoint& point) {
            return std::isnan(point.model) && point.remark;
        });
        row.emplace_back(outside != one.points.end() ? *outside->remark : Message());
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table deviationPointTable(const All& series, bool isMeasured) {
    Table table{Message::tr("Points"),
                deviationOrigin(series, isMeasured),
                {{"fluid", Message::tr("Fluid")},
                 {"model", Message::tr("Model")},
                 {"property", Message::tr("Property")},
                 columnFor(Property::Temperature),
                 columnFor(Property::Pressure),
                 {"mole_fraction", Message::literal("x1")},
                 {"base_si", Message::tr("Base, SI")},
                 {"model_si", Message::tr("Model, SI")},
                 {"deviation", Message::tr("Deviation, % or SI")},
                 {"remarks", Message::tr("Remarks")}}};
    for (const DeviationSeries& one : series) {
        const std::array<Cell, 3> names{one.fluid, modelCell(one.model),
                                        Cell(one.measure.key()).shownAs(one.measureName())};
        for (const DeviationPoint& point : one.points) {
            table.rows.push_back({names[0], names[1], names[2], point.temperature, point.pressure, point.moleFraction,
                                  point.base, point.model, one.measure.deviation(point.model, point.base),
                                  point.remark ? *point.remark : Message()});
        }
    }
    return table;
}

std::pair<Figure, Table> errorMapReport(const Refrigerant& refrigerant, const ModelChoice& model, Property property,
                                        const std::optional<Frame>& frame, std::size_t columns, const Units& units,
                                        Work& work) {
    if (!refrigerant.hasReferenceEquation()) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 has no reference equation, so only measured data can judge its models.",
                                refrigerant.name()));
    }
    const FluidPointer reference = prepareFluid(refrigerant);
    const SourcePointer source = prepare(refrigerant, model);
    const Frame view = frame.value_or(defaultFrame(chartKind("ph"), *reference));
    ErrorMap map = computeErrorMap(*reference, *source, property, view, columns, work);
    Figure figure = chartFigure(computeChart({{reference}, view, units, isothermsOnly()}, work));
    for (Series& series : figure.series) {
        series.style.ink = series.style.ink == Ink::Isotherm ? Ink::Muted : series.style.ink;
    }
    figure.title = Message::list({Message::literal(refrigerant.name()), model.title(), map.measure.name()}, " · ");
    figure.subtitle = Message::tr("Deviation from the reference equation at the same T and p, or in the dome at the "
                                  "same T and q; blank where the model gives none");
    figure.origin.lines.push_back(Message::tr("Model: %1", model.title()));
    addOnce(figure.origin.warnings, source->provenance().warnings);

    Statistics figures;
    for (const double deviation : map.deviations) {
        if (std::isfinite(deviation)) {
            figures.add(deviation);
        }
    }
    Table table{figure.title,
                figure.origin,
                {{"model", Message::tr("Model")}, {"n", Message::tr("Cells on view"), D::None, {}, 0}},
                {{modelCell(model), static_cast<double>(figures.count()), figures.bias(), figures.aad(), figures.rms(),
                  figures.largest()}}};
    addStatisticsColumns(table, map.measure.deviationDimension());
    nameClipped(figure, map);
    Axis scale = deviationAxis(map.measure, false);
    scale.range = {-map.typicalSize(), map.typicalSize()};
    figure.field = ColourField{view.x, view.y, map.columns, map.rows, std::move(map.deviations), scale};
    return {std::move(figure), std::move(table)};
}

} // namespace dewline
