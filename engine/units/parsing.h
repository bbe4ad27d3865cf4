#pragma once

#include "engine/numerics/interval.h"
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

/// While gauge pressures are shown, the remark that a pressure typed with a bare "psi" or "bar" was read as absolute.
std::optional<Message> absolutePressureNote(std::string_view text, Dimension dimension, const Units& units);

/// The items of a list that was typed into a field: between semicolons, or after a comma and a space. A separator at
/// the end is let pass, since more may be about to come; an empty item elsewhere stays in the list.
std::vector<std::string> listItems(std::string_view text);

/// Reads such a list of quantities into SI. A bare number is in the shown unit.
std::vector<double> readQuantities(std::string_view text, Dimension dimension, const Units& units);

/// The range that a list of two values gives, in their order. Empty for an empty list; any other length is an Error.
std::optional<Interval> asRange(const std::vector<double>& ends);

/// "K, °C, °F, °R", for messages.
Message unitList(Dimension dimension);

} // namespace dewline
