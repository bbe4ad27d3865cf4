#include "engine/io/tabular/clock.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

#ifdef __MINGW32__
// MinGW frees a thread's variables before it destroys them, so a thread that has run a compiled pattern may crash as it
// ends. Qt reads this switch once, for the whole program.
[[maybe_unused]] const bool patternsAreInterpreted = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

constexpr double secondsPerDay = 86'400;

/// NaN for a text without a time of day.
double secondsOfDay(const QString& text) {
    static const QRegularExpression form(R"((?<![\d+:])(\d{1,5}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m)?)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch()) {
        return NAN;
    }
    int hour = match.captured(1).toInt();
    if (const QString half = match.captured(4).toLower(); !half.isEmpty()) {
        hour = hour % 12 + (half == "p" ? 12 : 0);
    }
    return 3600.0 * hour + 60 * match.captured(2).toInt() + match.captured(3).replace(',', '.').toDouble();
}

std::vector<double> inOrder(const std::vector<std::string>& texts, bool isDayFirst) {
    static const QRegularExpression form(R"((\d{1,4})[-./年](\d{1,2})[-./月](\d{1,4}))");
    std::vector<double> moments;
    double midnight = 0;
    double last = 0;
    for (const std::string& given : texts) {
        const QString text = QString::fromStdString(given.substr(0, 60));
        const double seconds = secondsOfDay(text);
        const QRegularExpressionMatch match = form.match(text);
        if (!match.hasMatch()) {
            midnight += seconds < last - secondsPerDay / 2 ? secondsPerDay : 0;
            last = std::isnan(seconds) ? last : seconds;
            moments.push_back(midnight + seconds);
            continue;
        }
        const auto part = [&](int index) { return match.captured(index).toInt(); };
        const int lastYear = part(3) + (part(3) < 100 ? 2000 : 0);
        const QDate date = match.capturedLength(1) == 4
                               ? QDate(part(1), part(2), part(3))
                               : QDate(lastYear, part(isDayFirst ? 2 : 1), part(isDayFirst ? 1 : 2));
        midnight = date.isValid() ? secondsPerDay * static_cast<double>(QDate(1970, 1, 1).daysTo(date)) : NAN;
        moments.push_back(midnight + (std::isnan(seconds) ? 0 : seconds));
    }
    return moments;
}

/// The count of those that are no times, and the span of the others.
std::pair<std::ptrdiff_t, double> misfit(const std::vector<double>& moments) {
    double first = HUGE_VAL;
    double last = -HUGE_VAL;
    for (const double moment : moments) {
        first = std::min(first, moment); // these pass over NaN
        last = std::max(last, moment);
    }
    return {std::ranges::count_if(moments, [](double moment) { return std::isnan(moment); }), last - first};
}

} // namespace

std::vector<double> readClock(const std::vector<std::string>& texts) {
    const bool hasSlashes = !texts.empty() && texts.front().find('/') != std::string::npos; // as Americans write
    std::vector<double> usual = inOrder(texts, !hasSlashes);
    std::vector<double> other = inOrder(texts, hasSlashes);
    return misfit(other) < misfit(usual) ? other : usual;
}

} // namespace dewline
