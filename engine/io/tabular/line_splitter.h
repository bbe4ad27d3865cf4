#pragma once

#include "engine/core/message.h"

namespace dewline {

inline constexpr std::size_t mostFileRows = 2'000'000;
inline constexpr std::size_t mostFileColumns = 1000;

/// Separators besides single characters.
inline constexpr char anyBlanks = ' ';
inline constexpr char wideBlanks = '\v'; ///< Two blanks or more, so that a heading may hold single ones.
/// A workbook's sheet, as text: its cells are parted by this, and only its texts are in quotes.
inline constexpr char sheetCells = '\x1f';

struct RawRow {
    std::size_t line = 0; ///< From 1, as an editor or a spreadsheet counts.
    std::vector<std::string> cells;
    const std::string* sheet = nullptr; ///< Null unless several sheets are read.
    /// In a workbook, which cells are no texts: numbers with a decimal point, and formulas without a value.
    std::vector<bool> stored = {};

    /// Its number, with its sheet.
    [[nodiscard]] Message name() const;
    [[nodiscard]] bool isStored(std::size_t column) const { return column < stored.size() && stored[column]; }
    [[nodiscard]] const std::string& cell(std::size_t column) const;
    /// Up to its last cell that is not empty.
    [[nodiscard]] std::size_t width() const;
    /// Empty, or a rule of dashes.
    [[nodiscard]] bool isBlank() const;
    /// Whether it begins as a comment does. A label may too.
    [[nodiscard]] bool isMarked() const;
};

bool looksNumeric(const std::string& cell);

inline bool isBlankSeparated(char separator) {
    return separator == anyBlanks || separator == wideBlanks;
}

/// Cuts a text into rows of cells. A copy remembers the place.
class LineSplitter {
public:
    LineSplitter(std::string_view text, char separator, std::size_t offset = 0, std::size_t line = 0)
        : _text(text), _separator(separator), _offset(offset), _line(line) {}

    /// False at the end.
    bool next(RawRow& row);

    [[nodiscard]] char separator() const { return _separator; }
    [[nodiscard]] std::size_t offset() const { return _offset; }
    /// The last one that was read.
    [[nodiscard]] std::size_t line() const { return _line; }

private:
    bool readQuoted(std::string& cell);
    void readPlain(std::string& cell);

    std::string_view _text;
    char _separator;
    std::size_t _offset;
    std::size_t _line;
};

} // namespace dewline
