#include "app/reports/fit_report.h"

#include "app/reports/chart_figure.h"
#include "app/reports/deviation_report.h"
#include "engine/io/table_writers.h"
#include "engine/tables/property_tables.h"

namespace dewline {
namespace {

/// A pair's fit holds for all its compositions.
std::string componentNames(const Refrigerant& binary) {
    return binary.component(0).name + "/" + binary.component(1).name;
}

Message titleOf(const FitRequest& request, const Fit& fit) {
    return Message::tr("%1 fitted for %2", modelInfo(fit.model.family).title,
                       request.refrigerant.isPure() ? request.refrigerant.name() : componentNames(request.refrigerant));
}

Figure termAxes(const Message& title, const Message& subtitle, const Origin& origin) {
    return {title,
            subtitle,
            origin,
            {Message::tr("Terms"), Dimension::None, {0, 1}, false, true},
            {Message::tr("RMS"), Dimension::Percent, {1e-3, 1}, true}};
}

} // namespace

Origin fitOrigin(const FitRequest& request, const Fit& fit) {
    const Limits& range = fit.range;
    Origin origin{{Message::tr("Fluid: %1", request.refrigerant.isPure() ? request.refrigerant.name()
                                                                         : componentNames(request.refrigerant)),
                   request.data.empty() ? Message::tr("Fitted to the reference equation")
                                        : Message::tr("Fitted to measured data"),
                   Message::tr("Valid from %1 to %2, up to %3", kelvin(range.lowestTemperature),
                               kelvin(range.highestTemperature), pascal(range.highestPressure))},
                  fit.warnings,
                  {{"fluid", request.refrigerant.name()}, {"model", fit.model.family}}};
    return origin;
}

Table coefficientTable(const FitRequest& request, const Fit& fit) {
    Table table{titleOf(request, fit),
                fitOrigin(request, fit),
                {{"name", Message::tr("Coefficient")}, {"value", Message::tr("Value")}, {"unit", Message::tr("Unit")}}};
    for (const std::string& equation : fit.equations) {
        table.origin.lines.push_back(Message::literal(equation));
    }
    for (const Coefficient& coefficient : fit.coefficients) {
        table.rows.push_back({coefficient.name, coefficient.value, coefficient.unit});
    }
    return table;
}

Table termTable(const Fit& fit) {
    Table table{Message::tr("RMS error against the number of terms"),
                {},
                {{"terms", Message::tr("Terms"), Dimension::None, {}, 0}}};
    for (const char* symbol : {"v", "h", "s"}) {
        table.columns.push_back({std::string("rms_") + symbol, Message::literal(symbol), Dimension::Percent, {}, 4});
    }
    for (const TermErrors& errors : fit.byTerms) {
        table.rows.push_back({static_cast<double>(errors.terms), errors.volume, errors.enthalpy, errors.entropy});
    }
    return table;
}

Table leftOutTable(const Fit& fit) {
    Table table{Message::tr("Points left out"),
                {},
                {columnFor(Property::Temperature),
                 columnFor(Property::Pressure),
                 {"property", Message::tr("Property")},
                 {"reason", Message::tr("Reason")}}};
    for (const auto& [point, reason] : fit.leftOut) {
        const Measure measure = Measure::of(point, point.composition.empty());
        table.rows.push_back({point.known(Property::Temperature), point.known(Property::Pressure),
                              Cell(measure.key()).shownAs(measure.name()), reason});
    }
    return table;
}

std::string fitText(const FitRequest& request, const Fit& fit, const Units& units) {
    std::string text = units.say(titleOf(request, fit)) + "\n" +
                       joined(originLines(fitOrigin(request, fit), units), "\n") + "\n\n" +
                       joined(fit.equations, "\n") + "\n\n";
    for (const Coefficient& coefficient : fit.coefficients) {
        text +=
            std::string(trimmed(coefficient.name + " = " + allDigits(coefficient.value) + "  " + coefficient.unit)) +
            "\n";
    }
    for (const Message& warning : fit.warnings) {
        text += "\n" + units.say(Message::tr("Warning: %1", warning)) + "\n";
    }
    Table errors = statisticsTable(fit.errors, !request.data.empty());
    errors.columns.erase(errors.columns.begin(), errors.columns.begin() + 2); // the fluid and the model stand above
    for (std::vector<Cell>& row : errors.rows) {
        row.erase(row.begin(), row.begin() + 2);
    }
    text += "\n" +
            units.say(fit.checkPoints.empty() ? Message::tr("Errors at the fitted points")
                                              : Message::tr("Errors at separate check points")) +
            "\n" + toText(errors, units);
    if (!fit.byTerms.empty()) {
        const Table terms = termTable(fit);
        text += "\n" + units.say(terms.title) + "\n" + toText(terms, units);
    }
    if (const Table skipped = leftOutTable(fit); !skipped.rows.empty()) {
        text += "\n" + units.say(skipped.title) + "\n" + toText(skipped, units);
    }
    return text;
}

Figure termFigure(const FitRequest& request, const Fit& fit) {
    Figure figure = termAxes(titleOf(request, fit), termTable(fit).title, fitOrigin(request, fit));
    const std::array members{std::pair(&TermErrors::volume, "v"), std::pair(&TermErrors::enthalpy, "h"),
                             std::pair(&TermErrors::entropy, "s")};
    for (std::size_t i = 0; i < members.size(); ++i) {
        Series& series = figure.series.emplace_back(
            Series{{}, {seriesInk(i), 1.5, Dash::Solid, seriesMarker(i), 7}, Message::literal(members.at(i).second)});
        for (const TermErrors& errors : fit.byTerms) {
            series.points.push_back({static_cast<double>(errors.terms), errors.*members.at(i).first});
        }
    }
    figure.fitAxes();
    return figure;
}

Figure fitPointFigure(const FitRequest& request, const Fit& fit, const Units& units, Work& work) {
    const SourcePointer source = request.refrigerant.hasReferenceEquation() ? prepare(request.refrigerant)
                                                                            : prepare(request.refrigerant, fit.model);
    const ChartKind& kind = chartKind(modelInfo(source->provenance().family).gives(Property::Enthalpy) ? "ph" : "pv");
    std::array<Curve, 2> states;
    Curve all;
    for (std::size_t i = 0; i < states.size(); ++i) {
        for (const Measurement& point : i == 0 ? fit.basePoints : fit.checkPoints) {
            if (const std::optional<Properties> state =
                    point.composition.empty() && all.size() < 20'000 ? stateOf(*source, point) : std::nullopt) {
                all.push_back(states.at(i).emplace_back(*state));
            }
        }
    }
    Figure figure =
        chartFigure(computeChart({{source}, defaultFrame(kind, *source, all), units, isothermsOnly()}, work));
    figure.title = titleOf(request, fit);
    for (std::size_t i = 0; i < states.size() && !states.at(i).empty(); ++i) {
        const Style style{seriesInk(2 * i), 1, Dash::None, i == 0 ? Marker::Dot : Marker::Plus, i == 0 ? 4.0 : 6.0};
        figure.series.emplace_back(seriesOf(kind, states.at(i).begin(), states.at(i).end(), style)).name =
            i == 0 ? Message::tr("Base points") : Message::tr("Check points");
    }
    return figure;
}

std::pair<Figure, Table> termStudy(const std::vector<Refrigerant>& fluids, Property property, Work& work) {
    static const std::map<Property, double TermErrors::*> members{{Property::Volume, &TermErrors::volume},
                                                                  {Property::Enthalpy, &TermErrors::enthalpy},
                                                                  {Property::Entropy, &TermErrors::entropy}};
    if (!members.contains(property)) {
        refuseKey(about(property).key, {"v", "h", "s"});
    }
    Table table = termTable(Fit());
    table.columns.insert(table.columns.begin(), {{"fluid", Message::tr("Fluid")}, {"model", Message::tr("Model")}});
    table.origin.lines = {Message::tr("Fitted to the reference equation")};
    Figure figure = termAxes(Message::list({about(property).name, table.title}, " · "), table.origin.lines.front(), {});
    for (std::size_t i = 0; i < fluids.size(); ++i) {
        const Limits range = prepare(fluids[i], {"erk"})->limits();
        table.origin.lines.push_back(
            Message::tr("%1: %2", fluids[i].name(),
                        Message::tr("%1 to %2, up to %3", kelvin(range.lowestTemperature),
                                    kelvin(range.highestTemperature), pascal(range.highestPressure))));
        for (const ModelChoice& model : {ModelChoice{"erk"}, ModelChoice{"bwr"}}) {
            Series series{{},
                          {seriesInk(i), 1.5, model.family == "erk" ? Dash::Solid : Dash::Dashed,
                           model.family == "erk" ? Marker::Dot : Marker::Square},
                          Message::list({Message::literal(fluids[i].name()), model.title()}, " · ")};
            for (const TermErrors& errors : fit({model.family,
                                                 fluids[i],
                                                 {},
                                                 {},
                                                 Interval{range.lowestTemperature, range.highestTemperature},
                                                 Interval{NAN, range.highestPressure}},
                                                work)
                                                .byTerms) {
                series.points.push_back({static_cast<double>(errors.terms), errors.*members.at(property)});
                table.rows.push_back({fluids[i].name(), modelCell(model), series.points.back().x, errors.volume,
                                      errors.enthalpy, errors.entropy});
            }
            figure.series.push_back(std::move(series));
        }
    }
    figure.origin = table.origin;
    figure.fitAxes();
    return {std::move(figure), std::move(table)};
}

} // namespace dewline
