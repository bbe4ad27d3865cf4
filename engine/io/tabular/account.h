#pragma once

#include "engine/io/tabular/line_splitter.h"

namespace dewline {

/// Rows of a file, as runs of neighbours.
class RowSet {
public:
    /// In the file's order.
    void add(const RawRow& row);
    void add(const RowSet& others);

    [[nodiscard]] std::size_t size() const { return _size; }
    [[nodiscard]] bool contains(std::size_t line, const std::string& sheet = {}) const;
    /// "1–3, 7", cut short after some runs.
    [[nodiscard]] Message text() const;

private:
    struct Run {
        std::string sheet;
        std::size_t first, last;
    };

    std::vector<Run> _runs;
    std::size_t _size = 0;
};

Message failedRows(std::size_t count, const Message& firstError);

/// What became of a file. Each of its rows, columns and sheets was used or is named here, as is all that was assumed.
class Account {
public:
    void use(std::size_t rows = 1) { _usedRows += rows; }
    void leaveOut(const RawRow& row, const Message& reason);
    /// `reason` names them.
    void leaveOut(const RowSet& rows, const Message& reason);
    /// The same remark is made once.
    void remark(const Message& remark);

    [[nodiscard]] std::size_t usedRows() const { return _usedRows; }
    [[nodiscard]] const RowSet& unusedRows() const { return _unused; }
    /// Empty if all was used as it stood.
    [[nodiscard]] Messages lines() const;

private:
    std::size_t _usedRows = 0;
    RowSet _unused, _unexplained;
    Messages _remarks, _reasons;
    std::size_t _moreRemarks = 0;
};

} // namespace dewline
