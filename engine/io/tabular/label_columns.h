#pragma once

#include "engine/io/tabular/headings.h"
#include "engine/io/tabular/raw_table.h"
#include "engine/refrigerants/catalogue.h"

namespace dewline {

/// Whether `accepts` takes any of the column's first cells without an Error, or all of them are empty. A column called
/// "Model" may name equipment.
bool namesSetting(const RawTable& table, std::size_t column, const std::function<void(const std::string&)>& accepts);

/// Whether the table is one that Dewline wrote, with its columns of origin and remarks.
bool isOwnOutput(const RawTable& table);
bool isOwnColumn(const std::string& heading);

/// The fluid that a row names by its cells or by its sheet. Empty if it names none.
std::optional<Refrigerant> fluidNamedBy(const RawRow& row, const std::string& name, const std::string& composition,
                                        const Catalogue& catalogue, Basis basis);

/// For a column of compositions, of phases or of atmospheric pressures: whether it holds none.
bool isMereLabel(const RawTable& table, std::size_t column, const ColumnMeaning& meaning);

Message repeatedQuantity(const std::string& heading);

} // namespace dewline
