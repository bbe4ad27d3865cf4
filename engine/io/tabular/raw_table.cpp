#include "engine/io/tabular/raw_table.h"

#include "engine/io/text_decoding.h"

#include <algorithm>

namespace dewline {
namespace {

/// Where each of `wanted` stands among `names`. Empty unless they are the same but for their order.
std::optional<std::vector<std::size_t>> orderOf(const std::vector<std::string>& wanted,
                                                std::vector<std::string> names) {
    std::vector<std::size_t> order;
    std::ranges::transform(names, names.begin(), lowered);
    for (const std::string& name : names.size() == wanted.size() ? wanted : std::vector<std::string>()) {
        const auto found = std::ranges::find(names, lowered(name));
        if (found == names.end()) {
            return std::nullopt;
        }
        *found = "\n"; // no heading has that
        order.push_back(static_cast<std::size_t>(found - names.begin()));
    }
    return order.empty() ? std::nullopt : std::optional(order);
}

/// Whether the row's first cell is one of `labels`, which stand between bars.
bool isLabelled(const RawRow& row, std::string_view labels) {
    const std::string& first = row.cell(0);
    if (first.empty() || first.size() > 24 || looksNumeric(first)) {
        return false;
    }
    return labels.find("|" + replaced(replaced(lowered(first), ":", ""), ".", "") + "|") != std::string_view::npos;
}

/// A sum of temperatures is no state, and their mean was never measured.
bool isTotal(const RawRow& row) {
    return isLabelled(row, "|total|totals|grand total|subtotal|sum|average|averages|avg|mean|median|std dev|stdev|"
                           "standard deviation|summe|gesamt|gesamtsumme|zwischensumme|mittelwert|durchschnitt|"
                           "standardabweichung|suma|total general|promedio|合计|总计|小计|平均|平均值|");
}

/// It may sum up the columns, or name a real case.
bool isExtreme(const RawRow& row) {
    return isLabelled(row, "|min|max|minimum|maximum|mínimo|máximo|最小值|最大值|");
}

bool isMissingValue(const std::string& cell) {
    static constexpr std::array<std::string_view, 12> words{"",   "-",   "--",   "---",  "–",         "—",
                                                            "na", "n/a", "#n/a", "null", "undefined", "infinite"};
    return cell.empty() || (cell.size() < 10 && !looksNumeric(cell) && std::ranges::count(words, lowered(cell)) > 0);
}

} // namespace

/// Goes through one sheet, and decides what each of its rows is.
class RawTable::Survey {
public:
    Survey(RawTable& table, std::size_t sheet, const Recogniser& isKnown)
        : _table(table), _sheet(sheet), _isKnown(isKnown), _lines(table._sheets[sheet].text, table._heading.separator) {
        _row.sheet = table._sheets.size() > 1 ? &table._sheets[sheet].name : nullptr;
    }

    /// False if the sheet does not have the table's headings.
    bool run() {
        for (LineSplitter before = _lines; _lines.next(_row); before = _lines) {
            if (_row.isBlank()) {
                continue;
            }
            const bool wasInRun = std::exchange(_isInRun, false);
            if (takeHeading()) {
                continue;
            }
            if (_order && !isComment() && !isTotal(_row)) {
                takeData(before, wasInRun);
            } else {
                passOver();
            }
        }
        if (_sawHeading) {
            report();
        }
        return _sawHeading;
    }

private:
    [[nodiscard]] bool looksLikeHeading(const std::vector<std::string>& cells) const {
        constexpr std::ptrdiff_t enough = 40;
        std::vector<std::string> filled(cells.begin(), cells.begin() + std::min(std::ssize(cells), enough));
        std::erase(filled, "");
        std::ranges::sort(filled);
        filled.erase(std::unique(filled.begin(), filled.end()), filled.end());
        const auto known = static_cast<std::size_t>(std::ranges::count_if(filled, _isKnown));
        return known > 1 && 3 * known >= filled.size();
    }

    /// Headings come again, in any order. Other headings end the table: their units or their columns differ.
    bool takeHeading() {
        const HeadingRows& heading = _table._heading;
        const bool hasNumber = std::ranges::any_of(_row.cells, looksNumeric);
        if (hasNumber && _order && _row.cell(1) != heading.firstRow[1]) {
            return false;
        }
        const std::vector<std::string> first = asHeadings(_row, heading.separator);
        const auto asFirst = orderOf(heading.firstRow, first);
        if (!asFirst && (hasNumber || !looksLikeHeading(first))) {
            return false;
        }
        LineSplitter below = _lines;
        const std::vector<std::string> names = withRowsBelow(first, below, _isKnown);
        const auto order = asFirst && names == first && _sawHeading ? asFirst : orderOf(heading.names, names);
        if (!order || order->size() != heading.names.size()) {
            _order.reset();
            _isUnderOtherHeading = true;
            return false;
        }
        _lines = below;
        _order = std::ranges::is_sorted(*order) ? 0 : _table._orders.size();
        _table._orders.insert(_table._orders.end(), *_order > 0 ? 1 : 0, *order);
        _sawHeading = true;
        return true;
    }

    /// A marked row is data if it has the shape of data, unless the mark is there to take a number out.
    [[nodiscard]] bool isComment() const {
        if (!_row.isMarked()) {
            return false;
        }
        const std::string& heading = _table.headings()[0];
        const std::size_t width = _table.headings().size();
        const auto numbers = std::count_if(_row.cells.begin() + 1, _row.cells.end(), looksNumeric);
        const bool fits = isBlankSeparated(_lines.separator())
                              ? _row.width() == width && numbers > 0
                              : _row.width() <= width && numbers >= (_row.cells.size() >= width ? 1 : 2);
        return !fits || (heading.find_first_of("[(/") != std::string::npos && _isKnown(heading));
    }

    void takeData(const LineSplitter& before, bool continues) {
        if (!continues) {
            _table._runs.push_back({_sheet, before.offset(), 0, before.line(), _order.value_or(0)});
        }
        _table._runs.back().end = _lines.offset();
        _isInRun = true;
        ++_table._rowCount;
        if (isExtreme(_row)) {
            _extremes.add(_row);
        }
        _table.arrange(_row, _table._runs.back().order);
        for (std::size_t i = 0; i < std::min(_row.cells.size(), _table._isFilled.size()); ++i) {
            const std::string& cell = _row.cells[i];
            _table._isFilled[i] = _table._isFilled[i] || !cell.empty();
            const std::size_t mark = cell.find_first_of(".,");
            if (mark == std::string::npos || _row.isStored(i)) {
                continue;
            }
            const auto sign = static_cast<unsigned>(cell[mark] == '.' ? DecimalSign::Point : DecimalSign::Comma);
            if (((_table._signsShown[i] & sign) == 0 || mark != cell.find_last_of(".,")) && looksNumeric(cell)) {
                _table._signsShown[i] |= static_cast<unsigned>(decimalSignShown(cell));
            }
        }
        const auto holdsRow = [&](const std::string& cell) {
            return static_cast<std::size_t>(std::ranges::count(cell, _lines.separator())) + 1 >=
                   _table.headings().size();
        };
        if (_lines.line() > _row.line && std::ranges::any_of(_row.cells, holdsRow)) {
            _table._account.remark(
                Message::tr("A quotation mark joins the lines %1 to %2 into one row.", _row.line, _lines.line()));
        }
    }

    void passOver() {
        constexpr std::size_t longestPreamble = 200;
        const bool isData = !_row.isMarked() && std::ranges::count_if(_row.cells, looksNumeric) > 1;
        if (_order) {
            (isTotal(_row) ? _totals : _comments).add(_row);
            return;
        }
        (_isUnderOtherHeading ? _foreign : _above).add(_row);
        _losesData = _losesData || (isData && (_isUnderOtherHeading || _row.width() == _table.headings().size()));
        if (!_sawHeading && _preamble.size() < longestPreamble) {
            _preamble.push_back(_row);
        }
    }

    void report() {
        Account& account = _table._account;
        account.leaveOut(_above, Message::tr("Rows above the headings, which are no data: %1.", _above.text()));
        account.leaveOut(_comments, Message::tr("Rows that are comments: %1.", _comments.text()));
        account.leaveOut(
            _foreign,
            Message::tr("Rows under other headings, which were not read: %1. Give them a file or a sheet of their own.",
                        _foreign.text()));
        account.leaveOut(_totals, Message::tr("Rows that are totals or averages: %1.", _totals.text()));
        if (_extremes.size() > 0) {
            account.remark(
                Message::tr("Rows labelled as a minimum or maximum, which were read as data: %1.", _extremes.text()));
        }
        _table._passesOverData = _table._passesOverData || _losesData;
        if (_table._preamble.empty()) {
            _table._preamble = std::move(_preamble);
        }
    }

    RawTable& _table;
    std::size_t _sheet;
    const Recogniser& _isKnown;
    LineSplitter _lines;
    RawRow _row;
    std::optional<std::size_t> _order; ///< Empty while the rows are not under the table's headings.
    bool _sawHeading = false, _isUnderOtherHeading = false, _isInRun = false, _losesData = false;
    RowSet _above, _comments, _totals, _extremes, _foreign;
    std::vector<RawRow> _preamble;
};

void RawTable::loadSheets(std::string bytes, const ReadOptions& options) {
    const bool inWorkbook = isWorkbook(bytes);
    if (!(inWorkbook ? options.encoding : options.sheet).empty()) {
        throw Error(Cause::BadInput, inWorkbook ? Message::tr("A workbook needs no --encoding.")
                                                : Message::tr("It is no workbook, and so has no sheets."));
    }
    if (inWorkbook) {
        _sheets = readSheets(bytes, options.sheet, _account);
        return;
    }
    DecodedText decoded = decode(std::move(bytes), options.encoding);
    if (decoded.isGuessed) {
        _account.remark(
            Message::tr("It was read as Windows-1252; if letters look wrong, name its encoding with --encoding."));
    }
    if (static_cast<std::size_t>(std::ranges::count(decoded.text, '\n')) > mostFileRows + searchedRows) {
        throw Error(Cause::File,
                    Message::tr("It has more than %1 rows, the most that can be read; split it.", mostFileRows));
    }
    _sheets.push_back({{}, std::move(decoded.text)});
}

RawTable::RawTable(std::string bytes, const Recogniser& isKnownHeading, const ReadOptions& options) {
    const std::vector<char> separators =
        isWorkbook(bytes) ? std::vector{sheetCells} : std::vector{'\t', ';', ',', '|', wideBlanks, anyBlanks};
    loadSheets(std::move(bytes), options);
    for (std::size_t i = 0; i < _sheets.size() && _heading.known < 2; ++i) {
        HeadingRows found = findHeading(_sheets[i].text, separators, isKnownHeading);
        if (found.likelihood > _heading.likelihood || found.known > 1) {
            _heading = std::move(found);
        }
    }
    if (_heading.likelihood <= 0) {
        throw Error(Cause::File, Message::tr("It has no row of column headings, such as “T [°C]” and “p [bar]”."));
    }
    if (headings().size() > mostFileColumns) {
        throw Error(Cause::File,
                    Message::tr("It has more than %1 columns, the most that can be read.", mostFileColumns));
    }
    _signsShown.resize(headings().size());
    _isFilled.resize(headings().size());
    std::vector<std::string> read;
    std::vector<std::string> others;
    for (std::size_t i = 0; i < _sheets.size(); ++i) {
        (Survey(*this, i, isKnownHeading).run() ? read : others).push_back("“" + _sheets[i].name + "”");
    }
    _spansSheets = read.size() > 1;
    if (_spansSheets) {
        _account.remark(Message::tr("Sheets with the same headings, read as one table: %1.", Message::list(read)));
    }
    if (!others.empty()) {
        _account.remark(
            Message::tr("Sheets without these headings, which were not read: %1. --sheet names the one to read.",
                        Message::list(others)));
    }
}

void RawTable::arrange(RawRow& row, std::size_t order) const {
    const std::vector<std::size_t>& places = _orders[order];
    if (places.empty() || (isBlankSeparated(_heading.separator) && row.width() < places.size())) {
        return;
    }
    const RawRow given = row;
    row.cells.resize(std::max(row.cells.size(), places.size()));
    row.stored.resize(row.cells.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        row.cells[i] = given.cell(places[i]);
        row.stored[i] = given.isStored(places[i]);
    }
}

bool RawTable::Cursor::next(RawRow& row) {
    do {
        while (!_lines.next(row)) {
            if (_nextRun == _table._runs.size()) {
                return false;
            }
            const Run& run = _table._runs[_nextRun++];
            _lines = {std::string_view(_table._sheets[run.sheet].text).substr(0, run.end), _table._heading.separator,
                      run.begin, run.lineBefore};
        }
    } while (row.isBlank());
    const Run& run = _table._runs[_nextRun - 1];
    row.sheet = _table._spansSheets ? &_table._sheets[run.sheet].name : nullptr;
    _table.arrange(row, run.order);
    return true;
}

std::vector<DecimalSign> RawTable::decimalSigns(const std::vector<std::size_t>& columns) const {
    unsigned anywhere = 0;
    for (const std::size_t column : columns) {
        anywhere |= _signsShown.at(column);
    }
    std::vector<DecimalSign> signs;
    for (const unsigned own : _signsShown) {
        const unsigned evidence = own != 0 ? own : anywhere;
        signs.push_back(evidence == 3 ? DecimalSign::Unknown : static_cast<DecimalSign>(evidence));
    }
    return signs;
}

void RawTable::checkShape(const RawRow& row) const {
    const std::size_t width = row.width();
    if (width > headings().size() || (isBlankSeparated(_heading.separator) && width < headings().size())) {
        throw Error(Cause::File, Message::tr("Row %1 has %2 cells for %3 headings, so it is not clear which is which.",
                                             row.name(), width, headings().size()));
    }
}

Message RawTable::place(const RawRow& row, std::size_t column) const {
    return Message::tr("Row %1, column “%2”", row.name(), excerpt(headings().at(column)));
}

Message RawTable::columnName(std::size_t column) const {
    const std::string& heading = headings().at(column);
    return Message::literal(heading.empty() ? std::to_string(column + 1) : "“" + excerpt(heading) + "”");
}

std::optional<double> RawTable::number(const RawRow& row, std::size_t column, DecimalSign sign,
                                       const Unit* unit) const {
    const std::string& cell = row.cell(column);
    if (isMissingValue(cell)) {
        return std::nullopt;
    }
    if (row.isStored(column) && cell.starts_with('=')) {
        throw Error(
            Cause::File,
            Message::tr(
                "%1 is a formula with no stored value; open the workbook in a spreadsheet program, and save it.",
                place(row, column)));
    }
    sign = row.isStored(column) ? DecimalSign::Point : sign;
    std::optional<double> value;
    try {
        value = readNumber(cell, sign);
        if (!value && unit != nullptr) {
            const auto [digits, symbol] = splitNumberAndUnit(cell);
            const Unit* own = symbol.empty() ? nullptr : findUnit(unit->dimension, symbol);
            value = own == unit || (own != nullptr && own->dimension == Dimension::Fraction) ? readNumber(digits, sign)
                                                                                             : std::nullopt;
            value = value && own != nullptr ? std::optional(*value * (own->scale / unit->scale)) : std::nullopt;
        }
    } catch (const Error& error) {
        throw Error(error.cause(), Message::list({place(row, column), error.message()}, ": "));
    }
    if (!value) {
        throw Error(Cause::BadInput,
                    Message::tr("%1: “%2” is not a finite number.", place(row, column), excerpt(cell)));
    }
    return value;
}

} // namespace dewline
