#pragma once

#include "engine/io/files.h"
#include "engine/tables/table.h"

namespace dewline {

struct Code;

/// What a sheet can hold, and what Dewline can read again.
inline constexpr std::size_t mostWorkbookRows = 1'000'000;
inline constexpr std::size_t mostWorkbookCells = 12'000'000;

void requireFitsWorkbook(std::size_t rows, std::size_t columns);

/// Writes a workbook in a temporary folder, a piece at a time, so that memory does not grow with its rows.
class WorkbookWriter {
public:
    explicit WorkbookWriter(const Units& units);
    WorkbookWriter(const WorkbookWriter&) = delete;
    WorkbookWriter& operator=(const WorkbookWriter&) = delete;
    ~WorkbookWriter();

    /// On a sheet of its own.
    void addTable(const Table& table);
    /// The table's rows, below those of the last.
    void addRows(const Table& table);
    /// Sheets of live formulas.
    void addCode(const Code& code);
    /// Adds a sheet that says where all comes from. It hands the bytes over only once it has found them whole.
    void finish(const std::function<void(std::string_view)>& write);

private:
    class Book;

    void note(const std::string& line);
    [[nodiscard]] Units unitsOf(const Table& table) const;

    std::unique_ptr<Book> _book;
    Units _units;
    std::vector<std::string> _notes;
};

std::string toWorkbook(const std::vector<Table>& tables, const Units& units, const Code* code = nullptr);

} // namespace dewline
