#pragma once

#include "engine/analysis/plant_log.h"
#include "engine/io/tabular/raw_table.h"

namespace dewline {

/// Which columns of a logger's table hold a plant's readings.
struct LogPlan {
    struct Source {
        std::optional<std::size_t> column = {};
        const Unit* unit = nullptr;
        double constant = NAN; ///< For every row, in place of a column.
    };

    std::array<Source, readingKeys.size()> sources = {};
    std::vector<std::size_t> timeColumns = {}; ///< A date and a time of day may stand apart.
    double atmosphere = standardAtmosphere;

    /// As the headings suggest. A reading that several columns could be gets none.
    explicit LogPlan(const RawTable& table);
};

struct LogImport {
    LogPointer log;
    Account account;
};

bool isLogHeading(std::string_view heading);

/// Throws unless the plan gives a pressure and a temperature of one side.
LogImport readLog(const RawTable& table, const LogPlan& plan, const std::string& name);

} // namespace dewline
