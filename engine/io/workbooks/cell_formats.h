#pragma once

#include <string>

namespace dewline {

/// What a workbook's number format makes of a number (ECMA-376, part 1, 18.8.30 and 18.8.31).
enum class CellFormat { Number, Percent, Date, Time, DateAndTime, Duration };

/// `code` is empty for a built-in format.
CellFormat cellFormatOf(int id, const std::string& code);

/// With a decimal point and all its digits; a moment as in ISO 8601.
std::string cellText(double number, CellFormat format, bool countsFrom1904);

/// Turns _x000D_ and its kin into the characters that they stand for.
std::string unescaped(const std::string& text);
/// So that a text which itself looks like such an escape stays as it is.
std::string escaped(const std::string& text);

} // namespace dewline
