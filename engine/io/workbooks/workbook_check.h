#pragma once

#include <string>

namespace dewline {

/// Whether every part of the workbook is there to its end, and its sheets hold so many cells. libxlsxwriter does not
/// check its writes to temporary files, so on a full disk it packs what it has and reports success.
bool isWholeWorkbook(const std::string& path, std::size_t cells);

} // namespace dewline
