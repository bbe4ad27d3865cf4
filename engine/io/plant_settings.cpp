#include "engine/io/plant_settings.h"

#include "engine/cycles/layouts.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/definitions/definitions.h"

namespace dewline {
namespace {

constexpr Keys<std::optional<double> CompressorMap::*, 4> ratingKeys{
    {{&CompressorMap::ratedSuperheat, "rated_superheat"},
     {&CompressorMap::ratedReturnGas, "rated_return_gas"},
     {&CompressorMap::ratedSubcooling, "rated_subcooling"},
     {&CompressorMap::ratedLiquid, "rated_liquid"}}};

void writeMap(JsonWriter& json, const CompressorMap& map) {
    json.key("map")
        .beginObject()
        .field("name", map.name)
        .field("fluid", map.fluid)
        .field("fahrenheit", map.inFahrenheit);
    json.field("capacity", map.capacity).field("power", map.power).field("mass_flow", map.massFlow);
    for (const auto& [member, key] : ratingKeys) {
        json.optionalField(key, map.*member);
    }
    writeInterval(json, "suction_range", map.suctionRange);
    writeInterval(json, "discharge_range", map.dischargeRange);
    json.endObject();
}

CompressorMap readMap(const JsonReader& json) {
    CompressorMap map{json["name"].text(),        json["fluid"].text(),    json["fahrenheit"].flag(),
                      json["capacity"].numbers(), json["power"].numbers(), json["mass_flow"].numbers()};
    for (const auto& [member, key] : ratingKeys) {
        map.*member = json.optionalNumber(key);
    }
    map.suctionRange = readInterval(json, "suction_range");
    map.dischargeRange = readInterval(json, "discharge_range");
    map.check();
    return map;
}

} // namespace

void writeKeys(JsonWriter& json, const PlantSpec& spec) {
    json.field("layout", spec.layout).field("glide", keyOf(glideKeys, spec.glide));
    json.field("evaporator_by", keyOf(setByKeys, spec.evaporator.by))
        .field("condenser_by", keyOf(setByKeys, spec.condenser.by));
    json.field("vapour_by", keyOf(exitByKeys, spec.evaporator.exitBy))
        .field("liquid_by", keyOf(exitByKeys, spec.condenser.exitBy));
    json.field("transcritical", spec.gasCooler.isUsed).field("optimise_high_pressure", spec.gasCooler.isOptimised);
    json.field("middle_rule", keyOf(pressureRuleKeys, spec.middle.rule))
        .field("receiver_rule", keyOf(pressureRuleKeys, spec.receiver.rule));
    json.field("sizing", keyOf(sizingKeys, spec.size.by));
    for (const PlantParameter& parameter : plantParameters()) {
        json.field(parameter.key, parameter.field.get(spec));
    }
    if (spec.compressors.map) {
        writeMap(json, *spec.compressors.map);
    }
}

void readPlantSpec(SettingsReader& settings, PlantSpec& spec) {
    settings.take("layout", spec.layout, [](const JsonReader& json) { return layoutNamed(json.text()).key; });
    settings.takeKey("glide", spec.glide, glideKeys);
    settings.takeKey("evaporator_by", spec.evaporator.by, setByKeys);
    settings.takeKey("condenser_by", spec.condenser.by, setByKeys);
    settings.takeKey("vapour_by", spec.evaporator.exitBy, exitByKeys);
    settings.takeKey("liquid_by", spec.condenser.exitBy, exitByKeys);
    settings.take("transcritical", spec.gasCooler.isUsed);
    settings.take("optimise_high_pressure", spec.gasCooler.isOptimised);
    settings.takeKey("middle_rule", spec.middle.rule, pressureRuleKeys);
    settings.takeKey("receiver_rule", spec.receiver.rule, pressureRuleKeys);
    settings.takeKey("sizing", spec.size.by, sizingKeys);
    for (const PlantParameter& parameter : plantParameters()) {
        std::optional<double> value = parameter.field.get(spec);
        if (parameter.field.isOptional) {
            settings.takeOptional(parameter.key, value, &JsonReader::number);
        } else {
            settings.take(parameter.key, value, &JsonReader::number);
        }
        parameter.field.set(spec, value);
    }
    settings.takeOptional("map", spec.compressors.map, readMap);
}

} // namespace dewline
