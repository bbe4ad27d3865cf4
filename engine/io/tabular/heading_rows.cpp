#include "engine/io/tabular/heading_rows.h"

#include "engine/units/parsing.h"

#include <algorithm>

namespace dewline {
namespace {

bool isUnit(std::string_view text) {
    for (std::size_t i = 0; i < dimensionCount; ++i) {
        if (findUnit(static_cast<Dimension>(i), text) != nullptr) {
            return true;
        }
    }
    return text == "mol/mol";
}

std::string withoutBrackets(std::string_view text) {
    const bool enclosed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
    return std::string(enclosed ? text.substr(1, text.size() - 2) : text);
}

/// "T", "[K]", "p", "/", "bar" were two headings before the blanks split them.
void rejoinUnits(std::vector<std::string>& cells) {
    std::vector<std::string> joined;
    for (const std::string& cell : cells) {
        const auto count = [&](char c) { return std::count(joined.back().begin(), joined.back().end(), c); };
        const bool continues = !joined.empty() && !cell.empty() &&
                               (std::string_view("[(/").find(cell[0]) != std::string_view::npos ||
                                joined.back().ends_with('/') || count('[') > count(']') || count('(') > count(')'));
        if (continues) {
            joined.back() += " " + cell;
        } else {
            joined.push_back(cell);
        }
    }
    cells = std::move(joined);
}

/// The next row that is not blank, unless it holds a number.
std::optional<std::vector<std::string>> nextWords(LineSplitter& below) {
    RawRow row;
    while (below.next(row) && row.isBlank()) {
    }
    if (row.isBlank() || std::ranges::any_of(row.cells, looksNumeric)) {
        return std::nullopt;
    }
    if (row.isMarked() && row.cells[0] != "%") {
        row.cells[0] = trimmed(row.cells[0].substr(1));
    }
    if (isBlankSeparated(below.separator())) {
        std::erase(row.cells, "");
    }
    return row.cells;
}

bool takeUnits(std::vector<std::string>& names, std::vector<std::string> cells) {
    std::ranges::transform(cells, cells.begin(), withoutBrackets);
    std::ranges::replace(cells, "-", "");
    if (RawRow{0, cells}.width() > 0 &&
        std::ranges::none_of(cells, [](const std::string& cell) { return !cell.empty() && isUnit(cell); })) {
        return false;
    }
    for (std::size_t i = 0; i < std::min(cells.size(), names.size()); ++i) {
        names[i] += cells[i].empty() ? "" : " [" + cells[i] + "]";
    }
    return true;
}

/// A few cells from the left, above a row of headings that is whole without them.
bool isTitleOver(const std::vector<std::string>& names, const std::vector<std::string>& cells,
                 const Recogniser& isKnown) {
    return 2 * names.size() < cells.size() && std::ranges::count(names, "") == 0 && isKnown(cells[0]);
}

/// Joins "Liquid" with the "Density" below it, if that makes most of them known. An empty cell continues the merged one
/// to its left.
bool takeWords(std::vector<std::string>& names, const std::vector<std::string>& cells, const Recogniser& isKnown) {
    std::vector<std::string> result = names;
    result.resize(std::max(names.size(), RawRow{0, cells}.width()));
    std::string group;
    std::size_t filled = 0;
    std::size_t known = 0;
    std::size_t joins = 0;
    for (std::size_t i = 0; i < std::min(result.size(), cells.size()); ++i) {
        group = result[i].empty() ? group : result[i];
        if (cells[i].empty()) {
            continue;
        }
        const std::string downwards = joined({group, cells[i]}, " ");
        const std::string whole = isKnown(downwards) ? downwards : joined({cells[i], group}, " ");
        const bool isJoined = !group.empty() && isKnown(whole);
        const std::string& alone = result[i].empty() ? cells[i] : downwards;
        result[i] = isJoined ? whole : alone;
        ++filled;
        known += isKnown(result[i]) ? 1 : 0;
        joins += isJoined && i > 0 ? 1 : 0; // a word in the first column alone heads a group of rows
    }
    if (joins == 0 || 2 * known <= filled) {
        return false;
    }
    names = std::move(result);
    return true;
}

/// Of the next few rows, those that hold numbers and are as wide as a heading of so many names and cells.
double shareThatFits(LineSplitter below, std::size_t names, std::size_t cells) {
    double fitting = 0;
    double following = 0;
    for (RawRow data; following < 8 && below.next(data);) {
        const bool fits = isBlankSeparated(below.separator()) ? data.width() == names
                                                              : data.cells.size() > 1 && data.width() <= cells;
        const bool isData = fits && std::ranges::any_of(data.cells, looksNumeric);
        fitting += isData ? 1 : 0;
        following += isData || !(data.isBlank() || data.isMarked()) ? 1 : 0;
    }
    return fitting / std::max(following, 1.0);
}

HeadingRows findWith(std::string_view text, char separator, const Recogniser& isKnown) {
    HeadingRows best;
    bool sawNumbers = false;
    bool isSettled = false; // numbers have followed a good heading, so only a better one takes its place
    LineSplitter lines(text.substr(0, 1'000'000), separator);
    RawRow row;
    for (std::size_t count = 0; count < searchedRows && lines.next(row); ++count) {
        const std::vector<std::string> first = asHeadings(row, separator);
        const auto numbers = static_cast<std::size_t>(std::ranges::count_if(first, looksNumeric));
        sawNumbers = sawNumbers || (numbers > 1 && !row.isMarked());
        isSettled = isSettled || (numbers > 1 && best.known > 1);
        if (first.size() < 2 || first.size() > mostFileColumns + 1 || 2 * numbers >= first.size()) {
            continue;
        }
        LineSplitter below = lines;
        const std::vector<std::string> names = withRowsBelow(first, below, isKnown);
        const auto known = std::min<std::size_t>(4, static_cast<std::size_t>(std::ranges::count_if(names, isKnown)));
        const double likelihood = static_cast<double>(known) +
                                  2.5 * shareThatFits(below, names.size(), std::max(names.size(), row.cells.size())) -
                                  (row.isMarked() ? 0.4 : 0) - (isBlankSeparated(separator) ? 0.2 : 0);
        if (likelihood > best.likelihood && known >= best.known + (isSettled ? 1 : 0) && (known > 1 || !sawNumbers)) {
            best = {names, first, separator, likelihood, known};
        }
    }
    return best;
}

} // namespace

std::vector<std::string> asHeadings(RawRow row, char separator) {
    if (row.isMarked() &&
        (row.cells[0].size() > 1 || isBlankSeparated(separator))) { // many programs write the heading as a comment
        row.cells[0] =
            trimmed(row.cells[0].substr(std::min(row.cells[0].find_first_not_of("#%/!"), row.cells[0].size())));
    }
    if (isBlankSeparated(separator)) {
        std::erase(row.cells, "");
        rejoinUnits(row.cells);
    }
    row.cells.resize(row.width());
    for (std::string& cell : row.cells) {
        cell = replaced(replaced(replaced(std::move(cell), "\n", " "), "（", "("), "）", ")");
    }
    return row.cells;
}

std::vector<std::string> withRowsBelow(std::vector<std::string> first, LineSplitter& below, const Recogniser& isKnown) {
    constexpr int mostRows = 3;
    for (int count = 0; count < mostRows; ++count) {
        LineSplitter ahead = below;
        const std::optional<std::vector<std::string>> cells = nextWords(ahead);
        if (cells && takeUnits(first, *cells)) {
            below = ahead;
            break;
        }
        if (!cells || (isBlankSeparated(below.separator()) && cells->size() != first.size()) ||
            isTitleOver(first, *cells, isKnown) || !takeWords(first, *cells, isKnown)) {
            break;
        }
        below = ahead;
    }
    return first;
}

HeadingRows findHeading(std::string_view text, const std::vector<char>& separators, const Recogniser& isKnown) {
    HeadingRows best;
    for (const char separator : separators) {
        HeadingRows found = findWith(text, separator, isKnown);
        if (found.likelihood > best.likelihood) {
            best = std::move(found);
        }
    }
    return best;
}

} // namespace dewline
