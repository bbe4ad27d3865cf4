#pragma once

#include "engine/units/parsing.h"

#include <functional>

namespace dewline {

inline constexpr std::size_t mostFileRows = 2'000'000;
inline constexpr std::size_t mostFileColumns = 1000;

struct RawRow {
    std::size_t line = 0; ///< From 1, as an editor or a spreadsheet counts.
    std::vector<std::string> cells;
};

/// A table as people save it, in text or in a workbook, with its separator, heading and comments found.
/// The rows stay one piece of text, and are split as they are read.
class RawTable {
public:
    /// Tells a heading of the expected kind from titles and remarks.
    using Recogniser = std::function<bool(std::string_view heading)>;

    RawTable(std::string bytes, const Recogniser& isKnownHeading);

    /// A unit in a second row has been added in brackets.
    [[nodiscard]] const std::vector<std::string>& headings() const { return _headings; }

    /// What the numbers of one column show, else those of the other `columns`, about their decimal sign.
    [[nodiscard]] std::vector<DecimalSign> decimalSigns(const std::vector<std::size_t>& columns) const;
    /// Throws if the row's cells cannot be matched with the headings.
    void checkShape(const RawRow& row) const;
    /// Empty for a blank cell. Anything else that is not a number is an Error that names row and column.
    [[nodiscard]] std::optional<double> number(const RawRow& row, std::size_t column, DecimalSign sign) const;
    [[nodiscard]] Message place(const RawRow& row, std::size_t column) const;

    class Cursor {
    public:
        explicit Cursor(const RawTable& table)
            : Cursor(table._text, table._separator, table._start, table._startLine) {}
        /// Passes over blank rows and comments. False at the end.
        bool next(RawRow& row);

    private:
        friend class RawTable;
        Cursor(std::string_view text, char separator, std::size_t offset, std::size_t line)
            : _text(text), _separator(separator), _offset(offset), _line(line) {}
        bool nextLine(RawRow& row);
        bool readQuoted(std::string& cell);
        std::string_view _text;
        char _separator;
        std::size_t _offset;
        std::size_t _line;
    };

private:
    [[nodiscard]] double findHeading(char separator, const Recogniser& isKnownHeading);
    static double shareThatFits(Cursor below, char separator, std::size_t names, std::size_t cells);
    void takeUnitRow();

    std::string _text;
    char _separator = ',';
    std::size_t _start = 0;
    std::size_t _startLine = 0;
    std::vector<std::string> _headings;
};

} // namespace dewline
