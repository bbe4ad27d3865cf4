#include "engine/io/workbooks/cell_formats.h"

#include "engine/core/text.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>

namespace dewline {
namespace {

constexpr qint64 millisecondsPerDay = 86'400'000;

CellFormat builtInFormat(int id) {
    const auto isIn = [=](int first, int last) { return id >= first && id <= last; };
    if (id == 22 || id == 46) {
        return id == 22 ? CellFormat::DateAndTime : CellFormat::Duration;
    }
    if (isIn(18, 21) || isIn(32, 35) || isIn(45, 47) || isIn(55, 56)) {
        return CellFormat::Time;
    }
    if (isIn(14, 17) || isIn(27, 36) || isIn(50, 58)) { // the later ones are East Asian
        return CellFormat::Date;
    }
    return isIn(9, 10) ? CellFormat::Percent : CellFormat::Number;
}

const QRegularExpression& escapePattern() {
    static const QRegularExpression pattern("_x([0-9A-Fa-f]{4})(?=_)");
    return pattern;
}

} // namespace

CellFormat cellFormatOf(int id, const std::string& code) {
    static const QRegularExpression elapsed(R"(\[(h+|m+|s+)\])");
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|e[+-])");
    if (code.empty()) {
        return builtInFormat(id);
    }
    QString plain = QString::fromStdString(code).toLower();
    if (plain.contains(elapsed)) {
        return CellFormat::Duration;
    }
    plain.remove(literal);
    if (plain.contains('%') || plain.contains('#') || plain.startsWith('0')) { // a unit may follow without quotes
        return plain.contains('%') ? CellFormat::Percent : CellFormat::Number;
    }
    const bool hasTime = plain.contains('h') || plain.contains('s');
    if (plain.contains('y') || plain.contains('d') || (plain.contains('m') && !hasTime)) {
        return hasTime ? CellFormat::DateAndTime : CellFormat::Date;
    }
    return hasTime ? CellFormat::Time : CellFormat::Number;
}

std::string cellText(double number, CellFormat format, bool countsFrom1904) {
    constexpr double lastDay = 2'958'465; // 9999-12-31
    if (format == CellFormat::Percent) {
        return shortDigits(100 * number, 15) + "%";
    }
    if (format == CellFormat::Number || number < 0 || number > lastDay) {
        return number == std::round(number) && std::abs(number) < 1e15 ? std::to_string(std::llround(number))
                                                                       : allDigits(number);
    }
    const qint64 milliseconds = std::llround(number * millisecondsPerDay);
    // The 1900 system counts a 29 February that the year did not have.
    const QDate zero = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, number < 60 ? 31 : 30);
    const QDateTime moment = QDateTime(zero, QTime(0, 0), QTimeZone::utc()).addMSecs(milliseconds);
    const QString rest = moment.toString(milliseconds % 1000 == 0 ? ":mm:ss" : ":mm:ss.zzz");
    if (format == CellFormat::Duration || milliseconds < millisecondsPerDay) {
        return (QString("%1").arg(milliseconds / 3'600'000, 2, 10, QChar('0')) + rest).toStdString();
    }
    const bool isWholeDay = format == CellFormat::Date && milliseconds % millisecondsPerDay == 0;
    return (isWholeDay ? moment.toString("yyyy-MM-dd") : moment.toString("yyyy-MM-dd HH") + rest).toStdString();
}

std::string unescaped(const std::string& text) {
    if (text.find("_x") == std::string::npos) {
        return text;
    }
    const QString given = QString::fromStdString(text);
    QString result;
    qsizetype from = 0;
    for (QRegularExpressionMatch match; (match = escapePattern().match(given, from)).hasMatch();
         from = match.capturedEnd() + 1) {
        result += given.mid(from, match.capturedStart() - from) + QChar(match.captured(1).toUShort(nullptr, 16));
    }
    result += given.mid(from);
    return result.replace("\r\n", "\n").replace('\r', '\n').toStdString();
}

std::string escaped(const std::string& text) {
    return text.find("_x") == std::string::npos
               ? text
               : QString::fromStdString(text).replace(escapePattern(), "_x005F_x\\1").toStdString();
}

} // namespace dewline
