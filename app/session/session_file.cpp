#include "app/session/session_file.h"

#include "engine/io/definitions.h"
#include "engine/io/files.h"
#include "engine/io/plant_settings.h"

namespace dewline {
namespace {

constexpr std::string_view format = "dewline-session";
constexpr int formatVersion = 2;

template <typename Item, typename Key>
std::vector<std::string> keysOf(const std::vector<Item>& items, const Key& key) {
    std::vector<std::string> result;
    result.reserve(items.size());
    for (const Item& item : items) {
        result.emplace_back(key(item));
    }
    return result;
}

auto refrigerantReader(const Catalogue& catalogue) {
    return [&catalogue](const JsonReader& json) { return readRefrigerant(json, catalogue); };
}

Property readProperty(const JsonReader& json) {
    return propertyNamed(json.text());
}

std::size_t readCount(const JsonReader& json) {
    return static_cast<std::size_t>(json.integer(0, 1'000'000'000));
}

std::vector<double> readNumbers(const JsonReader& json) {
    return json.numbers();
}

Interval readEnds(const JsonReader& json) {
    const std::vector<double> ends = json.numbers(2);
    return {ends[0], ends[1]};
}

std::pair<Input, Input> readPair(const JsonReader& list) {
    const std::vector<JsonReader> inputs = list.items();
    if (inputs.size() != 2) {
        list.refuse(Message::tr("a list of two inputs"));
    }
    return {readInput(inputs[0]), readInput(inputs[1])};
}

void writeUnits(JsonWriter& json, const Units& units) {
    json.key("units").beginObject().field("atmosphere", units.atmosphere);
    for (auto i = static_cast<std::size_t>(Dimension::Temperature); i < dimensionCount; ++i) {
        json.field(dimensionKey(static_cast<Dimension>(i)), units.chosen(static_cast<Dimension>(i)).symbol);
    }
    json.endObject();
}

/// A unit that the file lacks is that of the preset which has the file's temperature unit.
void readUnits(SettingsReader& settings, Units& units) {
    for (auto i = static_cast<std::size_t>(Dimension::Temperature); i < dimensionCount; ++i) {
        settings.with(dimensionKey(static_cast<Dimension>(i)), [&](const JsonReader& symbol) {
            const Unit* unit = findUnit(static_cast<Dimension>(i), symbol.text());
            if (unit == nullptr) {
                symbol.refuse(Message::tr("a known unit"));
            }
            for (const auto& [preset, key] : unitPresetKeys) {
                units = &Units(preset).chosen(Dimension::Temperature) == unit ? Units(preset) : units;
            }
            units.choose(*unit);
        });
    }
    settings.take("atmosphere", units.atmosphere, &JsonReader::positiveNumber);
}

void writeChart(JsonWriter& json, const ChartSettings& chart) {
    json.key("chart").beginObject().field("kind", chart.kind).field("shows_cycle", chart.showsCycle);
    json.field("binary", chart.binary ? std::optional(keyOf(binaryChartKeys, *chart.binary)) : std::nullopt);
    json.field("binary_T", chart.binaryTemperature).field("binary_p", chart.binaryPressure);
    writeObjects(json, "overlays", chart.overlays);
    json.key("isolines").beginList();
    for (const auto& [kind, families] : chart.families) {
        for (const auto& [family, choice] : families) {
            json.beginObject()
                .field("kind", kind)
                .field("constant", about(family).key)
                .field("shown", choice.shown)
                .field("values", choice.values)
                .endObject();
        }
    }
    json.endList().endObject();
}

void readChart(SettingsReader& settings, ChartSettings& chart) {
    settings.take("kind", chart.kind, [](const JsonReader& json) { return chartKind(json.text()).key; });
    settings.take("shows_cycle", chart.showsCycle);
    settings.takeOptional("binary", chart.binary,
                          [](const JsonReader& json) { return fromKey(binaryChartKeys, json.text()); });
    settings.take("binary_T", chart.binaryTemperature);
    settings.take("binary_p", chart.binaryPressure);
    settings.takeList("overlays", chart.overlays, readModel);
    settings.with("isolines", [&](const JsonReader& list) {
        for (const JsonReader& line : list.items()) {
            chart.families[std::string(chartKind(line["kind"].text()).key)][readProperty(line["constant"])] = {
                line["shown"].flag(), line["values"].numbers()};
        }
    });
}

void writeTable(JsonWriter& json, const Session& session) {
    const TableSpec& table = session.table;
    json.key("table")
        .beginObject()
        .field("kind", keyOf(tableKindKeys, table.kind))
        .field("by_pressure", table.byPressure);
    json.field("from", table.from).field("to", table.to).field("step", table.step).field("lines", table.lines);
    json.field("columns", keysOf(table.columns, [](Property property) { return about(property).key; }));
    writeObjects(json, "card_fluids", session.cardFluids);
    json.endObject();
}

void readTable(SettingsReader& settings, Session& session) {
    TableSpec& table = session.table;
    settings.takeKey("kind", table.kind, tableKindKeys);
    settings.take("by_pressure", table.byPressure);
    settings.take("from", table.from);
    settings.take("to", table.to);
    settings.take("step", table.step);
    settings.take("lines", table.lines, readNumbers);
    settings.takeList("columns", table.columns, readProperty);
    settings.takeList("card_fluids", session.cardFluids, refrigerantReader(session.workspace.catalogue()));
}

void writeCompare(JsonWriter& json, const CompareSettings& compare) {
    json.key("compare").beginObject().field("whole_catalogue", compare.wholeCatalogue);
    writeObjects(json, "fluids", compare.rivals);
    json.field("safety_classes", compare.filter.safetyClasses)
        .field("highest_gwp", compare.filter.highestGwp)
        .field("gwp_scale", keyOf(gwpScaleKeys, compare.filter.scale));
    json.field("sweeps", compare.sweeps)
        .field("sweep_input", compare.sweep.input)
        .field("sweep_steps", compare.sweep.count)
        .field("sweep_result", compare.sweptResult);
    writeInterval(json, "sweep_range", compare.sweep.range);
    json.endObject();
}

void readCompare(SettingsReader& settings, CompareSettings& compare, const Catalogue& catalogue) {
    settings.take("whole_catalogue", compare.wholeCatalogue);
    settings.takeList("fluids", compare.rivals, refrigerantReader(catalogue));
    settings.take("safety_classes", compare.filter.safetyClasses, &JsonReader::texts);
    settings.takeOptional("highest_gwp", compare.filter.highestGwp, &JsonReader::number);
    settings.takeKey("gwp_scale", compare.filter.scale, gwpScaleKeys);
    settings.take("sweeps", compare.sweeps);
    settings.take("sweep_input", compare.sweep.input, &JsonReader::text);
    static_cast<void>(compare.sweep.dimension()); // throws for an unknown input
    settings.take("sweep_steps", compare.sweep.count, readCount);
    settings.take("sweep_result", compare.sweptResult,
                  [](const JsonReader& json) { return plantResult(json.text()).key; });
    settings.take("sweep_range", compare.sweep.range, readEnds);
}

void writeDeviation(JsonWriter& json, const DeviationSettings& deviation) {
    const DeviationSpec& spec = deviation.spec;
    json.key("deviation").beginObject().field("view", keyOf(deviationViewKeys, deviation.view));
    writeObjects(json, "models", spec.models);
    json.field("properties", keysOf(spec.measures, [](const Measure& measure) { return measure.key(); }));
    json.field("along", keyOf(alongKeys, spec.along)).field("lines", spec.lines).field("points", spec.count);
    writeInterval(json, "range", spec.range);
    writeObjects(json, "more_fluids", deviation.moreFluids);
    json.field("against", keyOf(againstKeys, deviation.against))
        .field("band", deviation.band)
        .field("map_property", about(deviation.mapProperty).key);
    writeObject(json.key("map_model"), deviation.mapModel);
    json.endObject();
}

void readDeviation(SettingsReader& settings, DeviationSettings& deviation, const Catalogue& catalogue) {
    DeviationSpec& spec = deviation.spec;
    settings.takeKey("view", deviation.view, deviationViewKeys);
    settings.takeList("models", spec.models, readModel);
    settings.takeList("properties", spec.measures,
                      [](const JsonReader& json) { return Measure::fromKey(json.text()); });
    settings.takeKey("along", spec.along, alongKeys);
    settings.take("lines", spec.lines, readNumbers);
    settings.take("points", spec.count, readCount);
    settings.takeOptional("range", spec.range, readEnds);
    settings.takeList("more_fluids", deviation.moreFluids, refrigerantReader(catalogue));
    settings.takeKey("against", deviation.against, againstKeys);
    settings.take("band", deviation.band);
    settings.take("map_property", deviation.mapProperty, readProperty);
    settings.take("map_model", deviation.mapModel, readModel);
}

void writeZooms(JsonWriter& json, const Viewpoint::Zooms& zooms) {
    json.beginList();
    for (const auto& [kind, frame] : zooms) {
        json.beginObject().field("kind", kind);
        writeInterval(json, "x", frame.x);
        writeInterval(json, "y", frame.y);
        json.endObject();
    }
    json.endList();
}

void writeViewpoint(JsonWriter& json, const Viewpoint& viewpoint) {
    json.key("view")
        .beginObject()
        .field("tab", keyOf(tabKeys, viewpoint.tab))
        .field("plant", keyOf(plantViewKeys, viewpoint.plantView));
    writeZooms(json.key("zooms"), viewpoint.zooms);
    writeZooms(json.key("upper_zooms"), viewpoint.upperZooms);
    json.endObject();
}

Viewpoint::Zooms readZooms(const JsonReader& list) {
    Viewpoint::Zooms zooms;
    for (const JsonReader& zoom : list.items()) {
        const ChartKind& kind = chartKind(zoom["kind"].text());
        const auto axis = [&](std::string_view key, bool isLog) {
            const Interval range = readInterval(zoom, key).value_or(Interval());
            if (range.width() <= 0 ||
                !std::isfinite(isLog ? std::log(range.high) - std::log(range.low) : range.width())) {
                zoom.refuse(Message::tr("a view with rising ranges"));
            }
            return range;
        };
        zooms[std::string(kind.key)] = {&kind, axis("x", kind.logX), axis("y", kind.logY)};
    }
    return zooms;
}

void readViewpoint(SettingsReader& settings, Viewpoint& viewpoint) {
    settings.takeKey("tab", viewpoint.tab, tabKeys);
    settings.takeKey("plant", viewpoint.plantView, plantViewKeys);
    settings.take("zooms", viewpoint.zooms, readZooms);
    settings.take("upper_zooms", viewpoint.upperZooms, readZooms);
}

void readWorkspace(SettingsReader& settings, Workspace& workspace) {
    const auto forEach = [&](std::string_view key, const auto& add) {
        settings.with(key, [&](const JsonReader& list) { std::ranges::for_each(list.items(), add); });
    };
    forEach("own_fluids", [&](const JsonReader& item) { workspace.add(readUserFluid(item)); });
    forEach("own_blends", [&](const JsonReader& item) { workspace.add(readRefrigerant(item, workspace.catalogue())); });
    forEach("own_models", [&](const JsonReader& item) { workspace.add(readModel(item)); });
}

void readSettings(SettingsReader& settings, Session& session) {
    for (const char* key : {"format", "version"}) { // openDocument has checked them
        settings.with(key, [](const JsonReader&) {});
    }
    readWorkspace(settings, session.workspace);
    const Catalogue& catalogue = session.workspace.catalogue();
    settings.take("fluid", session.fluid, refrigerantReader(catalogue));
    settings.takeKey("basis", session.basis, basisKeys);
    settings.take("model", session.model, readModel);
    settings.takeOptional("reference", session.reference,
                          [](const JsonReader& json) { return fromKey(referenceStateKeys, json.text()); });
    settings.section("units", [&](SettingsReader& part) { readUnits(part, session.units); });
    settings.section("chart", [&](SettingsReader& part) { readChart(part, session.chart); });
    settings.take("look_up", session.lookUp, readPair);
    settings.takeList("points", session.points, [&](const JsonReader& item) {
        const auto [first, second] = readPair(item["given"]);
        return PinnedPoint{item["name"].text(), readRefrigerant(item["fluid"], catalogue), first, second};
    });
    settings.section("cycle", [&](SettingsReader& part) { readPlantSpec(part, session.cycle); });
    settings.take("upper_fluid", session.upperFluid, refrigerantReader(catalogue));
    settings.section("table", [&](SettingsReader& part) { readTable(part, session); });
    settings.section("compare", [&](SettingsReader& part) { readCompare(part, session.compare, catalogue); });
    settings.section("deviation", [&](SettingsReader& part) { readDeviation(part, session.deviation, catalogue); });
    settings.section("view", [&](SettingsReader& part) { readViewpoint(part, session.viewpoint); });
    settings.takeList("data", session.data, [&](const JsonReader& item) {
        return std::make_shared<const DataSet>(readDataSet(item, catalogue));
    });
}

/// Version 1 showed one of a cascade's charts at a time, and its zooms were those of the one on show.
void migrateFromVersionOne(const JsonReader& json, Session& session) {
    const bool showedUpper =
        json.has("chart") && json["chart"].has("shows_upper_circuit") && json["chart"]["shows_upper_circuit"].flag();
    if (showedUpper && session.cycle.layout == "cascade") {
        std::swap(session.viewpoint.zooms, session.viewpoint.upperZooms);
    }
}

} // namespace

std::string sessionText(const Session& session) {
    JsonWriter json = beginDocument(format, formatVersion);
    writeObjects(json, "own_fluids", session.workspace.fluids());
    writeObjects(json, "own_blends", session.workspace.blends());
    writeObjects(json, "own_models", session.workspace.models());
    writeObject(json.key("fluid"), session.fluid);
    json.field("basis", keyOf(basisKeys, session.basis));
    writeObject(json.key("model"), session.model);
    json.field("reference",
               session.reference ? std::optional(keyOf(referenceStateKeys, *session.reference)) : std::nullopt);
    writeUnits(json, session.units);
    writeChart(json, session.chart);
    writeObjects(json, "look_up", std::vector{session.lookUp.first, session.lookUp.second});
    json.key("points").beginList();
    for (const PinnedPoint& point : session.points) {
        json.beginObject().field("name", point.name);
        writeObject(json.key("fluid"), point.fluid);
        writeObjects(json, "given", std::vector{point.first, point.second});
        json.endObject();
    }
    json.endList();
    writeObject(json.key("cycle"), session.cycle);
    writeObject(json.key("upper_fluid"), session.upperFluid);
    writeTable(json, session);
    writeCompare(json, session.compare);
    writeDeviation(json, session.deviation);
    writeViewpoint(json, session.viewpoint);
    json.key("data").beginList();
    for (const DataPointer& data : session.data) {
        writeObject(json, *data);
    }
    return json.endList().endObject().text() + "\n";
}

Session readSession(std::string bytes) {
    const JsonReader json = openDocument(std::move(bytes), format, formatVersion);
    const bool isVersionOne = json["version"].integer(1, formatVersion) == 1; // which let unknown keys pass
    Session session;
    SettingsReader::readAll(json, !isVersionOne, [&](SettingsReader& settings) { readSettings(settings, session); });
    if (isVersionOne) {
        migrateFromVersionOne(json, session);
    }
    return session;
}

Session loadSession(const std::string& path) {
    std::string bytes = readFile(path);
    return naming(path, [&] { return readSession(std::move(bytes)); });
}

void saveSession(const Session& session, const std::string& path) {
    const std::string text = sessionText(session);
    if (text.size() > largestFile) {
        throw Error(
            Cause::File,
            Message::tr("The session is larger than %1 MB, and could not be opened again; remove some measured data.",
                        largestFile / 1'000'000));
    }
    writeFile(path, text);
}

} // namespace dewline
