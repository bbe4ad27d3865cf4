#pragma once

#include "engine/io/tabular/account.h"

namespace dewline {

struct SheetText {
    std::string name;
    std::string text; ///< A line for each row, as `sheetCells` describes.
};

bool isWorkbook(std::string_view bytes);
std::vector<std::string> sheetNames(const std::string& bytes);

/// The sheet of that name or number, or without one all that are neither hidden nor empty. The account names the
/// hidden.
std::vector<SheetText> readSheets(const std::string& bytes, const std::string& wanted, Account& account);

} // namespace dewline
