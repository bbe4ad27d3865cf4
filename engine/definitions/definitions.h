#pragma once

#include "engine/core/json.h"
#include "engine/fitting/measurement.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/refrigerants/user_fluid.h"
#include "engine/registry/model_choice.h"

/// What a user defines, to and from JSON: in files of their own, and inside sessions. docs/formats.md lists the keys.
namespace dewline {

inline constexpr std::string_view modelFileFormat = "dewline-model";
/// Of fluid and model files.
inline constexpr int definitionFileVersion = 1;

/// Checks that a whole file is of the format, and of a version that this program reads.
JsonReader readDocument(std::string_view text, std::string_view format, int newestVersion);
/// Leaves the top object open.
JsonWriter beginDocument(std::string_view format, int version, int lineDepth = 2);

/// These write the keys of an object that is already open.
void writeKeys(JsonWriter& json, const UserFluid& fluid);
void writeKeys(JsonWriter& json, const ModelChoice& model);
void writeKeys(JsonWriter& json, const Refrigerant& refrigerant);
void writeKeys(JsonWriter& json, const DataSet& data);
void writeKeys(JsonWriter& json, const Input& input);

template <typename Value>
void writeObject(JsonWriter& json, const Value& value) {
    writeKeys(json.beginObject(), value);
    json.endObject();
}

template <typename Value>
void writeObjects(JsonWriter& json, std::string_view key, const std::vector<Value>& values) {
    json.key(key).beginList();
    for (const Value& value : values) {
        writeObject(json, value);
    }
    json.endList();
}

void writeInterval(JsonWriter& json, std::string_view key, const std::optional<Interval>& interval);
std::optional<Interval> readInterval(const JsonReader& json, std::string_view key);

UserFluid readUserFluid(const JsonReader& json);
ModelChoice readModel(const JsonReader& json);
Refrigerant readRefrigerant(const JsonReader& json, const Catalogue& catalogue);
DataSet readDataSet(const JsonReader& json, const Catalogue& catalogue);
Input readInput(const JsonReader& json);

/// These take a whole file in UTF-8. A model that has no name of its own gets the file's.
UserFluid readFluidFile(std::string_view text);
ModelChoice readModelFile(std::string_view text, const std::string& fileName);
std::string fluidFileText(const UserFluid& fluid);
std::string modelFileText(const ModelChoice& model);

} // namespace dewline
