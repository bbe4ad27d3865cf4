#include "engine/io/imports/log_reader.h"

#include "engine/cycles/plant_parameters.h"
#include "engine/io/tabular/clock.h"
#include "engine/io/tabular/state_columns.h"
#include "engine/tables/property_tables.h"

namespace dewline {
namespace {

/// A short mark must be a word of its own.
bool saysAny(std::string_view name, std::string_view marks) {
    const std::vector<std::string> words = wordsOf(name);
    const std::string text = lowered(name);
    return std::ranges::any_of(split(marks, '|'), [&](const std::string& mark) {
        return mark.size() > 3 ? text.find(mark) != std::string::npos : std::ranges::count(words, mark) > 0;
    });
}

/// For each reading, the best words first.
std::vector<std::string_view> marksOf(LogReading reading) {
    switch (reading) {
    case LowPressure:
        return {"suct|suc|saug|aspir|succi|吸气", "low|lp|nd|nieder|baja|低压|evap|verdampf|po|p0|pe|ps"};
    case SuctionLine:
        return {"suct|suc|saug|aspir|succi|吸气|slt|toh|return gas|vapor line|vapour line"};
    case HighPressure:
        return {"disch|dis|descarga|排气", "high|hp|hd|hoch|alta|高压|cond|verflüss|head|pc|pd", "liquid|liq"};
    case DischargeLine:
        return {"disch|dis|dlt|hot gas|hotgas|heißgas|heissgas|druckgas|descarga|排气"};
    case LiquidLine:
        return {"liquid|liq|llt|flüssigkeit|líquido|液管|液体"};
    default:
        return {"mass|mdot|m|refrigerant|flow|massenstrom|caudal|流量"};
    }
}

LogPlan::Source suggestedSource(const RawTable& table, LogReading reading) {
    const Dimension dimension = plantParameter(readingKeys.at(reading)).dimension;
    for (const std::string_view marks : marksOf(reading)) {
        std::vector<LogPlan::Source> found;
        for (std::size_t i = 0; i < table.headings().size(); ++i) {
            const auto [name, unit] = nameAndUnit(table.headings()[i], dimension);
            const bool isOfKind =
                unit != nullptr || saysAny(name, dimension == Dimension::Pressure ? "press|druck|presi|p" : "temp|t");
            if (isOfKind && (unit != nullptr || dimension != Dimension::MassFlow) && !isDerived(name) &&
                saysAny(name, marks)) {
                found.push_back({i, unit});
            }
        }
        if (!found.empty()) {
            return found.size() == 1 ? found[0] : LogPlan::Source();
        }
    }
    return {};
}

/// Zero unless the heading gives a unit of time.
double secondsPerUnit(const std::string& heading) {
    static const std::map<std::string, double> units{{"s", 1},        {"sec", 1},  {"seconds", 1}, {"min", 60},
                                                     {"minutes", 60}, {"h", 3600}, {"hours", 3600}};
    const std::vector<std::string> words = wordsOf(replaced(replaced(heading, "[", " "), "]", " "));
    return words.size() > 1 && units.contains(words.back()) ? units.at(words.back()) : 0;
}

std::vector<std::size_t> suggestedTimes(const RawTable& table) {
    RawRow first;
    RawTable::Cursor(table).next(first);
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < table.headings().size(); ++i) {
        const bool hasClock = first.cell(i).find(':') != std::string::npos;
        if (std::isfinite(readClock({first.cell(i)})[0]) && !looksNumeric(first.cell(i))) {
            columns.push_back(i);
            if (hasClock && !(columns.size() == 1 && std::isfinite(readClock({first.cell(i + 1)})[0]))) {
                return columns;
            }
        }
        if (columns.size() == 2) {
            return columns;
        }
    }
    for (std::size_t i = 0; columns.empty() && i < table.headings().size(); ++i) {
        if (saysAny(replaced(table.headings()[i], "[", " "), "time|zeit|tiempo|时间|elapsed|t") &&
            secondsPerUnit(table.headings()[i]) > 0) {
            columns.push_back(i);
        }
    }
    return columns;
}

void check(const RawTable& table, const LogPlan& plan) {
    const auto has = [&](LogReading reading) {
        return plan.sources.at(reading).column || std::isfinite(plan.sources.at(reading).constant);
    };
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        const LogPlan::Source& source = plan.sources.at(i);
        if (source.column && source.unit == nullptr) {
            throw Error(Cause::Ambiguous,
                        Message::tr("Column “%1” has no unit; add one of these to its heading, in brackets: %2.",
                                    excerpt(table.headings()[*source.column]),
                                    unitList(plantParameter(readingKeys.at(i)).dimension)));
        }
        if (source.column && std::ranges::count(plan.sources, source.column, &LogPlan::Source::column) > 1) {
            throw Error(Cause::BadInput,
                        Message::tr("Column %1 cannot be two readings.", table.columnName(*source.column)));
        }
    }
    if (!(has(LowPressure) && has(SuctionLine)) && !(has(HighPressure) && has(LiquidLine))) {
        throw Error(Cause::BadInput,
                    Message::tr("Say which columns hold the readings, at least the low pressure (--evap-pressure) and "
                                "the suction line (--suction-temp). Its headings are: %1.",
                                excerpt(joined(table.headings(), ", "))));
    }
    requireTableSize(table.rowCount());
}

void giveAccount(const RawTable& table, const LogPlan& plan, Account& account) {
    Messages used;
    Messages missing;
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        const LogPlan::Source& source = plan.sources.at(i);
        const Message& label = plantParameter(readingKeys.at(i)).label;
        if (source.column) {
            used.push_back(Message::tr("%1: %2", label, table.columnName(*source.column)));
        } else if (std::isnan(source.constant) && i != LoggedFlow) {
            missing.push_back(label);
        }
    }
    account.remark(Message::list(used, "; "));
    if (!missing.empty()) {
        account.remark(
            Message::tr("Readings without a column, whose results are left empty: %1.", Message::list(missing)));
    }
    Messages unused;
    for (std::size_t i = 0; i < table.headings().size(); ++i) {
        const bool isUsed = std::ranges::count(plan.timeColumns, i) +
                                std::ranges::count(plan.sources, std::optional(i), &LogPlan::Source::column) >
                            0;
        unused.insert(unused.end(), isUsed || table.isEmptyColumn(i) ? 0 : 1, table.columnName(i));
    }
    if (!unused.empty()) {
        account.remark(Message::tr("Columns that are no reading, and were left out: %1.", Message::list(unused)));
    }
}

PlantLog::Row rowOf(const RawTable& table, const LogPlan& plan, const RawRow& raw,
                    const std::vector<DecimalSign>& signs) {
    std::vector<std::string> times;
    std::ranges::transform(plan.timeColumns, std::back_inserter(times),
                           [&](std::size_t column) { return raw.cell(column); });
    PlantLog::Row row{times.empty() ? std::to_string(raw.line) : joined(times, " "), NAN, {}};
    Units units;
    units.atmosphere = plan.atmosphere;
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        const auto& [column, unit, constant] = plan.sources.at(i);
        row.readings.at(i) = constant;
        try {
            table.checkShape(raw);
            if (const std::optional<double> number =
                    column ? table.number(raw, *column, signs[*column], unit) : std::nullopt) {
                row.readings.at(i) = units.toSi(*number, *unit);
            } else if (column) {
                throw Error(Cause::BadInput, Message::tr("%1 is empty.", table.place(raw, *column)));
            }
        } catch (const Error& error) {
            row.problem = row.problem.empty() ? error.message() : row.problem;
        }
    }
    return row;
}

void setMoments(PlantLog& log, double scale, Account& account) {
    std::vector<std::string> texts;
    std::ranges::transform(log.rows, std::back_inserter(texts), &PlantLog::Row::time);
    std::vector<double> moments = readClock(texts);
    for (std::size_t i = 0; i < texts.size() && scale > 0; ++i) {
        moments[i] = std::isnan(moments[i])
                         ? scale * readNumber(replaced(texts[i], ",", "."), DecimalSign::Point).value_or(NAN)
                         : moments[i];
    }
    constexpr double latest = 3e11; // the year 9999 has passed by then
    std::ranges::replace_if(
        moments, [](double moment) { return std::abs(moment) > latest; }, NAN);
    const auto unread =
        static_cast<std::size_t>(std::ranges::count_if(moments, [](double one) { return std::isnan(one); }));
    log.hasClock = 2 * unread < moments.size();
    for (std::size_t i = 0; i < moments.size(); ++i) {
        log.rows[i].moment = log.hasClock ? moments[i] : static_cast<double>(i + 1);
    }
    if (unread > 0) {
        account.remark(
            log.hasClock ? Message::tr("Rows whose time could not be read, and which the plots leave out: %1.", unread)
                         : Message::tr("It has no times that can be read, so the plots count its rows."));
    }
}

} // namespace

LogPlan::LogPlan(const RawTable& table) : timeColumns(suggestedTimes(table)) {
    for (std::size_t i = 0; i < sources.size(); ++i) {
        sources.at(i) = suggestedSource(table, static_cast<LogReading>(i));
    }
}

bool isLogHeading(std::string_view heading) {
    return isKnownHeading(heading) ||
           (heading.size() < 60 && saysAny(heading, "time|date|suct|disch|liquid|press|temp"));
}

LogImport readLog(const RawTable& table, const LogPlan& plan, const std::string& name) {
    check(table, plan);
    std::vector<std::size_t> numeric;
    for (const LogPlan::Source& source : plan.sources) {
        numeric.insert(numeric.end(), source.column ? 1 : 0, source.column.value_or(0));
    }
    const std::vector<DecimalSign> signs = table.decimalSigns(numeric);
    const auto log = std::make_shared<PlantLog>(PlantLog{name});
    RawRow raw;
    for (RawTable::Cursor cursor(table); cursor.next(raw);) {
        log->rows.push_back(rowOf(table, plan, raw, signs));
    }
    if (log->rows.empty()) {
        throw Error(Cause::File, Message::tr("It has no rows below its headings."));
    }
    Account account = table.account();
    account.use(log->rows.size());
    giveAccount(table, plan, account);
    setMoments(*log, plan.timeColumns.size() == 1 ? secondsPerUnit(table.headings()[plan.timeColumns[0]]) : 0, account);
    return {log, account};
}

} // namespace dewline
