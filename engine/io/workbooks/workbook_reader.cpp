#include "engine/io/workbooks/workbook_reader.h"

#include "engine/core/keyed.h"
#include "engine/io/files.h"
#include "engine/io/workbooks/archive.h"
#include "engine/io/workbooks/cell_formats.h"
#include "engine/units/parsing.h"

#include <charconv>
#include <map>

namespace dewline {
namespace {

std::size_t wholeNumber(const std::string& text) {
    std::size_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

bool isTrue(const std::string& attribute) {
    return attribute == "1" || attribute == "true";
}

/// What the workbook says of itself.
struct Contents {
    struct Entry {
        std::string name, path;
        bool isHidden;
    };

    std::vector<Entry> sheets;
    bool countsFrom1904 = false;
    bool isUncalculated = false; ///< Libraries that write formulas ask for this, and store zero or nothing for them.

    explicit Contents(Archive& archive) {
        std::map<std::string, std::string> targets;
        walkXml(archive.open("xl/_rels/workbook.xml.rels"), [&](const XmlElement& element) {
            const std::string target = element.attribute("Target");
            targets[element.attribute("Id")] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        });
        walkXml(archive.open("xl/workbook.xml"), [&](const XmlElement& element) {
            if (element.name == "sheet") {
                sheets.push_back({unescaped(element.attribute("name")), targets[element.attribute("id")],
                                  element.attribute("state").ends_with("idden")});
            }
            countsFrom1904 = countsFrom1904 || (element.name == "workbookPr" && isTrue(element.attribute("date1904")));
            isUncalculated = isUncalculated || isTrue(element.attribute("fullCalcOnLoad"));
        });
        if (sheets.empty()) {
            Archive::refuseAsDamaged();
        }
    }

    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> result;
        std::ranges::transform(sheets, std::back_inserter(result), &Entry::name);
        return result;
    }

    [[nodiscard]] const Entry& sheet(const std::string& wanted) const {
        const auto named =
            std::ranges::find(sheets, lowered(wanted), [](const Entry& one) { return lowered(one.name); });
        const std::size_t number = wanted == std::to_string(wholeNumber(wanted)) ? wholeNumber(wanted) : 0;
        if (named == sheets.end() && (number == 0 || number > sheets.size())) {
            refuseKey(wanted, names());
        }
        return named != sheets.end() ? *named : sheets[number - 1];
    }
};

std::vector<std::string> sharedStrings(Archive& archive) {
    std::vector<std::string> strings;
    std::string pieces;
    std::size_t size = 0;
    walkXml(archive.open("xl/sharedStrings.xml"), [&](const XmlElement& element) {
        if (element.name == "t" && !element.isInside("rPh")) {
            pieces += element.text;
        } else if (element.name == "si") {
            strings.push_back(std::exchange(pieces, {}));
        }
        size += element.text.size() + 4;
        if (size > largestFile) {
            Archive::refuseAsLarge();
        }
    });
    return strings;
}

std::vector<CellFormat> formatsByStyle(Archive& archive) {
    std::map<std::size_t, std::string> codes;
    std::vector<CellFormat> formats;
    walkXml(archive.open("xl/styles.xml"), [&](const XmlElement& element) {
        const std::size_t id = wholeNumber(element.attribute("numFmtId")) % 100'000;
        if (element.name == "numFmt" && element.isInside("numFmts")) {
            codes[id] = element.attribute("formatCode").substr(0, 255);
        } else if (element.name == "xf" && element.isInside("cellXfs")) {
            formats.push_back(cellFormatOf(static_cast<int>(id), codes[id]));
        }
    });
    return formats;
}

class SheetReader {
public:
    SheetReader(Archive& archive, const Contents& contents)
        : _archive(archive), _contents(contents), _strings(sharedStrings(archive)), _formats(formatsByStyle(archive)) {}

    std::string read(const std::string& path) {
        _row = 0;
        walkXml(_archive.open(path), [&](const XmlElement& element) {
            if (element.name == "v" || (element.name == "t" && !element.isInside("rPh"))) {
                _value += element.text;
                _hasValue = true;
            } else if (element.name == "f") {
                _formula = "=" + element.text;
            } else if (element.name == "c") {
                addCell(element);
            } else if (element.name == "row") {
                addRow(wholeNumber(element.attribute("r")));
            }
        });
        _earlierSize += _text.size();
        _formula.clear(); // of a rule below the cells
        return std::exchange(_text, {});
    }

private:
    std::string contentOf(const XmlElement& cell) {
        std::string value = std::exchange(_value, {});
        std::string formula = std::exchange(_formula, {});
        const std::string type = cell.attribute("t");
        const bool hasValue = std::exchange(_hasValue, false) && (!value.empty() || type == "str");
        if (!formula.empty() && (!hasValue || (_contents.isUncalculated && value == "0"))) {
            std::ranges::replace(formula, '\n', ' ');
            return formula;
        }
        if (type == "s") {
            value = wholeNumber(value) < _strings.size() && hasValue ? _strings[wholeNumber(value)] : "";
        } else if (type == "b") {
            value = value == "0" ? "FALSE" : "TRUE";
        }
        const std::optional<double> number =
            type.empty() || type == "n" ? readNumber(value, DecimalSign::Point) : std::nullopt;
        if (!number) {
            return value.empty() ? "" : "\"" + replaced(unescaped(value), "\"", "\"\"") + "\"";
        }
        const std::size_t style = wholeNumber(cell.attribute("s"));
        return cellText(*number, style < _formats.size() ? _formats[style] : CellFormat::Number,
                        _contents.countsFrom1904);
    }

    void addCell(const XmlElement& cell) {
        std::size_t column = 0;
        for (const char letter : cell.attribute("r")) {
            column = letter >= 'A' && letter <= 'Z'
                         ? std::min(26 * column + static_cast<std::size_t>(letter - 'A' + 1), mostFileColumns + 1)
                         : column;
        }
        const std::string content = contentOf(cell);
        _column = std::min(std::max(_column + 1, column), mostFileColumns + 1);
        if (!content.empty()) {
            _line.append(_column - 1 - std::exchange(_separators, _column - 1), sheetCells).append(content);
        }
        if (_earlierSize + _text.size() + _line.size() >
            largestFile) { // one long shared string can be used a million times
            Archive::refuseAsLarge();
        }
    }

    void addRow(std::size_t number) {
        number = std::max(number, _row + 1);
        if (number > mostFileRows || _earlierSize + _text.size() > largestFile) {
            Archive::refuseAsLarge();
        }
        _text.append(number - _row - 1, '\n').append(std::exchange(_line, {})).append({sheetCells, '\n'});
        _row = number;
        _column = _separators = 0;
    }

    Archive& _archive;
    const Contents& _contents;
    std::vector<std::string> _strings;
    std::vector<CellFormat> _formats;
    std::string _text, _line, _value, _formula;
    bool _hasValue = false;
    std::size_t _row = 0, _column = 0, _separators = 0, _earlierSize = 0;
};

} // namespace

bool isWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

std::vector<std::string> sheetNames(const std::string& bytes) {
    Archive archive(bytes);
    return Contents(archive).names();
}

std::vector<SheetText> readSheets(const std::string& bytes, const std::string& wanted, Account& account) {
    Archive archive(bytes);
    const Contents contents(archive);
    SheetReader reader(archive, contents);
    std::vector<SheetText> sheets;
    for (const Contents::Entry& entry : wanted.empty() ? contents.sheets : std::vector{contents.sheet(wanted)}) {
        if (entry.isHidden && wanted.empty()) {
            account.remark(Message::tr("The sheet “%1” is hidden, and was not read.", entry.name));
        } else if (std::string text = reader.read(entry.path);
                   text.find_first_not_of(std::string{sheetCells, '\n'}) != std::string::npos) {
            sheets.push_back({entry.name, std::move(text)});
        }
    }
    return sheets;
}

} // namespace dewline
