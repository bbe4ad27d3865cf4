#pragma once

#include "engine/io/imports/measured_rows.h"
#include "engine/io/tabular/headings.h"
#include "engine/io/tabular/raw_table.h"
#include "engine/refrigerants/catalogue.h"

namespace dewline {

/// How a table is to be read. A preview shows it, and the user may correct it.
struct ImportPlan {
    std::vector<ColumnMeaning> columns;
    DecimalSign decimalSign = DecimalSign::Unknown; ///< If unknown, the numbers must show it.
    ImportZeros zeros = {};

    explicit ImportPlan(const RawTable& table);
};

/// Rows belong to `fluid` unless they name their own. What is ambiguous is an Error; what is unusable is skipped.
Import importTable(const RawTable& table, const ImportPlan& plan, const std::string& name, const Refrigerant& fluid,
                   const Catalogue& catalogue);

/// Pure and binary data of a ThermoML file. The file names its own fluids.
Import importThermoMl(const std::string& bytes, const std::string& name, const Catalogue& catalogue);

bool isXml(std::string_view bytes);

/// Any of the formats, read as its headings say.
Import importData(std::string bytes, const std::string& name, const Refrigerant& fluid, const Catalogue& catalogue,
                  const ReadOptions& options = {}, const ImportZeros& zeros = {});

/// For a table with columns of shares: the components in its file's name if those include the ones that its headings
/// name, and else those. For a table without shares, the fluids in its file's name.
std::vector<std::string> componentsNamed(const ImportPlan& plan, const std::string& fileName,
                                         const Catalogue& catalogue);

} // namespace dewline
