#include "app/tabs/report_tab.h"

namespace dewline {
namespace {

bool hasLines(const Session& session) {
    return session.table.kind != TableKind::Saturation && session.table.kind != TableKind::Card;
}

TableSpec specOf(const Session& session) {
    return session.table.specFor(session.fluid, session.units);
}

template <typename Value, typename Typed>
Binding<Value> rangeBinding(Value TableSpec::*shown, Typed TableRange::*typed) {
    return {[=](const Session& session) { return specOf(session).*shown; },
            [=](Session& session, const Value& value) { session.table.range().*typed = value; }};
}

Report computeTable(const Results& results, Work& work) {
    const Session& session = results.session;
    results.requireSource();
    std::vector<SourcePointer> sources;
    for (const Refrigerant& fluid :
         session.table.kind == TableKind::Card ? session.fluidsOnCard() : std::vector{session.fluid}) {
        sources.push_back(fluid == session.fluid ? results.source : prepare(fluid, results.model));
    }
    return {std::nullopt, propertyTable(specOf(session), sources, work)};
}

} // namespace

ReportTab* makeTablesTab(Document& document, Form* settings) {
    const Options<TableKind> kinds{{TableKind::Saturation, Ui::tr("Saturation")},
                                   {TableKind::Isobar, Ui::tr("Isobars")},
                                   {TableKind::Isotherm, Ui::tr("Isotherms")},
                                   {TableKind::Superheat, Ui::tr("Superheat grid")},
                                   {TableKind::Card, Ui::tr("Pressure–temperature card")}};
    settings->addChoice("table-kind", Ui::tr("Table"), always(kinds), bound(&Session::table, &TableSettings::kind));
    settings
        ->addCheck("card-gauge", Ui::tr("Gauge pressures"),
                   {[](const Session& session) { return session.units.isGauge(); },
                    [](Session& session, const bool& on) { session.units.setGauge(on); }})
        .isShown = [](const Session& session) { return session.table.kind == TableKind::Card; };
    settings->addFluids("card-fluids", Ui::tr("More fluids"), bound(&Session::cardFluids)).isShown =
        [](const Session& session) { return session.table.kind == TableKind::Card; };
    settings
        ->addChoice<bool>("table-by", Ui::tr("Rows by"),
                          always(Options<bool>{{false, Ui::tr("Temperature")}, {true, Ui::tr("Pressure")}}),
                          bound(&Session::table, &TableSettings::byPressure))
        .isShown = std::not_fn(hasLines);
    const auto running = [](const Session& session) { return about(specOf(session).running()).dimension; };
    const auto held = [=](const Session& session) {
        return running(session) == Dimension::Pressure ? Dimension::Temperature : Dimension::Pressure;
    };
    settings
        ->addQuantities("at", Ui::tr("At"), held, rangeBinding(&TableSpec::lines, &TableRange::lines),
                        Ui::tr("One value, or several between semicolons"))
        .isShown = hasLines;
    settings->addQuantity("from", Ui::tr("From"), running, rangeBinding(&TableSpec::from, &TableRange::from));
    settings->addQuantity("to", Ui::tr("To"), running, rangeBinding(&TableSpec::to, &TableRange::to));
    settings->addQuantity(
        "step", Ui::tr("Step"), [](const Session& session) { return specOf(session).stepDimension(); },
        rangeBinding(&TableSpec::step, &TableRange::step));
    Options<Property> columns;
    for (const PropertyInfo& info : allProperties()) {
        if (info.property > Property::Pressure && info.property != Property::Quality) {
            columns.emplace_back(info.property, qt(info.name));
        }
    }
    settings
        ->addSeveral<Property>("columns", Ui::tr("Columns"), always(columns),
                               {[](const Session& session) { return specOf(session).chosenColumns(); },
                                [](Session& session, const std::vector<Property>& chosen) {
                                    session.table.columns[session.table.kind] = chosen;
                                }})
        .isShown = [](const Session& session) { return session.table.kind != TableKind::Card; };
    return new ReportTab(document, settings, computeTable, false);
}

} // namespace dewline
