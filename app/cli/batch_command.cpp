#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/export/pictures.h"
#include "app/export/table_pages.h"
#include "engine/io/batch.h"
#include "engine/io/files.h"
#include "engine/io/tabular/state_columns.h"
#include "engine/io/workbooks/workbook_writer.h"

namespace dewline {
namespace {

constexpr std::size_t rowsPerPiece = 250;
constexpr std::size_t cellsPerRound = 300'000;

/// Reads, computes and writes a round of rows at a time, so that memory does not grow with the output.
class BatchRun {
public:
    BatchRun(const RawTable& table, const Batch& batch, const Arguments& arguments)
        : _cursor(table), _batch(batch), _format(formatOf(arguments)), _units(arguments.units()),
          _table(batch.emptyTable()), _csv(_table, _units, csvStyleOf(arguments)), _file(arguments.text("output")),
          _paper(pictureSizeOf(arguments).paper) {
        if (_format == "xlsx") {
            requireFitsWorkbook(table.rowCount(), _table.columns.size());
            _workbook.emplace(_units);
        } else if (_format == "pdf") {
            requirePrintable(table.rowCount() * _table.columns.size());
        }
    }

    /// Returns the number of rows that failed.
    std::size_t run() {
        _file.write(_format == "json" ? "[" : (_format == "csv" ? _csv.heading() : ""));
        std::vector<Piece> finished;
        for (std::vector<Piece> current = readRound(); !current.empty();) {
            std::vector<Piece> next;
            // Writing the round before and reading the one after are tasks too, so that no core waits for them.
            Work().forEach(current.size() + 2, [&](std::size_t i) {
                if (i == 0) {
                    writeRound(std::move(finished));
                } else if (i == 1) {
                    next = readRound();
                } else {
                    compute(current[i - 2]);
                }
            });
            finished = std::exchange(current, std::move(next));
        }
        writeRound(std::move(finished));
        _file.write(_format == "json" ? "\n]\n" : "");
        if (_workbook) {
            writeToWorkbook();
            _workbook->finish([this](std::string_view bytes) { _file.write(bytes); });
        }
        _file.write(_format == "pdf" ? tablePdfBytes({_table}, _units, _paper) : "");
        _file.commit();
        return _failures;
    }

    [[nodiscard]] const Message& firstFailure() const { return _firstFailure; }

private:
    struct Piece {
        std::vector<BatchRow> rows;
        std::string text;
        std::vector<std::vector<Cell>> cells;
        Messages failures;
    };

    std::vector<Piece> readRound() {
        std::vector<Piece> pieces;
        for (RawRow row;
             (pieces.size() < _piecesPerRound || pieces.back().rows.size() < rowsPerPiece) && _cursor.next(row);) {
            if (pieces.empty() || pieces.back().rows.size() == rowsPerPiece) {
                pieces.emplace_back().rows.reserve(rowsPerPiece);
            }
            pieces.back().rows.push_back({std::move(row), {}, {}, {}, {}});
            row = {};
        }
        return pieces;
    }

    void compute(Piece& piece) const {
        _batch.compute(piece.rows);
        for (const BatchRow& row : piece.rows) {
            if (!row.state) {
                piece.failures.push_back(row.error);
            }
            if (_format == "json") {
                JsonWriter json(0);
                _batch.writeJson(json, row);
                piece.text.append(",\n  ").append(json.text());
            } else if (_format == "csv") {
                _csv.appendRow(_batch.cells(row), _units, piece.text);
            } else {
                piece.cells.push_back(_batch.cells(row));
            }
        }
        piece.rows = {};
    }

    void writeToWorkbook() {
        std::exchange(_hasWritten, true) ? _workbook->addRows(_table) : _workbook->addTable(_table);
        _table.rows.clear();
    }

    void writeRound(std::vector<Piece> pieces) {
        for (Piece& piece : pieces) {
            write(piece);
            if (_workbook) {
                writeToWorkbook();
            }
        }
        if (_format == "text" && !pieces.empty()) {
            _file.write(toText(_table, _units, &_widths));
            _table.rows.clear();
        }
    }

    void write(Piece& piece) {
        _file.write(
            std::string_view(piece.text).substr(_format == "json" && !std::exchange(_hasWritten, true) ? 1 : 0));
        std::move(piece.cells.begin(), piece.cells.end(), std::back_inserter(_table.rows));
        _firstFailure = _failures == 0 && !piece.failures.empty() ? piece.failures.front() : _firstFailure;
        _failures += piece.failures.size();
    }

    RawTable::Cursor _cursor;
    const Batch& _batch;
    std::string _format;
    Units _units;
    Table _table;
    CsvWriter _csv;
    OutputFile _file;
    std::optional<WorkbookWriter> _workbook;
    QPageSize::PageSizeId _paper;
    std::size_t _piecesPerRound = std::max<std::size_t>(2, cellsPerRound / rowsPerPiece / _table.columns.size());
    std::vector<std::size_t> _widths;
    bool _hasWritten = false;
    std::size_t _failures = 0;
    Message _firstFailure;
};

int runBatch(Arguments& arguments) {
    arguments.requireWords(1, 1, Message::literal("dewline batch points.csv --fluid R410A"));
    if (isPictureFormat(formatOf(arguments)) && formatOf(arguments) != "pdf") {
        refusePicture();
    }
    if (formatOf(arguments) == "c" || formatOf(arguments) == "python") {
        refuseCode();
    }
    BatchOptions options{arguments.has("fluid") ? std::optional(arguments.fluid(arguments.text("fluid")))
                                                : std::nullopt,
                         arguments.model(),
                         arguments.reference(),
                         arguments.has("given") ? givenNames(arguments.text("given")) : std::vector<std::string>(),
                         arguments.basis(),
                         arguments.units()};
    options.ownModels = arguments.session() != nullptr ? arguments.session()->workspace.models() : options.ownModels;
    const std::string& path = arguments.words[0];
    const auto table = tableOf(arguments, path, isKnownHeading);
    const Batch batch = naming(path, [&] { return Batch(*table, arguments.catalogue(), options); });
    if (options.fluid && !batch.namesFluids()) {
        arguments.requirePairsIn({*options.fluid});
    }
    if (arguments.units().isMolar() && (batch.namesFluids() || table->spansSheets())) {
        throw Error(Cause::BadInput,
                    Message::tr("Molar units need one fluid for all rows; use --fluid in place of a fluid column."));
    }
    BatchRun run(*table, batch, arguments);
    tellAccount(batch.account(), path, arguments);
    const std::size_t failures = run.run();
    if (failures > 0) {
        tell(failedRows(failures, run.firstFailure()), arguments.units());
    }
    return failures > 0 || table->passesOverData() ? 1 : 0;
}

} // namespace

Command batchCommand() {
    return {"batch",
            "Look up every row of a table",
            "A CSV, TSV, text or .xlsx file, or - for standard input",
            {{"fluid", "For rows that name none"},
             {"given", "The two quantities or columns to use, such as T,p or T_suction,p_suction"}},
            runBatch};
}

} // namespace dewline
