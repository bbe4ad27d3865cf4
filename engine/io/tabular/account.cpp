#include "engine/io/tabular/account.h"

#include <algorithm>

namespace dewline {
namespace {

constexpr std::size_t mostReasons = 20;
constexpr std::size_t mostRemarks = 1200; ///< Room for one on every column.
constexpr std::size_t mostRuns = 30;

} // namespace

void RowSet::add(const RawRow& row) {
    const std::string sheet = row.sheet != nullptr ? *row.sheet : "";
    if (!_runs.empty() && _runs.back().last + 1 == row.line && _runs.back().sheet == sheet) {
        ++_runs.back().last;
    } else {
        _runs.push_back({sheet, row.line, row.line});
    }
    ++_size;
}

void RowSet::add(const RowSet& others) {
    _runs.insert(_runs.end(), others._runs.begin(), others._runs.end());
    _size += others._size;
}

bool RowSet::contains(std::size_t line, const std::string& sheet) const {
    return std::ranges::any_of(
        _runs, [&](const Run& run) { return run.sheet == sheet && line >= run.first && line <= run.last; });
}

Message RowSet::text() const {
    Messages parts;
    for (std::size_t i = 0; i < std::min(_runs.size(), mostRuns); ++i) {
        const Run& run = _runs[i];
        const std::string lines =
            std::to_string(run.first) + (run.last > run.first ? "–" + std::to_string(run.last) : "");
        parts.push_back(run.sheet.empty() ? Message::literal(lines)
                                          : Message::tr("%1 of sheet “%2”", lines, run.sheet));
    }
    parts.insert(parts.end(), _runs.size() > mostRuns ? 1 : 0, Message::literal("…"));
    return Message::list(parts);
}

Message failedRows(std::size_t count, const Message& firstError) {
    return Message::tr("Rows that failed: %1 in all. The first: %2", count, firstError);
}

void Account::leaveOut(const RawRow& row, const Message& reason) {
    _unused.add(row);
    if (_reasons.size() < mostReasons) {
        _reasons.push_back(reason);
    } else {
        _unexplained.add(row);
    }
}

void Account::leaveOut(const RowSet& rows, const Message& reason) {
    if (rows.size() > 0) {
        _unused.add(rows);
        remark(reason);
    }
}

void Account::remark(const Message& remark) {
    if (_remarks.size() < mostRemarks) {
        addOnce(_remarks, {remark});
    } else {
        ++_moreRemarks;
    }
}

Messages Account::lines() const {
    Messages lines = _reasons;
    if (_unexplained.size() > 0) {
        lines.push_back(Message::tr("Rows that were left out as well: %1.", _unexplained.text()));
    }
    lines.insert(lines.end(), _remarks.begin(), _remarks.end());
    if (_moreRemarks > 0) {
        lines.push_back(Message::tr("Skipped as well: %1 more.", _moreRemarks));
    }
    if (_unused.size() > 0) {
        lines.push_back(Message::tr("Rows used: %1; left out: %2.", _usedRows, _unused.size()));
    }
    return lines;
}

} // namespace dewline
