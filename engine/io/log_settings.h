#pragma once

#include "engine/analysis/plant_log.h"
#include "engine/core/json.h"

namespace dewline {

/// A plant's log inside a session. It writes the keys of an object that is already open.
void writeKeys(JsonWriter& json, const PlantLog& log);
PlantLog readPlantLog(const JsonReader& json);

} // namespace dewline
