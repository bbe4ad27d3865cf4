#include "engine/io/raw_table.h"

#include "engine/io/files.h"
#include "engine/io/workbook_reader.h"

#include <algorithm>

namespace dewline {
namespace {

constexpr char anyBlanks = ' ';
constexpr char wideBlanks = '\v'; ///< Two blanks or more, so that a heading may hold single ones.
constexpr std::size_t searchedRows = 300;

bool isBlankSeparated(char separator) {
    return separator == anyBlanks || separator == wideBlanks;
}

bool isComment(const RawRow& row) {
    const std::string& first = row.cells.front();
    const bool isSpreadsheetError = first.starts_with("#N/A") || (first.starts_with('#') && first.ends_with('!') &&
                                                                  first.find(' ') == std::string::npos);
    return (first.starts_with('#') && !isSpreadsheetError) || first.starts_with("//") || first.starts_with('%') ||
           first.starts_with('!');
}

bool isBlank(const RawRow& row) {
    const auto isRule = [](const std::string& cell) {
        return cell.find_first_not_of(cell.size() > 2 ? "-=_+: " : "") == std::string::npos;
    };
    return std::all_of(row.cells.begin(), row.cells.end(), isRule);
}

bool looksNumeric(const std::string& cell) {
    const auto [digits, rest] = splitNumberAndUnit(cell);
    return rest.empty() && digits.find_first_of("0123456789") != std::string_view::npos;
}

std::size_t filledWidth(const std::vector<std::string>& cells) {
    return static_cast<std::size_t>(
        std::find_if(cells.rbegin(), cells.rend(), [](const std::string& cell) { return !cell.empty(); }).base() -
        cells.begin());
}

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

std::vector<std::string> asHeadings(RawRow row, char separator) {
    if (isComment(row)) { // many programs write the heading as a comment
        row.cells[0] =
            trimmed(row.cells[0].substr(std::min(row.cells[0].find_first_not_of("#%/!"), row.cells[0].size())));
    }
    if (isBlankSeparated(separator)) {
        std::erase(row.cells, "");
        rejoinUnits(row.cells);
    }
    row.cells.resize(filledWidth(row.cells));
    for (std::string& cell : row.cells) {
        std::replace(cell.begin(), cell.end(), '\n', ' ');
    }
    return row.cells;
}

} // namespace

bool RawTable::Cursor::readQuoted(std::string& cell) {
    std::size_t at = _text.find_first_not_of(' ', _offset);
    if (at == std::string_view::npos || _text[at] != '"') {
        return false;
    }
    // A quote that is never closed is a character like any other; the window keeps that search linear.
    const std::string_view window = _text.substr(0, at + 40'000);
    for (++at;;) {
        const std::size_t quote = window.find('"', at);
        if (quote == std::string_view::npos) {
            return false;
        }
        cell.append(window.substr(at, quote - at));
        at = quote + 1;
        if (at < window.size() && window[at] == '"') {
            cell += window[at++];
            continue;
        }
        const std::size_t end =
            isBlankSeparated(_separator) ? at : std::min(_text.find_first_not_of(' ', at), _text.size());
        if (end < _text.size() && _text[end] != '\n' &&
            _text[end] != (isBlankSeparated(_separator) ? ' ' : _separator)) {
            return false;
        }
        _line += static_cast<std::size_t>(std::count(cell.begin(), cell.end(), '\n'));
        _offset = end;
        return true;
    }
}

bool RawTable::Cursor::nextLine(RawRow& row) {
    if (_offset >= _text.size()) {
        return false;
    }
    row.line = ++_line;
    row.cells.clear();
    const auto at = [&](std::size_t i) { return i < _text.size() ? _text[i] : '\n'; };
    const auto isSpace = [&](std::size_t i) { return at(i) == ' ' || at(i) == '\t'; };
    const auto endsCell = [&](std::size_t i) {
        const bool separates = isBlankSeparated(_separator)
                                   ? isSpace(i) && (_separator == anyBlanks || at(i) == '\t' || isSpace(i + 1))
                                   : at(i) == _separator;
        return separates || at(i) == '\n';
    };
    do {
        while (isBlankSeparated(_separator) && isSpace(_offset)) {
            ++_offset;
        }
        std::string cell;
        if (!readQuoted(cell)) {
            const std::size_t start = _offset;
            while (!endsCell(_offset)) {
                ++_offset;
            }
            cell = _text.substr(start, _offset - start);
        }
        std::string_view content = trimmed(cell);
        const bool isGuarded = content.size() > 1 && content[0] == '\'' &&
                               std::string_view("=+-@").find(content[1]) != std::string_view::npos;
        if (row.cells.size() <= mostFileColumns) {
            row.cells.emplace_back(content.substr(isGuarded ? 1 : 0));
        }
    } while (at(_offset++) != '\n');
    return true;
}

bool RawTable::Cursor::next(RawRow& row) {
    while (nextLine(row)) {
        if (!isBlank(row) && !isComment(row)) {
            return true;
        }
    }
    return false;
}

/// Of the next few rows, those that hold numbers and are as wide as a heading of so many names and cells.
double RawTable::shareThatFits(Cursor below, char separator, std::size_t names, std::size_t cells) {
    double fitting = 0;
    double following = 0;
    for (RawRow data; following < 8 && below.next(data); ++following) {
        const std::size_t width = filledWidth(data.cells);
        const bool fits = isBlankSeparated(separator) ? width == names : data.cells.size() > 1 && width <= cells;
        fitting += fits && std::any_of(data.cells.begin(), data.cells.end(), looksNumeric) ? 1 : 0;
    }
    return fitting / std::max(following, 1.0);
}

/// Takes the likeliest heading for this separator, and returns how likely that is.
double RawTable::findHeading(char separator, const Recogniser& isKnownHeading) {
    _separator = separator;
    _headings.clear();
    double best = 0;
    double bestKnown = 0;
    bool sawNumbers = false;
    Cursor cursor(std::string_view(_text).substr(0, 1'000'000), separator, 0, 0);
    RawRow row;
    for (std::size_t count = 0; count < searchedRows && cursor.nextLine(row); ++count) {
        const std::vector<std::string> headings = asHeadings(row, separator);
        const auto numbers = static_cast<std::size_t>(std::count_if(headings.begin(), headings.end(), looksNumeric));
        sawNumbers = sawNumbers || (numbers > 1 && !isComment(row));
        if (headings.size() < 2 || 2 * numbers >= headings.size()) {
            continue;
        }
        const auto known = static_cast<double>(std::count_if(headings.begin(), headings.end(), isKnownHeading));
        const double score = std::min(known, 4.0) +
                             2.5 * shareThatFits(cursor, separator, headings.size(), row.cells.size()) -
                             (isComment(row) ? 0.4 : 0) - (isBlankSeparated(separator) ? 0.2 : 0);
        if (score > best && (known >= bestKnown) && (known > 1 || !sawNumbers)) {
            best = score;
            bestKnown = std::min(known, 4.0);
            _headings = headings;
            _start = cursor._offset;
            _startLine = cursor._line;
        }
    }
    return best;
}

void RawTable::takeUnitRow() {
    Cursor cursor(*this);
    RawRow row;
    while (cursor.nextLine(row) && isBlank(row)) {
    }
    if (!row.cells.empty() && isComment(row)) {
        row.cells[0] = trimmed(row.cells[0].substr(1));
        if (isBlankSeparated(_separator)) {
            std::erase(row.cells, "");
        }
    }
    std::transform(row.cells.begin(), row.cells.end(), row.cells.begin(), withoutBrackets);
    const auto isRealUnit = [](const std::string& cell) { return !cell.empty() && cell != "-" && isUnit(cell); };
    if (std::any_of(row.cells.begin(), row.cells.end(), looksNumeric) ||
        std::none_of(row.cells.begin(), row.cells.end(), isRealUnit)) {
        return;
    }
    for (std::size_t i = 0; i < std::min(row.cells.size(), _headings.size()); ++i) {
        _headings[i] += row.cells[i].empty() ? "" : " [" + row.cells[i] + "]";
    }
    _start = cursor._offset;
    _startLine = cursor._line;
}

RawTable::RawTable(std::string bytes, const Recogniser& isKnownHeading) {
    const bool isWorkbook = bytes.starts_with("PK\x03\x04");
    _text = isWorkbook ? workbookAsText(bytes, isKnownHeading) : decodeText(std::move(bytes));
    if (static_cast<std::size_t>(std::count(_text.begin(), _text.end(), '\n')) > mostFileRows + searchedRows) {
        throw Error(Cause::File,
                    Message::tr("It has more than %1 rows, the most that can be read; split it.", mostFileRows));
    }
    char likeliest = '\t';
    double best = 0;
    for (const char separator :
         isWorkbook ? std::vector<char>() : std::vector{'\t', ';', ',', '|', wideBlanks, anyBlanks}) {
        const double score = findHeading(separator, isKnownHeading);
        likeliest = score > best ? separator : likeliest;
        best = std::max(best, score);
    }
    if (findHeading(likeliest, isKnownHeading) <= 0) {
        throw Error(Cause::File, Message::tr("It has no row of column headings, such as “T [°C]” and “p [bar]”."));
    }
    if (_headings.size() > mostFileColumns) {
        throw Error(Cause::File,
                    Message::tr("It has more than %1 columns, the most that can be read.", mostFileColumns));
    }
    takeUnitRow();
}

std::vector<DecimalSign> RawTable::decimalSigns(const std::vector<std::size_t>& columns) const {
    std::vector<unsigned> shown(_headings.size()); // one bit for each DecimalSign
    unsigned anywhere = 0;
    RawRow row;
    for (Cursor cursor(*this); cursor.next(row);) {
        for (const std::size_t column : columns) {
            if (column < row.cells.size() && looksNumeric(row.cells[column])) {
                anywhere |= shown[column] |= static_cast<unsigned>(decimalSignShown(row.cells[column]));
            }
        }
    }
    std::vector<DecimalSign> signs;
    for (const unsigned own : shown) {
        const unsigned evidence = own != 0 ? own : anywhere;
        signs.push_back(evidence == 3 ? DecimalSign::Unknown : static_cast<DecimalSign>(evidence));
    }
    return signs;
}

void RawTable::checkShape(const RawRow& row) const {
    const std::size_t width = filledWidth(row.cells);
    if (width > _headings.size() || (isBlankSeparated(_separator) && width < _headings.size())) {
        throw Error(Cause::File, Message::tr("Row %1 has %2 cells for %3 headings, so it is not clear which is which.",
                                             row.line, width, _headings.size()));
    }
}

Message RawTable::place(const RawRow& row, std::size_t column) const {
    return Message::tr("Row %1, column “%2”", row.line, excerpt(_headings.at(column)));
}

std::optional<double> RawTable::number(const RawRow& row, std::size_t column, DecimalSign sign) const {
    static constexpr std::array<std::string_view, 8> blanks{"", "-", "–", "—", "na", "n/a", "#n/a", "null"};
    if (column >= row.cells.size() ||
        (row.cells[column].size() < 5 && std::count(blanks.begin(), blanks.end(), lowered(row.cells[column])) > 0)) {
        return std::nullopt;
    }
    std::optional<double> value;
    try {
        value = readNumber(row.cells[column], sign);
    } catch (const Error& error) {
        throw Error(error.cause(), Message::list({place(row, column), error.message()}, ": "));
    }
    if (!value) {
        throw Error(Cause::BadInput,
                    Message::tr("%1: “%2” is not a finite number.", place(row, column), excerpt(row.cells[column])));
    }
    return value;
}

} // namespace dewline
