#include "engine/io/workbook_reader.h"

#include "engine/io/files.h"
#include "engine/io/raw_table.h"
#include "engine/io/xml.h"

#include <QDateTime>
#include <QTimeZone>
#include <zip.h>

#include <map>

namespace dewline {
namespace {

[[noreturn]] void refuseAsDamaged() {
    throw Error(Cause::File, Message::tr("It is not an .xlsx workbook, or it is damaged."));
}

[[noreturn]] void refuseAsLarge() {
    throw Error(Cause::File,
                Message::tr("Unpacked, the workbook has more than %1 MB or %2 rows, the most that can be read.",
                            largestFile / 1'000'000, mostFileRows));
}

class Archive {
public:
    explicit Archive(const std::string& bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        _archive.reset(source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!_archive) {
            zip_source_free(source);
            refuseAsDamaged();
        }
    }

    /// Empty if there is no such entry. The sizes that the archive states may lie, so the bytes are counted too.
    std::string read(const std::string& name) {
        zip_stat_t stated;
        if (zip_stat(_archive.get(), name.c_str(), ZIP_FL_NOCASE, &stated) != 0) {
            return {};
        }
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(zip_fopen_index(_archive.get(), stated.index, 0),
                                                                      zip_fclose);
        std::string bytes;
        std::vector<char> buffer(1 << 16);
        for (zip_int64_t count = 1; count != 0;) {
            if (stated.size > largestFile || _unpacked > largestFile) {
                refuseAsLarge();
            }
            count = entry ? zip_fread(entry.get(), buffer.data(), buffer.size()) : -1;
            if (count < 0) {
                refuseAsDamaged();
            }
            bytes.append(buffer.data(), static_cast<std::size_t>(count));
            _unpacked += static_cast<std::size_t>(count);
        }
        return bytes;
    }

private:
    std::unique_ptr<zip_t, void (*)(zip_t*)> _archive{nullptr, zip_discard};
    std::size_t _unpacked = 0;
};

std::vector<std::string> sheetPaths(Archive& archive) {
    std::map<std::string, std::string> targets;
    walkXml(archive.read("xl/_rels/workbook.xml.rels"), [&](const XmlElement& element) {
        const std::string target = element.attribute("Target");
        targets[element.attribute("Id")] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
    });
    std::vector<std::string> paths;
    walkXml(archive.read("xl/workbook.xml"), [&](const XmlElement& element) {
        if (element.name == "sheet" && !element.attribute("state").ends_with("idden")) {
            paths.push_back(targets[element.attribute("id")]);
        }
    });
    return paths;
}

std::vector<std::string> sharedStrings(Archive& archive) {
    std::vector<std::string> strings;
    std::string pieces;
    walkXml(archive.read("xl/sharedStrings.xml"), [&](const XmlElement& element) {
        if (element.name == "t" && !element.isInside("rPh")) {
            pieces += element.text;
        } else if (element.name == "si") {
            strings.push_back(std::exchange(pieces, {}));
        }
    });
    return strings;
}

/// For each cell style, whether it shows a number as a date or a time.
std::vector<bool> dateStyles(Archive& archive) {
    std::map<int, bool> ownFormats;
    std::vector<bool> styles;
    walkXml(archive.read("xl/styles.xml"), [&](const XmlElement& element) {
        const int format = QByteArray::fromStdString(element.attribute("numFmtId")).toInt();
        if (element.name == "numFmt") {
            const std::string code = lowered(element.attribute("formatCode"));
            ownFormats[format] = code.find("yy") != std::string::npos || code.find("h:m") != std::string::npos;
        } else if (element.name == "xf" && element.isInside("cellXfs")) {
            styles.push_back((format >= 14 && format <= 22) || ownFormats[format]);
        }
    });
    return styles;
}

class SheetReader {
public:
    SheetReader(Archive& archive, const RawTable::Recogniser& isKnownHeading)
        : _strings(sharedStrings(archive)), _dateStyles(dateStyles(archive)), _isKnownHeading(isKnownHeading) {}

    std::string read(const std::string& xml) {
        _text.clear();
        _row = _knownHeadings = 0;
        walkXml(xml, [&](const XmlElement& element) {
            if (element.name == "v" || (element.name == "t" && !element.isInside("rPh"))) {
                _value += element.text;
            } else if (element.name == "c") {
                addCell(element);
            } else if (element.name == "row") {
                addRow(QByteArray::fromStdString(element.attribute("r")).toULongLong());
            }
        });
        return std::move(_text);
    }

    [[nodiscard]] bool sawKnownHeadings() const { return _knownHeadings > 1; }

private:
    std::string contentOf(const XmlElement& cell) {
        std::string value = std::exchange(_value, {});
        const std::string type = cell.attribute("t");
        if (type == "s") {
            const std::size_t index = QByteArray::fromStdString(value).toULongLong();
            value = index < _strings.size() ? _strings[index] : "";
        }
        if (!type.empty() && type != "n") {
            _knownHeadings += _row < 300 && _isKnownHeading(value) ? 1 : 0;
            return type == "b" ? std::string(value == "0" ? "FALSE" : "TRUE")
                               : "\"" + replaced(value, "\"", "\"\"") + "\"";
        }
        const std::size_t style = QByteArray::fromStdString(cell.attribute("s")).toULongLong();
        const double days = QByteArray::fromStdString(value).toDouble();
        if (style < _dateStyles.size() && _dateStyles[style] && !value.empty() && days >= 0 && days < 3e6) {
            const QDateTime moment =
                QDateTime(QDate(1899, 12, 30), QTime(0, 0), QTimeZone::utc()).addSecs(std::llround(days * 86400));
            return moment.toString(days < 1 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss").toStdString();
        }
        // A stored number always has a decimal point; a fourth decimal keeps 1.234 from ever passing for a thousand.
        return value.find('.') != std::string::npos && decimalSignShown(value) == DecimalSign::Unknown ? value + "0"
                                                                                                       : value;
    }

    void addCell(const XmlElement& cell) {
        std::size_t column = 0;
        for (const char letter : cell.attribute("r")) {
            column = letter >= 'A' && letter <= 'Z'
                         ? std::min(26 * column + static_cast<std::size_t>(letter - 'A' + 1), mostFileColumns + 1)
                         : column;
        }
        const std::string content = contentOf(cell);
        _column = std::max(_column + 1, column);
        if (!content.empty()) {
            _line.append(_column - 1 - std::exchange(_tabs, _column - 1), '\t').append(content);
        }
        if (_text.size() + _line.size() > largestFile) { // one long shared string can be used a million times
            refuseAsLarge();
        }
    }

    void addRow(std::size_t number) {
        number = std::max(number, _row + 1);
        if (number > mostFileRows) {
            refuseAsLarge();
        }
        _text.append(number - _row - 1, '\n').append(std::exchange(_line, {})).append("\t\n");
        _row = number;
        _column = _tabs = 0;
    }

    std::vector<std::string> _strings;
    std::vector<bool> _dateStyles;
    const RawTable::Recogniser& _isKnownHeading;
    std::string _text, _line, _value;
    std::size_t _row = 0, _column = 0, _tabs = 0, _knownHeadings = 0;
};

} // namespace

std::string workbookAsText(const std::string& bytes, const std::function<bool(std::string_view)>& isKnownHeading) {
    Archive archive(bytes);
    const std::vector<std::string> paths = sheetPaths(archive);
    if (paths.empty()) {
        refuseAsDamaged();
    }
    SheetReader reader(archive, isKnownHeading);
    std::string first;
    for (const std::string& path : paths) {
        std::string text = reader.read(archive.read(path));
        if (reader.sawKnownHeadings()) {
            return text;
        }
        if (first.empty()) {
            first = std::move(text);
        }
    }
    return first;
}

} // namespace dewline
