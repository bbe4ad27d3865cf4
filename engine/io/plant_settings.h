#pragma once

#include "engine/cycles/plant_spec.h"
#include "engine/io/settings_reader.h"

namespace dewline {

/// Into the open object: the switches, and every number under its parameter's key.
void writeKeys(JsonWriter& json, const PlantSpec& spec);
void readPlantSpec(SettingsReader& settings, PlantSpec& spec);

} // namespace dewline
