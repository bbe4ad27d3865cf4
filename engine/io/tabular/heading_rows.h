#pragma once

#include "engine/io/tabular/line_splitter.h"

#include <functional>

namespace dewline {

/// Tells a heading of the expected kind from titles and remarks.
using Recogniser = std::function<bool(std::string_view heading)>;

inline constexpr std::size_t searchedRows = 300;

struct HeadingRows {
    std::vector<std::string> names = {};    ///< With the words of further rows, and a row of units in brackets.
    std::vector<std::string> firstRow = {}; ///< By which it is known when it comes again.
    char separator = ',';
    double likelihood = 0;
    std::size_t known = 0;
};

/// The row's cells as headings: without a comment's mark, and with units rejoined that blanks have split off.
std::vector<std::string> asHeadings(RawRow row, char separator);
/// The headings that begin in `first`. It moves `below` past the further rows that belong to them.
std::vector<std::string> withRowsBelow(std::vector<std::string> first, LineSplitter& below, const Recogniser& isKnown);
/// The likeliest heading near the top of a text. Its likelihood is zero if there is none.
HeadingRows findHeading(std::string_view text, const std::vector<char>& separators, const Recogniser& isKnown);

} // namespace dewline
