#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dewline {

/// Without the blanks at either end, non-breaking ones included.
std::string_view trimmed(std::string_view text);
/// Lowers ASCII letters only, whatever the locale.
std::string lowered(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// At most about 60 characters on one line, for quoting a user's text in a message.
std::string excerpt(std::string_view text);
/// With U+FFFD for whatever is not UTF-8, and for the two characters that XML forbids.
std::string wellFormed(std::string_view text);
std::size_t editDistance(std::string_view a, std::string_view b);

/// The shortest text that reads back as exactly `value`.
std::string allDigits(double value);
/// `digits` significant digits; an exponent only for very large and very small values.
std::string fixedDigits(double value, int digits);
/// The same without trailing zeros.
std::string shortDigits(double value, int digits);
std::string withoutTrailingZeros(std::string text);
std::string fixedDecimals(double value, int decimals);

} // namespace dewline
