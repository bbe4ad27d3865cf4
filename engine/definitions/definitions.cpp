#include "engine/definitions/definitions.h"

#include "engine/registry/registry.h"

namespace dewline {
namespace {

template <typename Value>
std::string documentText(std::string_view format, const Value& value) {
    JsonWriter json = beginDocument(format, definitionFileVersion, 2);
    writeKeys(json, value);
    return json.endObject().text() + "\n";
}

} // namespace

JsonReader readDocument(std::string_view text, std::string_view format, int newestVersion) {
    JsonReader json = JsonReader::parse(text);
    if (json.optionalText("format") != format) {
        throw Error(Cause::File, Message::tr("Its “format” is not “%1”.", format));
    }
    const int version = json["version"].integer(1, 1'000'000);
    if (version > newestVersion) {
        throw Error(Cause::File,
                    Message::tr("It is of format version %1, from a newer Dewline; this one reads up to version %2.",
                                version, newestVersion));
    }
    return json;
}

JsonWriter beginDocument(std::string_view format, int version, int lineDepth) {
    JsonWriter json(lineDepth);
    json.beginObject().field("format", format).field("version", version);
    return json;
}

void writeInterval(JsonWriter& json, std::string_view key, const std::optional<Interval>& interval) {
    if (interval) {
        json.field(key, std::vector{interval->low, interval->high});
    }
}

std::optional<Interval> readInterval(const JsonReader& json, std::string_view key) {
    if (!json.has(key)) {
        return std::nullopt;
    }
    const std::vector<double> ends = json[key].numbers(2);
    return Interval{ends[0], ends[1]};
}

void writeKeys(JsonWriter& json, const UserFluid& fluid) {
    json.field("name", fluid.name).field("formula", fluid.formula).field("M", fluid.molarMass);
    for (const UserFluidField& field : userFluidFields()) {
        json.optionalField(field.key, fluid.*field.member);
    }
    json.field("cp0", fluid.heatCapacity).field("geos3c", fluid.geosCoefficients);
}

UserFluid readUserFluid(const JsonReader& json) {
    UserFluid fluid;
    std::vector<std::string> keys{"format", "version", "name", "formula", "M", "cp0", "geos3c"};
    for (const UserFluidField& field : userFluidFields()) {
        fluid.*field.member = json.optionalNumber(field.key);
        keys.emplace_back(field.key);
    }
    json.allowOnly(keys);
    fluid.name = json["name"].text();
    fluid.formula = json.optionalText("formula");
    fluid.molarMass = json["M"].number();
    fluid.heatCapacity = json.has("cp0") ? json["cp0"].numbers() : std::vector<double>();
    fluid.geosCoefficients = json.has("geos3c") ? json["geos3c"].numbers() : std::vector<double>();
    makeSubstance(fluid); // throws if the constants are not plausible
    return fluid;
}

void writeKeys(JsonWriter& json, const ModelChoice& model) {
    json.field("model", model.familyKey());
    if (!model.name.empty()) {
        json.field("name", model.name);
    }
    if (!model.fluid.empty()) {
        json.field("fluid", model.fluid);
    }
    if (!model.constants.empty()) {
        json.key("constants").beginObject();
        for (const auto& [key, values] : model.constants) {
            json.field(key, values);
        }
        json.endObject();
    }
    if (const std::optional<Limits>& range = model.range) {
        json.field("T_min", range->lowestTemperature)
            .field("T_max", range->highestTemperature)
            .field("p_max", range->highestPressure);
    }
}

ModelChoice readModel(const JsonReader& json) {
    json.allowOnly({"format", "version", "model", "name", "fluid", "constants", "T_min", "T_max", "p_max", "fit"});
    ModelChoice model = ModelChoice::fromKey(json["model"].text());
    model.name = json.optionalText("name");
    model.fluid = json.optionalText("fluid");
    if (json.has("constants")) {
        static const std::map<std::string, std::vector<std::string>> known{
            {"cubic", {"omega_a", "omega_b", "omega_c", "omega_d", "C1", "C2", "C3"}},
            {"geos3c", {"C"}},
            {"hsds", {"a", "b"}},
            {"ism", {"lambda"}},
            {"erk", {"R", "b", "K", "cp0", "tie"}},
            {"bwr", {"R", "gamma", "K", "cp0", "tie"}}};
        const JsonReader constants = json["constants"];
        constants.allowOnly(known.contains(model.family) ? known.at(model.family) : std::vector<std::string>());
        for (const std::string& key : constants.keys()) {
            model.constants[key] = constants[key].numbers();
        }
        if (model.family != "cubic") {
            model.fluid = json["fluid"].text(); // fitted constants mean nothing without it
        }
    }
    if (json.has("T_min") || json.has("T_max") || json.has("p_max")) {
        model.range = {json["T_min"].positiveNumber(), json["T_max"].positiveNumber(), json["p_max"].number()};
        if (model.range->highestTemperature < model.range->lowestTemperature) {
            json["T_max"].refuse(Message::tr("at least T_min"));
        }
    }
    return model;
}

void writeKeys(JsonWriter& json, const Refrigerant& refrigerant) {
    std::vector<std::string> names;
    for (const SubstancePointer& substance : refrigerant.components()) {
        names.push_back(substance->name);
    }
    const double* fractions = refrigerant.moleFractions().data();
    json.field("name", refrigerant.name())
        .field("components", names)
        .field("mole_fractions", std::vector(fractions, fractions + names.size()));
}

Refrigerant readRefrigerant(const JsonReader& json, const Catalogue& catalogue) {
    const std::vector<std::string> names = json["components"].texts();
    const std::vector<double> fractions = json["mole_fractions"].numbers(names.size());
    std::vector<Share> shares;
    for (std::size_t i = 0; i < names.size(); ++i) {
        shares.push_back({catalogue.substance(names[i]), fractions[i]});
    }
    const Refrigerant refrigerant(shares, Basis::Mole, json["name"].text());
    // The catalogue's own entry has the safety class too.
    const Refrigerant* listed = catalogue.lookUp(refrigerant.name());
    const bool isListed = listed != nullptr && listed->components() == refrigerant.components() &&
                          std::equal(fractions.begin(), fractions.end(), listed->moleFractions().begin(),
                                     [](double a, double b) { return std::abs(a - b) < 1e-12; });
    return isListed ? *listed : refrigerant;
}

void writeKeys(JsonWriter& json, const Input& input) {
    json.field(about(input.property).key, input.value);
}

Input readInput(const JsonReader& json) {
    const std::vector<std::string> keys = json.keys();
    if (keys.size() != 1 || !about(propertyNamed(keys[0])).canBeInput()) {
        json.refuse(Message::tr("one input with its value"));
    }
    return {propertyNamed(keys[0]), json[keys[0]].number()};
}

// Runs of points of one kind are stored as columns, which keeps a large set small and quick to read.
void writeKeys(JsonWriter& json, const DataSet& data) {
    json.field("name", data.name).field("sources", data.sources);
    writeObject(json.key("fluid"), data.fluid);
    if (data.reference) {
        json.field("reference", keyOf(referenceStateKeys, *data.reference));
    }
    using Kind = std::tuple<Property, Property, std::optional<Property>, std::size_t>;
    std::map<Kind, std::vector<std::size_t>> kinds;
    for (std::size_t i = 0; i < data.points.size(); ++i) {
        const Measurement& point = data.points[i];
        kinds[{point.first.property, point.second.property, point.property, point.composition.size()}].push_back(i);
    }
    json.key("series").beginList();
    for (const auto& [kind, indices] : kinds) {
        const auto& [first, second, property, components] = kind;
        json.beginObject()
            .field("first", about(first).key)
            .field("second", about(second).key)
            .field("property", property ? about(*property).key : "y");
        json.field("components", components).key("numbers").beginList();
        for (const std::size_t index : indices) {
            const Measurement& point = data.points[index];
            json.value(index).value(point.source).value(point.first.value).value(point.second.value).value(point.value);
            for (const double fraction : point.composition) {
                json.value(fraction);
            }
        }
        json.endList().endObject();
    }
    json.endList();
}

DataSet readDataSet(const JsonReader& json, const Catalogue& catalogue) {
    DataSet data{json["name"].text(), readRefrigerant(json["fluid"], catalogue), {}, json["sources"].texts()};
    if (json.has("reference")) {
        data.reference = fromKey(referenceStateKeys, json["reference"].text());
    }
    std::vector<std::pair<double, Measurement>> numbered;
    for (const JsonReader& series : json["series"].items()) {
        const std::string property = series["property"].text();
        Measurement point{{propertyNamed(series["first"].text())},
                          {propertyNamed(series["second"].text())},
                          property == "y" ? std::nullopt : std::optional(propertyNamed(property))};
        const auto components = static_cast<std::size_t>(series["components"].integer(0, maxComponents));
        const std::vector<double> numbers = series["numbers"].numbers();
        const std::size_t width = 5 + components;
        for (std::size_t at = 0; at < numbers.size(); at += width) {
            if (at + width > numbers.size() || (components != 0 && components != data.fluid.size()) ||
                numbers[at + 1] < 0 || numbers[at + 1] >= static_cast<double>(data.sources.size())) {
                series.refuse(Message::tr("whole points, each with a known source"));
            }
            const double* row = &numbers[at];
            point.source = static_cast<std::size_t>(row[1]);
            point.first.value = row[2];
            point.second.value = row[3];
            point.value = row[4];
            point.composition.assign(row + 5, row + width);
            checkedInputs(point.first, point.second);
            numbered.emplace_back(row[0], point);
        }
    }
    std::stable_sort(numbered.begin(), numbered.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto& [index, point] : numbered) {
        data.points.push_back(std::move(point));
    }
    return data;
}

UserFluid readFluidFile(std::string_view text) {
    return readUserFluid(readDocument(text, "dewline-fluid", definitionFileVersion));
}

ModelChoice readModelFile(std::string_view text, const std::string& fileName) {
    ModelChoice model = readModel(readDocument(text, modelFileFormat, definitionFileVersion));
    model.name = model.name.empty() ? fileName : model.name;
    return model;
}

std::string fluidFileText(const UserFluid& fluid) {
    return documentText("dewline-fluid", fluid);
}

std::string modelFileText(const ModelChoice& model) {
    return documentText(modelFileFormat, model);
}

} // namespace dewline
