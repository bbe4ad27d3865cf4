#pragma once

#include "engine/units/units.h"

#include <optional>
#include <string_view>

namespace dewline {

enum class DecimalSign { Unknown, Point, Comma };

/// What a text shows about its decimal sign. "1,234" and "1.234" show nothing: either could be a thousand.
DecimalSign decimalSignShown(std::string_view number);

/// Empty unless the whole text is one finite number. The other sign may group thousands. While the sign is
/// unknown, "1.234" is a decimal and "1,234" is an Error of cause Ambiguous.
std::optional<double> readNumber(std::string_view text, DecimalSign sign = DecimalSign::Unknown);

/// Splits "2,5 bar" after its number.
std::pair<std::string_view, std::string_view> splitNumberAndUnit(std::string_view text);

enum class BareNumber { Refused, InShownUnit };

/// Reads a number with its unit, such as "-10C" or "2,5 bar", into SI. Throws an Error that says what is wrong.
double readQuantity(std::string_view text, Dimension dimension, const Units& units = Units(),
                    BareNumber bare = BareNumber::Refused);

/// "K, °C, °F, °R", for messages.
Message unitList(Dimension dimension);

} // namespace dewline
