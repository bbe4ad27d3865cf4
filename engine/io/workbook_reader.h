#pragma once

#include <functional>
#include <string>

namespace dewline {

/// One sheet of an .xlsx file as tab-separated text, a line for each row: the first that has a known heading.
std::string workbookAsText(const std::string& bytes, const std::function<bool(std::string_view)>& isKnownHeading);

} // namespace dewline
