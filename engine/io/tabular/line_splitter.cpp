#include "engine/io/tabular/line_splitter.h"

#include "engine/units/parsing.h"

#include <algorithm>

namespace dewline {

Message RawRow::name() const {
    return sheet != nullptr ? Message::tr("%1 of sheet “%2”", line, *sheet) : Message::literal(std::to_string(line));
}

const std::string& RawRow::cell(std::size_t column) const {
    static const std::string none;
    return column < cells.size() ? cells[column] : none;
}

std::size_t RawRow::width() const {
    const auto last = std::find_if(cells.rbegin(), cells.rend(), [](const std::string& one) { return !one.empty(); });
    return static_cast<std::size_t>(last.base() - cells.begin());
}

bool RawRow::isBlank() const {
    return std::ranges::all_of(cells, [](const std::string& one) {
        return one.find_first_not_of(one.size() > 2 ? "-=_+: " : "") == std::string::npos;
    });
}

bool RawRow::isMarked() const {
    const std::string& first = cell(0);
    const bool isSpreadsheetError =
        first.starts_with("#N/A") || (first.starts_with('#') && (first.ends_with('!') || first.ends_with('?')) &&
                                      first.find(' ') == std::string::npos);
    return (first.starts_with('#') && !isSpreadsheetError) || first.starts_with("//") || first.starts_with('%') ||
           first.starts_with('!');
}

bool looksNumeric(const std::string& cell) {
    const auto [digits, rest] = splitNumberAndUnit(cell);
    return (rest.empty() || rest == "%") && digits.find_first_of("0123456789") != std::string_view::npos;
}

bool LineSplitter::readQuoted(std::string& cell) {
    std::size_t at = _text.find_first_not_of(' ', _offset);
    if (at == std::string_view::npos || _text[at] != '"') {
        return false;
    }
    // A quote that is never closed is a character like any other; the window keeps that search linear.
    const std::string_view window = _separator == sheetCells ? _text : _text.substr(0, at + 40'000);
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
        _line += _separator == sheetCells ? 0 : static_cast<std::size_t>(std::ranges::count(cell, '\n'));
        _offset = end;
        return true;
    }
}

void LineSplitter::readPlain(std::string& cell) {
    const auto isSpace = [&](std::size_t i) { return i < _text.size() && (_text[i] == ' ' || _text[i] == '\t'); };
    const auto separates = [&](std::size_t i) {
        return isBlankSeparated(_separator)
                   ? isSpace(i) && (_separator == anyBlanks || _text[i] == '\t' || isSpace(i + 1))
                   : _text[i] == _separator;
    };
    const std::size_t start = std::min(_offset, _text.size());
    while (_offset < _text.size() && _text[_offset] != '\n' && !separates(_offset)) {
        ++_offset;
    }
    cell = _text.substr(start, _offset - start);
}

bool LineSplitter::next(RawRow& row) {
    if (_offset >= _text.size()) {
        return false;
    }
    row.line = ++_line;
    row.cells.clear();
    row.stored.clear();
    const auto at = [&](std::size_t i) { return i < _text.size() ? _text[i] : '\n'; };
    do {
        while (isBlankSeparated(_separator) && (at(_offset) == ' ' || at(_offset) == '\t')) {
            ++_offset;
        }
        std::string cell;
        const bool isQuoted = readQuoted(cell);
        if (!isQuoted) {
            readPlain(cell);
        }
        const std::string_view content = trimmed(cell);
        const bool isGuarded = _separator != sheetCells && content.size() > 1 && content[0] == '\'' &&
                               std::string_view("=+-@").find(content[1]) != std::string_view::npos;
        if (row.cells.size() <= mostFileColumns) {
            row.cells.emplace_back(content.substr(isGuarded ? 1 : 0));
            row.stored.insert(row.stored.end(), _separator == sheetCells ? 1 : 0, !isQuoted);
        }
    } while (at(_offset++) != '\n');
    return true;
}

} // namespace dewline
