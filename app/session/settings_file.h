#pragma once

#include "app/session/session.h"
#include "engine/definitions/definitions.h"
#include "engine/io/settings_reader.h"

namespace dewline {

// The parts of a session file that hold the tabs' settings.

inline auto refrigerantReader(const Catalogue& catalogue) {
    return [&catalogue](const JsonReader& json) { return readRefrigerant(json, catalogue); };
}

void writeChart(JsonWriter& json, const ChartSettings& chart);
void readChart(SettingsReader& settings, ChartSettings& chart);
void writeTable(JsonWriter& json, const Session& session);
void readTable(SettingsReader& settings, Session& session);
void writeCompare(JsonWriter& json, const CompareSettings& compare);
void readCompare(SettingsReader& settings, CompareSettings& compare, const Catalogue& catalogue);
void writeDeviation(JsonWriter& json, const DeviationSettings& deviation);
void readDeviation(SettingsReader& settings, DeviationSettings& deviation, const Catalogue& catalogue);

} // namespace dewline
