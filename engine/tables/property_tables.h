#pragma once

#include "engine/core/work.h"
#include "engine/states/property_source.h"
#include "engine/tables/table.h"

namespace dewline {

enum class TableKind { Saturation, Isobar, Isotherm, Superheat, Card };
inline constexpr Keys<TableKind, 5> tableKindKeys{{{TableKind::Saturation, "saturation"},
                                                   {TableKind::Isobar, "isobar"},
                                                   {TableKind::Isotherm, "isotherm"},
                                                   {TableKind::Superheat, "superheat"},
                                                   {TableKind::Card, "card"}}};

inline constexpr std::size_t mostTableRows = 250'000;
inline constexpr std::size_t mostTableCells = 6'000'000;

/// Throws for a table of more rows than that.
void requireTableSize(std::size_t rows);

struct TableSpec {
    TableKind kind = TableKind::Saturation;
    bool byPressure = false; ///< For saturation tables and cards.
    double from = 233.15, to = 333.15, step = 5;
    std::vector<double> lines = {}; ///< The pressures of isobars and of a superheat grid, or isotherms' temperatures.
    std::vector<Property> columns = {}; ///< If empty, the usual ones for the kind.

    /// What changes from row to row.
    [[nodiscard]] Property running() const;
    [[nodiscard]] Dimension stepDimension() const;
    [[nodiscard]] std::vector<Property> chosenColumns() const;
    /// Narrows or moves a range of temperatures to lie within `saturation`, where a fluid has saturated states.
    void fitTo(Interval saturation);
    /// Throws at once for a range that is wrong or too long.
    [[nodiscard]] std::vector<double> rowValues() const;

    bool operator==(const TableSpec&) const = default;
};

/// A card takes several sources; the other kinds use the first. A row that cannot be computed says why.
Table propertyTable(const TableSpec& spec, const std::vector<SourcePointer>& sources, Work& work);

Column columnFor(Property property);

} // namespace dewline
