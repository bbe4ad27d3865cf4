#pragma once

#include "engine/tables/property_tables.h"

#include <map>

namespace dewline {

/// What the user has typed for a table's rows. What is absent follows the fluid, and is round in the units.
struct TableRange {
    std::optional<double> from = {}, to = {}, step = {};
    std::vector<double> lines = {};

    bool operator==(const TableRange&) const = default;
};

struct TableSettings {
    TableKind kind = TableKind::Saturation;
    bool byPressure = false;
    TableRange temperatures = {}, pressures = {}; ///< By what runs down the rows.
    std::map<TableKind, std::vector<Property>> columns = {};

    [[nodiscard]] bool runsOverPressure() const { return TableSpec{kind, byPressure}.running() == Property::Pressure; }
    [[nodiscard]] TableRange& range() { return runsOverPressure() ? pressures : temperatures; }
    [[nodiscard]] const TableRange& range() const { return runsOverPressure() ? pressures : temperatures; }
    [[nodiscard]] TableSpec specFor(const Refrigerant& fluid, const Units& units) const;

    bool operator==(const TableSettings&) const = default;
};

/// −40 °C to 60 °C in steps of 5 K, or the nearest that is round in these units.
TableSpec usualTemperatureRows(TableKind kind, const Units& units);

} // namespace dewline
