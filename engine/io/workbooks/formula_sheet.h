#pragma once

#include "engine/code/program.h"

namespace dewline {

/// Routines with the same parameters, laid out along one row of a sheet, so that the row can be filled down.
struct FormulaSheet {
    struct Cell {
        std::string heading;
        std::string formula;        ///< Without the equals sign, with # for the row's number. Empty for an input.
        std::vector<double> values; ///< In each of the sample rows; NaN where it has none.
    };

    std::string name;
    std::vector<Cell> cells; ///< The inputs, the results, and then the working.
    std::size_t inputs = 0, results = 0;
};

/// The formulas find a constant in this sheet: in the row of its index, from the third column on.
inline constexpr std::string_view constantsSheet = "Constants";

std::vector<FormulaSheet> formulaSheets(const Code& code);

} // namespace dewline
