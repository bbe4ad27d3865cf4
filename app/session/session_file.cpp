#include "app/session/session_file.h"

#include "app/session/cycle_edits.h"
#include "app/session/settings_file.h"
#include "engine/io/files.h"
#include "engine/io/log_settings.h"
#include "engine/io/plant_settings.h"
#include "engine/io/text_decoding.h"

namespace dewline {
namespace {

constexpr std::string_view format = "dewline-session";
constexpr int formatVersion = 2;

std::pair<Input, Input> readPair(const JsonReader& list) {
    const std::vector<JsonReader> inputs = list.items();
    if (inputs.size() != 2) {
        list.refuse(Message::tr("a list of two inputs"));
    }
    return {readInput(inputs[0]), readInput(inputs[1])};
}

void writeUnits(JsonWriter& json, const Units& units) {
    json.key("units").beginObject().field("atmosphere", units.atmosphere);
    json.field("reads_vacuum", units.readsVacuum).field("prefers_ashrae_zero", units.prefersAshraeZero);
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
            for (const UnitPreset preset : {UnitPreset::Metric, UnitPreset::Si, UnitPreset::InchPound}) {
                units = &Units(preset).chosen(Dimension::Temperature) == unit ? Units(preset) : units;
            }
            units.choose(*unit);
        });
    }
    settings.take("atmosphere", units.atmosphere, &JsonReader::positiveNumber);
    settings.take("reads_vacuum", units.readsVacuum);
    settings.take("prefers_ashrae_zero", units.prefersAshraeZero);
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
        .field("plant", keyOf(plantViewKeys, viewpoint.plantView))
        .field("cases", viewpoint.showsCases);
    writeZooms(json.key("zooms"), viewpoint.zooms);
    writeZooms(json.key("upper_zooms"), viewpoint.upperZooms);
    writeZooms(json.key("map_zooms"), viewpoint.mapZooms);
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
    settings.take("cases", viewpoint.showsCases);
    settings.take("zooms", viewpoint.zooms, readZooms);
    settings.take("upper_zooms", viewpoint.upperZooms, readZooms);
    settings.take("map_zooms", viewpoint.mapZooms, readZooms);
}

void writeCases(JsonWriter& json, const std::vector<Case>& cases) {
    json.key("cases").beginList();
    for (const Case& kept : cases) {
        json.beginObject().field("name", kept.name).field("drawn", kept.isDrawn);
        writeObject(json.key("fluid"), kept.fluid);
        writeObject(json.key("model"), kept.model);
        writeObject(json.key("cycle"), kept.cycle);
        writeObject(json.key("upper_fluid"), kept.upperFluid);
        json.endObject();
    }
    json.endList();
}

Case readCase(const JsonReader& json, const Session& session) {
    Case kept{json["name"].text(), session.fluid, {}, PlantSpec(), session.upperFluid};
    SettingsReader::readAll(json, true, [&](SettingsReader& settings) {
        settings.take("name", kept.name, &JsonReader::text);
        settings.take("drawn", kept.isDrawn);
        settings.take("fluid", kept.fluid, refrigerantReader(session.workspace.catalogue()));
        settings.take("model", kept.model, readModel);
        settings.section("cycle", [&](SettingsReader& part) { readPlantSpec(part, kept.cycle); });
        settings.take("upper_fluid", kept.upperFluid, refrigerantReader(session.workspace.catalogue()));
    });
    return kept;
}

void readReport(SettingsReader& settings, ReportText& report) {
    settings.take("title", report.title, &JsonReader::text);
    settings.take("author", report.author, &JsonReader::text);
    settings.take("notes", report.notes, &JsonReader::text);
}

void readWorkspace(SettingsReader& settings, Workspace& workspace) {
    settings.forEach("own_fluids", [&](const JsonReader& item) { workspace.add(readUserFluid(item)); });
    settings.forEach("own_blends",
                     [&](const JsonReader& item) { workspace.add(readRefrigerant(item, workspace.catalogue())); });
    settings.forEach("own_models", [&](const JsonReader& item) { workspace.add(readModel(item)); });
}

void readSettings(SettingsReader& settings, Session& session) {
    for (const char* key : {"format", "version"}) { // readDocument has checked them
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
    markAsTyped(session, PlantSpec()); // unless the file says which were
    settings.with("typed_inputs", [&](const JsonReader& list) {
        const std::vector<std::string> keys = list.texts();
        session.typedInputs = {keys.begin(), keys.end()};
    });
    settings.takeList("cases", session.cases, [&](const JsonReader& item) { return readCase(item, session); });
    settings.section("report", [&](SettingsReader& part) { readReport(part, session.report); });
    settings.section("table", [&](SettingsReader& part) { readTable(part, session); });
    settings.section("compare", [&](SettingsReader& part) { readCompare(part, session.compare, catalogue); });
    settings.section("deviation", [&](SettingsReader& part) { readDeviation(part, session.deviation, catalogue); });
    settings.section("view", [&](SettingsReader& part) { readViewpoint(part, session.viewpoint); });
    settings.with("log",
                  [&](const JsonReader& log) { session.log = std::make_shared<const PlantLog>(readPlantLog(log)); });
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
    json.field("typed_inputs", std::vector<std::string>(session.typedInputs.begin(), session.typedInputs.end()));
    writeCases(json, session.cases);
    json.key("report").beginObject().field("title", session.report.title).field("author", session.report.author);
    json.field("notes", session.report.notes).endObject();
    writeTable(json, session);
    writeCompare(json, session.compare);
    writeDeviation(json, session.deviation);
    writeViewpoint(json, session.viewpoint);
    if (session.log) {
        writeObject(json.key("log"), *session.log);
    }
    json.key("data").beginList();
    for (const DataPointer& data : session.data) {
        writeObject(json, *data);
    }
    return json.endList().endObject().text() + "\n";
}

Session readSession(std::string bytes) {
    const JsonReader json = readDocument(decodeText(std::move(bytes)), format, formatVersion);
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
