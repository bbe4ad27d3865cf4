#include "app/session/table_settings.h"

#include "app/session/cycle_edits.h"

namespace dewline {
namespace {

/// The first if pressures are in psi, else the second in bar, as a gauge pressure where those are shown.
double roundPressure(double psi, double bar, const Units& units) {
    const bool inPsi = units.symbol(Dimension::Pressure).starts_with("psi");
    return units.toSi(inPsi ? psi : 1e5 * bar / units.of(Dimension::Pressure).scale, Dimension::Pressure);
}

TableSpec usualRows(const TableSettings& settings, const Refrigerant& fluid, const Units& units) {
    TableSpec spec = usualTemperatureRows(settings.kind, units);
    const auto pressure = [&](double psi, double bar) { return roundPressure(psi, bar, units); };
    spec.byPressure = settings.byPressure;
    if (settings.runsOverPressure()) {
        spec.from = pressure(10, 1);
        spec.to = pressure(450, 30);
        spec.step = pressure(20, 2) - spec.from;
    } else if (spec.kind == TableKind::Saturation) {
        spec.fitTo({fluid.limits().lowestTemperature, roughCriticalTemperature(fluid)});
    } else if (spec.kind != TableKind::Card) {
        spec.to += 60;
    }
    if (spec.kind == TableKind::Isotherm) {
        spec.lines = {units.toSi(10 * std::round(units.fromSi(kelvin(293.15)) / 10), Dimension::Temperature)};
    } else if (spec.kind == TableKind::Superheat) {
        spec.lines = {pressure(15, 1), pressure(30, 2), pressure(70, 5)};
    } else if (spec.kind == TableKind::Isobar) {
        spec.lines = {pressure(70, 5)};
    }
    return spec;
}

} // namespace

TableSpec usualTemperatureRows(TableKind kind, const Units& units) {
    TableSpec spec{kind};
    for (double* end : {&spec.from, &spec.to}) {
        *end = units.toSi(10 * std::round(units.fromSi(kelvin(*end)) / 10), Dimension::Temperature);
    }
    spec.step = 5 * units.of(Dimension::Temperature).scale;
    return spec;
}

TableSpec TableSettings::specFor(const Refrigerant& fluid, const Units& units) const {
    TableSpec spec = usualRows(*this, fluid, units);
    spec.from = range().from.value_or(spec.from);
    spec.to = range().to.value_or(spec.to);
    spec.step = range().step.value_or(spec.step);
    spec.lines = range().lines.empty() ? spec.lines : range().lines;
    spec.columns = columns.contains(kind) ? columns.at(kind) : spec.columns;
    return spec;
}

} // namespace dewline
