#include "engine/io/workbooks/workbook_writer.h"

#include "engine/code/source_text.h"
#include "engine/io/table_writers.h"
#include "engine/io/workbooks/cell_formats.h"
#include "engine/io/workbooks/formula_sheet.h"
#include "engine/io/workbooks/workbook_check.h"

#include <QFile>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <map>

namespace dewline {
namespace {

void requireWritten(bool succeeded) {
    if (!succeeded) {
        throw Error(Cause::File, Message::tr("The workbook could not be made; the temporary folder may be full."));
    }
}

} // namespace

class WorkbookWriter::Book {
public:
    Book() : _path(_folder.filePath("table.xlsx").toStdString()) {
        requireWritten(_folder.isValid());
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        std::string folder = _folder.path().toStdString();
        options.tmpdir = folder.data();
        _book.reset(workbook_new_opt(_path.c_str(), &options));
        requireWritten(_book != nullptr);
        _bold = workbook_add_format(_book.get());
        format_set_bold(_bold);
    }

    void addTable(const Table& table, const Units& units, const std::string& name) {
        lxw_worksheet* sheet = _tableSheet = addSheet(name);
        _tableRows = 0;
        worksheet_freeze_panes(sheet, 1, 0);
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            const std::string heading = table.shownHeading(i, units);
            std::size_t widest = heading.size();
            for (std::size_t row = 0; row < std::min<std::size_t>(table.rows.size(), 50); ++row) {
                widest = std::max(widest, table.shown(row, i, units).size());
            }
            const auto column = static_cast<lxw_col_t>(i);
            worksheet_set_column(sheet, column, column, std::clamp(static_cast<double>(widest + 2), 12.0, 45.0),
                                 nullptr);
            writeText(sheet, 0, column, heading, _bold);
        }
    }

    void addRows(const Table& table, const Units& units) {
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            ++_tableRows;
            for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(table.columns.size()); ++column) {
                const Cell& cell = table.rows[row][column];
                if (cell.isNumber()) {
                    count(worksheet_write_number(_tableSheet, _tableRows, column,
                                                 units.fromSi({cell.number(), table.columns[column].dimension}),
                                                 formatLike(table.shown(row, column, units))));
                } else if (cell.text() != nullptr) {
                    writeText(_tableSheet, _tableRows, column, units.say(*cell.text()), nullptr);
                }
            }
        }
    }

    void addNotes(const std::string& name, const std::vector<std::string>& lines) {
        lxw_worksheet* sheet = addSheet(name);
        worksheet_set_column(sheet, 0, 0, 110, nullptr);
        for (lxw_row_t row = 0; row < lines.size(); ++row) {
            writeText(sheet, row, 0, lines[row], nullptr);
        }
    }

    void addFormulas(const FormulaSheet& formulas, bool isOnView) {
        lxw_worksheet* sheet = addSheet(formulas.name);
        lxw_format* input = workbook_add_format(_book.get());
        format_set_bg_color(input, 0xfff4cc);
        lxw_format* working = workbook_add_format(_book.get());
        format_set_font_color(working, 0x8a939e);
        const std::size_t shown = formulas.inputs + formulas.results;
        worksheet_freeze_panes(sheet, 1, static_cast<lxw_col_t>(formulas.inputs));
        worksheet_set_column(sheet, 0, static_cast<lxw_col_t>(shown - 1), 19, nullptr);
        for (std::size_t i = 0; i < formulas.cells.size(); ++i) {
            writeText(sheet, 0, static_cast<lxw_col_t>(i), formulas.cells[i].heading, i < shown ? _bold : working);
        }
        for (lxw_row_t row = 1; row <= formulas.cells.front().values.size(); ++row) {
            for (std::size_t i = 0; i < formulas.cells.size(); ++i) {
                const FormulaSheet::Cell& cell = formulas.cells[i];
                writeFormula(sheet, row, static_cast<lxw_col_t>(i), cell,
                             i < formulas.inputs ? input : (i < shown ? nullptr : working));
            }
        }
        if (isOnView) {
            worksheet_activate(sheet);
        }
    }

    void addConstants(const Program& program) {
        lxw_worksheet* sheet = addSheet(std::string(constantsSheet));
        worksheet_set_column(sheet, 0, 1, 30, nullptr);
        for (lxw_row_t row = 0; const Program::Constant& constant : program.constants) {
            writeText(sheet, row, 0, constant.name, _bold);
            writeText(sheet, row, 1, constant.remark, nullptr);
            for (lxw_col_t column = 2; const double value : constant.values) {
                count(worksheet_write_number(sheet, row, column++, value, nullptr));
            }
            ++row;
        }
    }

    void close(const std::function<void(std::string_view)>& write) {
        requireWritten(workbook_close(_book.release()) == LXW_NO_ERROR && isWholeWorkbook(_path, _cells));
        QFile file(QString::fromStdString(_path));
        requireWritten(file.open(QIODevice::ReadOnly));
        if (std::max(_textSize, static_cast<std::size_t>(file.size())) > largestFile) {
            throw Error(
                Cause::BadInput,
                Message::tr("The workbook would hold more than %1 MB, and could not be read again; write CSV instead.",
                            largestFile / 1'000'000));
        }
        while (!file.atEnd()) {
            const QByteArray piece = file.read(1 << 20);
            requireWritten(!piece.isEmpty());
            write({piece.data(), static_cast<std::size_t>(piece.size())});
        }
    }

private:
    /// `size` is that of the cell as the reader holds it; most numbers have some sixteen digits.
    void count(lxw_error result, std::size_t size = 16) {
        requireWritten(result == LXW_NO_ERROR);
        ++_cells;
        _textSize += size + 3;
    }

    /// A cell keeps all its digits, and shows as many as the window does.
    lxw_format* formatLike(const std::string& shown) {
        const std::size_t sign = shown.find_first_of(".,");
        if (sign == std::string::npos || shown.find_first_not_of("0123456789", sign + 1) != std::string::npos) {
            return nullptr;
        }
        const std::size_t decimals = shown.size() - sign - 1;
        lxw_format*& format = _byDecimals[decimals];
        if (format == nullptr) {
            format = workbook_add_format(_book.get());
            format_set_num_format(format, ("0." + std::string(decimals, '0')).c_str());
        }
        return format;
    }

    /// A name that a sheet cannot have gives way to a numbered one.
    lxw_worksheet* addSheet(const std::string& name) {
        const bool isValid = !name.empty() && workbook_validate_sheet_name(_book.get(), name.c_str()) == LXW_NO_ERROR;
        lxw_worksheet* sheet = workbook_add_worksheet(_book.get(), isValid ? name.c_str() : nullptr);
        requireWritten(sheet != nullptr);
        return sheet;
    }

    /// With its value, for a reader that does not calculate.
    void writeFormula(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const FormulaSheet::Cell& cell,
                      lxw_format* format) {
        const double value = cell.values[row - 1];
        const std::string formula = replaced(cell.formula, "#", std::to_string(row + 1));
        if (formula.empty()) {
            count(worksheet_write_number(sheet, row, column, value, format));
        } else if (std::isfinite(value)) {
            count(worksheet_write_formula_num(sheet, row, column, formula.c_str(), format, value));
        } else {
            count(worksheet_write_formula_str(sheet, row, column, formula.c_str(), format, "#N/A"));
        }
    }

    void writeText(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, std::string text, lxw_format* format) {
        // The library takes a text of the form <r>…</r> for its own markup.
        text += text.starts_with("<r>") && text.ends_with("</r>") ? " " : "";
        const lxw_error result =
            text.empty() ? LXW_NO_ERROR
                         : worksheet_write_string(sheet, row, column, escaped(wellFormed(text)).c_str(), format);
        if (result == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED) {
            throw Error(Cause::BadInput,
                        Message::tr("“%1” is too long for a workbook's cell; write CSV instead.", excerpt(text)));
        }
        if (!text.empty()) {
            count(result, text.size());
        }
    }

    QTemporaryDir _folder;
    std::string _path;
    std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> _book{nullptr, workbook_close};
    lxw_worksheet* _tableSheet = nullptr;
    lxw_row_t _tableRows = 0;
    std::size_t _cells = 0, _textSize = 0;
    lxw_format* _bold = nullptr;
    std::map<std::size_t, lxw_format*> _byDecimals;
};

void requireFitsWorkbook(std::size_t rows, std::size_t columns) {
    if (rows > mostWorkbookRows || rows * columns > mostWorkbookCells) {
        throw Error(
            Cause::BadInput,
            Message::tr("A workbook can take %1 rows and %2 cells, and this has %3 rows of %4; write CSV instead.",
                        mostWorkbookRows, mostWorkbookCells, rows, columns));
    }
}

WorkbookWriter::WorkbookWriter(const Units& units) : _book(std::make_unique<Book>()), _units(units) {
    _units.readsVacuum = false; // a column of cells holds one unit
}

WorkbookWriter::~WorkbookWriter() = default;

void WorkbookWriter::note(const std::string& line) {
    if (std::ranges::count(_notes, line) == 0) {
        _notes.push_back(line);
    }
}

Units WorkbookWriter::unitsOf(const Table& table) const {
    return _units.forMolarMass(table.origin.molarMass);
}

void WorkbookWriter::addTable(const Table& table) {
    requireFitsWorkbook(table.rows.size(), table.columns.size());
    const Units own = unitsOf(table);
    _book->addTable(table, own, own.say(table.title));
    _book->addRows(table, own);
    if (_notes.empty()) {
        note(own.say(table.title));
    }
    for (const std::string& line : originLines(table.origin, own)) {
        note(line);
    }
    for (const Message& warning : table.origin.warnings) {
        note(own.say(warning));
    }
}

void WorkbookWriter::addRows(const Table& table) {
    _book->addRows(table, unitsOf(table));
}

void WorkbookWriter::addCode(const Code& code) {
    const std::vector<FormulaSheet> sheets = formulaSheets(code);
    for (const FormulaSheet& sheet : sheets) {
        _book->addFormulas(sheet, &sheet == sheets.data());
    }
    _book->addConstants(code.program);
    const auto add = [this](const std::string& line) { note(line); };
    std::ranges::for_each(code.heading, add);
    note("Type into the yellow cells, and copy a whole row for more states. Outside its range, a result is #N/A.");
    for (const Routine& routine : code.program.routines) {
        note(routine.meaning ? describe(routine, "") : "");
    }
    std::ranges::for_each(code.program.remarks, add);
}

void WorkbookWriter::finish(const std::function<void(std::string_view)>& write) {
    _book->addNotes(_units.say(Message::tr("About")), _notes);
    _book->close(write);
}

std::string toWorkbook(const std::vector<Table>& tables, const Units& units, const Code* code) {
    WorkbookWriter writer(units);
    for (const Table& table : tables) {
        writer.addTable(table);
    }
    if (code != nullptr) {
        writer.addCode(*code);
    }
    std::string bytes;
    writer.finish([&](std::string_view piece) { bytes += piece; });
    return bytes;
}

} // namespace dewline
