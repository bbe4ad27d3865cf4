#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/log_report.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/io/files.h"
#include "engine/io/imports/log_reader.h"
#include "engine/io/tabular/state_columns.h"

namespace dewline {
namespace {

/// A reading's option names its column, or gives one value for all rows.
LogPlan::Source sourceOf(const Arguments& arguments, const RawTable& table, const PlantParameter& reading) {
    const std::string key(reading.key);
    const std::string text = arguments.text(key);
    if (const std::optional<std::size_t> column = findColumn(table, text, reading.dimension)) {
        const Unit* own = nameAndUnit(table.headings()[*column], reading.dimension).second;
        return {column, own != nullptr ? own : nameAndUnit(text, reading.dimension).second};
    }
    if (splitNumberAndUnit(text).first.empty()) {
        refuseKey(text, table.headings());
    }
    return {{}, nullptr, arguments.quantity(key, reading.dimension)};
}

/// It takes the log's own options out of the arguments. `passesOverData` is as RawTable has it.
LogPointer takeLog(Arguments& arguments, bool& passesOverData) {
    if (lowered(arguments.text("layout", "plant")) != "plant") {
        throw Error(Cause::BadInput, Message::tr("A log holds readings, so its layout is “plant”."));
    }
    arguments.requireWords(1, 1, Message::literal("dewline cycle R410A --layout plant --data log.csv"));
    arguments.fluid(arguments.words[0]); // a session brings its atmosphere
    const std::string path = arguments.text("data");
    const auto table = tableOf(arguments, path, isLogHeading);
    LogPlan plan(*table);
    plan.atmosphere = arguments.units().atmosphere;
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        if (const std::string key(readingKeys.at(i)); arguments.has(key)) {
            plan.sources.at(i) = sourceOf(arguments, *table, plantParameter(key));
            arguments.options.erase(key);
        }
    }
    plan.timeColumns.resize(arguments.has("time") ? 0 : plan.timeColumns.size());
    for (const std::string& name : arguments.list("time")) {
        const std::optional<std::size_t> column = findColumn(*table, name, Dimension::None);
        if (!column) {
            refuseKey(name, table->headings());
        }
        plan.timeColumns.push_back(*column);
    }
    const LogImport import = naming(path, [&] { return readLog(*table, plan, fileNameOf(path)); });
    tellAccount(import.account, path, arguments);
    passesOverData = table->passesOverData();
    arguments.options["layout"] = {"plant"};
    return import.log;
}

void giveReading(Arguments& arguments, std::size_t reading, double value) {
    const PlantParameter& parameter = plantParameter(readingKeys.at(reading));
    arguments.options[std::string(parameter.key)] = {allDigits(value) +
                                                     Units(UnitPreset::Si).symbol(parameter.dimension)};
}

} // namespace

int runLog(Arguments& arguments) {
    bool passesOverData = false;
    const LogPointer log = takeLog(arguments, passesOverData);
    for (const char* option : {"plot", "title", "author", "notes", "capacity", "heating-capacity", "displacement"}) {
        arguments.forbid(option);
    }
    for (std::size_t i = 0; i < LoggedFlow; ++i) { // each row brings its own
        giveReading(arguments, i, plantParameter(readingKeys.at(i)).field.get(PlantSpec()).value());
    }
    const Refrigerant fluid = arguments.source(arguments.fluid(arguments.words[0]))->refrigerant();
    Work work;
    const std::pair<Figure, Table> report = logReport(log, dutyOf(arguments), fluid, work);
    deliverPlot(report, arguments);
    const Message failures = failuresIn(report.second);
    if (!failures.empty()) {
        tell(failures, arguments.units());
    }
    return !failures.empty() || passesOverData ? 1 : 0;
}

void takeMoment(Arguments& arguments) {
    bool passesOverData = false;
    const LogPointer log = takeLog(arguments, passesOverData);
    const std::string time = arguments.text("at");
    const auto isThen = [&](const PlantLog::Row& row) {
        return row.time == time || row.time.ends_with(" " + time) || row.time == time + ":00" ||
               row.time.ends_with(" " + time + ":00");
    };
    if (const auto count = std::ranges::count_if(log->rows, isThen); count != 1) {
        throw Error(Cause::BadInput, Message::tr("%1 rows have the time “%2”; write it as the log does, such as “%3”.",
                                                 count, excerpt(time), excerpt(log->rows[0].time)));
    }
    const PlantLog::Row& row = *std::ranges::find_if(log->rows, isThen);
    if (!row.problem.empty()) {
        throw Error(Cause::File, row.problem);
    }
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        if (std::isfinite(row.readings.at(i))) {
            giveReading(arguments, i, row.readings.at(i));
        }
    }
}

} // namespace dewline
