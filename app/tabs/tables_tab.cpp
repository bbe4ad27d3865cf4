#include "app/tabs/report_tab.h"

namespace dewline {
namespace {

bool hasLines(const Session& session) {
    return session.table.kind != TableKind::Saturation && session.table.kind != TableKind::Card;
}

/// A range and lines that suit the fluid, for when the rows come to run over another quantity.
void startAfresh(Session& session) {
    TableSpec& table = session.table;
    const Units& units = session.units;
    const TableSpec usual;
    const bool inFahrenheit = units.of(Dimension::TemperatureDifference).scale != 1;
    const bool inPsi = units.of(Dimension::PressureDifference).symbol == "psi";
    const auto pressure = [&](double bar, double psi) {
        return units.toSi(inPsi ? psi : 1e5 * bar / units.of(Dimension::Pressure).scale, Dimension::Pressure);
    };
    if (table.running() == Property::Pressure) {
        table.from = pressure(1, 10);
        table.to = pressure(30, 450);
        table.step = pressure(2, 20) - table.from;
    } else {
        table.from = usual.from;
        table.to = table.kind == TableKind::Saturation || table.kind == TableKind::Card ? usual.to : 393.15;
        table.step = inFahrenheit ? units.toSi(5, Dimension::TemperatureDifference) : usual.step;
    }
    table.lines = table.kind == TableKind::Isotherm ? std::vector{293.15} : std::vector{pressure(5, 70)};
    if (table.kind == TableKind::Superheat) {
        table.lines = {pressure(1, 15), pressure(2, 30), pressure(5, 70)};
    }
}

Report computeTable(const Results& results, Work& work) {
    const Session& session = results.session;
    if (!results.source) {
        throw Error(Cause::NotCovered, Message::list(results.notices, " "));
    }
    std::vector<SourcePointer> sources{results.source};
    for (const Refrigerant& other :
         session.table.kind == TableKind::Card ? session.cardFluids : std::vector<Refrigerant>()) {
        if (other != session.fluid) {
            sources.push_back(prepare(other, results.model));
        }
    }
    return {std::nullopt, propertyTable(session.table, sources, work)};
}

} // namespace

ReportTab* makeTablesTab(Document& document, Form* settings) {
    const Options<TableKind> kinds{{TableKind::Saturation, Ui::tr("Saturation")},
                                   {TableKind::Isobar, Ui::tr("Isobars")},
                                   {TableKind::Isotherm, Ui::tr("Isotherms")},
                                   {TableKind::Superheat, Ui::tr("Superheat grid")},
                                   {TableKind::Card, Ui::tr("Pressure–temperature card")}};
    settings->addChoice<TableKind>(
        "table-kind", Ui::tr("Table"), always(kinds),
        {bound(&Session::table, &TableSpec::kind).get, [](Session& session, const TableKind& kind) {
             session.table.kind = kind;
             session.table.columns.clear();
             session.units.setGauge(session.units.isGauge() || kind == TableKind::Card);
             startAfresh(session);
         }});
    settings->addFluids("card-fluids", Ui::tr("More fluids"), bound(&Session::cardFluids)).isShown =
        [](const Session& session) { return session.table.kind == TableKind::Card; };
    settings
        ->addChoice<bool>("table-by", Ui::tr("Rows by"),
                          always(Options<bool>{{false, Ui::tr("Temperature")}, {true, Ui::tr("Pressure")}}),
                          {bound(&Session::table, &TableSpec::byPressure).get,
                           [](Session& session, const bool& byPressure) {
                               session.table.byPressure = byPressure;
                               startAfresh(session);
                           }})
        .isShown = std::not_fn(hasLines);
    const auto running = [](const Session& session) { return about(session.table.running()).dimension; };
    const auto held = [=](const Session& session) {
        return running(session) == Dimension::Pressure ? Dimension::Temperature : Dimension::Pressure;
    };
    settings
        ->addQuantities("at", Ui::tr("At"), held, bound(&Session::table, &TableSpec::lines),
                        Ui::tr("One value, or several between semicolons"))
        .isShown = hasLines;
    settings->addQuantity("from", Ui::tr("From"), running, bound(&Session::table, &TableSpec::from));
    settings->addQuantity("to", Ui::tr("To"), running, bound(&Session::table, &TableSpec::to));
    settings->addQuantity(
        "step", Ui::tr("Step"), [](const Session& session) { return session.table.stepDimension(); },
        bound(&Session::table, &TableSpec::step));
    Options<Property> columns;
    for (const PropertyInfo& info : allProperties()) {
        if (info.property > Property::Pressure && info.property != Property::Quality) {
            columns.emplace_back(info.property, qt(info.name));
        }
    }
    settings
        ->addSeveral<Property>("columns", Ui::tr("Columns"), always(columns),
                               {[](const Session& session) { return session.table.chosenColumns(); },
                                bound(&Session::table, &TableSpec::columns).set})
        .isShown = [](const Session& session) { return session.table.kind != TableKind::Card; };
    return new ReportTab(document, settings, computeTable, false);
}

} // namespace dewline
