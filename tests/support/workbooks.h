#pragma once

#include "engine/core/text.h"

#include <QByteArray>
#include <QDataStream>
#include <QIODevice>

#include <map>

namespace dewline {

inline quint32 checkSumOf(std::string_view bytes) {
    quint32 sum = ~0U;
    for (const char byte : bytes) {
        sum ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            sum = (sum >> 1U) ^ ((sum & 1U) * 0xEDB88320U);
        }
    }
    return ~sum;
}

/// Stored without compression.
inline std::string zipped(const std::map<std::string, std::string>& entries) {
    QByteArray files;
    QByteArray directory;
    const auto put = [](QByteArray& to, const auto&... values) {
        QDataStream stream(&to, QIODevice::Append);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << values);
    };
    for (const auto& [name, content] : entries) {
        const auto size = static_cast<quint32>(content.size());
        QByteArray common;
        put(common, quint16{20}, quint32{0}, quint16{0}, quint16{33}, checkSumOf(content), size, size,
            static_cast<quint16>(name.size()), quint16{0});
        put(directory, quint32{0x02014b50}, quint16{20});
        directory += common;
        put(directory, quint16{0}, quint32{0}, quint32{0}, static_cast<quint32>(files.size()));
        directory += name.c_str();
        files += "PK\x03\x04" + common + QByteArray::fromStdString(name + content);
    }
    const auto count = static_cast<quint16>(entries.size());
    put(directory, quint32{0x06054b50}, quint32{0}, count, count, static_cast<quint32>(directory.size()),
        static_cast<quint32>(files.size()), quint16{0});
    return (files + directory).toStdString();
}

/// A cell that begins with "<c" is taken as it is; any other is a number if it looks like one. The styles 1 to 5 are
/// percent, a date, a time, a duration and a number with a unit.
inline std::string workbookOf(const std::vector<std::pair<std::string, std::vector<std::vector<std::string>>>>& sheets,
                              const std::string& settings = {}) {
    std::map<std::string, std::string> entries{
        {"xl/styles.xml",
         R"(<s><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; days&quot;"/></numFmts><cellXfs><xf/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="46"/><xf numFmtId="164"/></cellXfs></s>)"}};
    QString list;
    QString targets;
    for (const auto& [name, rows] : sheets) {
        const auto id = static_cast<qulonglong>(entries.size());
        list += QString(R"(<sheet name="%1" id="%2"/>)").arg(name.c_str()).arg(id);
        targets += QString(R"(<r Id="%1" Target="%1.xml"/>)").arg(id);
        QString text = "<w>";
        for (const std::vector<std::string>& row : rows) {
            text += "<row>";
            for (const std::string& cell : row) {
                const bool isNumber = !cell.empty() && cell.find_first_not_of("-.0123456789") == std::string::npos;
                const char* form = isNumber ? "<c><v>%1</v></c>" : R"(<c t="inlineStr"><is><t>%1</t></is></c>)";
                text += QString(cell.starts_with("<c") ? "%1" : form).arg(cell.c_str());
            }
            text += "</row>";
        }
        entries[QString("xl/%1.xml").arg(id).toStdString()] = (text + "</w>").toStdString();
    }
    entries["xl/workbook.xml"] = "<w>" + settings + list.toStdString() + "</w>";
    entries["xl/_rels/workbook.xml.rels"] = "<r>" + targets.toStdString() + "</r>";
    return zipped(entries);
}

} // namespace dewline
