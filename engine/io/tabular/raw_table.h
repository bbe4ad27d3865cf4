#pragma once

#include "engine/io/tabular/account.h"
#include "engine/io/tabular/heading_rows.h"
#include "engine/io/workbooks/workbook_reader.h"
#include "engine/units/parsing.h"

namespace dewline {

struct ReadOptions {
    std::string encoding = {}; ///< Of a text. If empty, it is detected.
    std::string sheet = {};    ///< Of a workbook, by name or number. If empty, all that have the same headings.
};

/// A table as people save it, in text or in a workbook, with its separator, headings and comments found.
/// The rows stay pieces of text, and are split as they are read.
class RawTable {
public:
    RawTable(std::string bytes, const Recogniser& isKnownHeading, const ReadOptions& options = {});
    RawTable(const RawTable&) = delete; // rows point to its sheets' names
    RawTable& operator=(const RawTable&) = delete;
    ~RawTable() = default;

    [[nodiscard]] const std::vector<std::string>& headings() const { return _heading.names; }
    [[nodiscard]] std::size_t rowCount() const { return _rowCount; }
    [[nodiscard]] bool isEmptyColumn(std::size_t column) const { return !_isFilled.at(column); }
    /// What stands above the headings.
    [[nodiscard]] const std::vector<RawRow>& preamble() const { return _preamble; }
    [[nodiscard]] bool spansSheets() const { return _spansSheets; }
    /// All that a Cursor passes over. Whoever reads the rows goes on with a copy.
    [[nodiscard]] const Account& account() const { return _account; }
    /// Whether that includes rows of numbers on a sheet that is read.
    [[nodiscard]] bool passesOverData() const { return _passesOverData; }

    /// What the numbers of one column show, else those of the other `columns`, about their decimal sign.
    [[nodiscard]] std::vector<DecimalSign> decimalSigns(const std::vector<std::size_t>& columns) const;
    /// Throws if the row's cells cannot be matched with the headings.
    void checkShape(const RawRow& row) const;
    /// In the column's `unit`, which the cell may repeat. Empty for a blank cell. Anything else that is not a number is
    /// an Error that names row and column.
    [[nodiscard]] std::optional<double> number(const RawRow& row, std::size_t column, DecimalSign sign,
                                               const Unit* unit = nullptr) const;
    [[nodiscard]] Message place(const RawRow& row, std::size_t column) const;
    /// "Column “T [K]”", or its number if it has no heading.
    [[nodiscard]] Message columnName(std::size_t column) const;

    class Cursor {
    public:
        explicit Cursor(const RawTable& table) : _table(table) {}
        /// The next row of data, with its cells in the order of the headings. False at the end.
        bool next(RawRow& row);

    private:
        const RawTable& _table;
        std::size_t _nextRun = 0;
        LineSplitter _lines{{}, ','};
    };

private:
    class Survey;

    /// Rows of data with nothing but blank ones between them.
    struct Run {
        std::size_t sheet, begin, end, lineBefore;
        std::size_t order; ///< An index into _orders.
    };

    void loadSheets(std::string bytes, const ReadOptions& options);
    void arrange(RawRow& row, std::size_t order) const;

    std::vector<SheetText> _sheets;
    HeadingRows _heading;
    std::vector<Run> _runs;
    /// For each heading, the cell that holds it. Empty where they are in order.
    std::vector<std::vector<std::size_t>> _orders{{}};
    std::vector<RawRow> _preamble;
    std::vector<unsigned> _signsShown; ///< For each column, a bit for each DecimalSign.
    std::vector<bool> _isFilled;
    std::size_t _rowCount = 0;
    bool _spansSheets = false, _passesOverData = false;
    Account _account;
};

/// Runs `action`, and puts the row before any Error of it.
template <typename Action>
auto inRow(const RawRow& row, const Action& action) {
    try {
        return action();
    } catch (const Error& error) {
        throw Error(error.cause(), Message::tr("Row %1: %2", row.name(), error.message()));
    }
}

} // namespace dewline
