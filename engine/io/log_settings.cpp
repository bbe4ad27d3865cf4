#include "engine/io/log_settings.h"

#include "engine/units/units.h"

namespace dewline {
namespace {

template <typename ValueOf>
void writeColumn(JsonWriter& json, std::string_view key, const PlantLog& log, const ValueOf& valueOf) {
    json.key(key).beginList();
    std::ranges::for_each(log.rows, [&](const PlantLog::Row& row) { json.value(valueOf(row)); });
    json.endList();
}

template <typename Take>
void readColumn(const JsonReader& list, PlantLog& log, const Take& take) {
    const std::vector<JsonReader> items = list.items();
    if (items.size() != log.rows.size()) {
        list.refuse(Message::tr("a value for each time"));
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
        take(log.rows[i], items[i]);
    }
}

double numberOrNone(const JsonReader& item) {
    return item.isNull() ? NAN : item.number();
}

} // namespace

void writeKeys(JsonWriter& json, const PlantLog& log) {
    using Row = PlantLog::Row;
    json.field("name", log.name).field("has_clock", log.hasClock);
    writeColumn(json, "times", log, [](const Row& row) { return row.time; });
    writeColumn(json, "moments", log, [](const Row& row) { return row.moment; });
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        writeColumn(json, readingKeys.at(i), log, [=](const Row& row) { return row.readings.at(i); });
    }
    writeColumn(json, "problems", log,
                [](const Row& row) { return row.problem.empty() ? "" : plainEnglish(row.problem); });
}

PlantLog readPlantLog(const JsonReader& json) {
    using Row = PlantLog::Row;
    PlantLog log{json["name"].text(), json["has_clock"].flag()};
    for (std::string& time : json["times"].texts()) {
        log.rows.push_back({std::move(time), NAN, {}});
    }
    readColumn(json["moments"], log, [](Row& row, const JsonReader& item) { row.moment = numberOrNone(item); });
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        readColumn(json[readingKeys.at(i)], log,
                   [=](Row& row, const JsonReader& item) { row.readings.at(i) = numberOrNone(item); });
    }
    readColumn(json["problems"], log,
               [](Row& row, const JsonReader& item) { row.problem = Message::literal(item.text()); });
    return log;
}

} // namespace dewline
