#include "app/session/session_file.h"

#include "engine/io/definitions.h"
#include "engine/io/files.h"

namespace dewline {
namespace {

constexpr std::string_view format = "dewline-session";
constexpr int formatVersion = 1;

template <typename Item, typename Key>
std::vector<std::string> keysOf(const std::vector<Item>& items, const Key& key) {
    std::vector<std::string> result;
    result.reserve(items.size());
    for (const Item& item : items) {
        result.emplace_back(key(item));
    }
    return result;
}

template <typename Read>
auto readEach(const JsonReader& list, const Read& read) {
    std::vector<decltype(read(list))> result;
    for (const JsonReader& item : list.items()) {
        result.push_back(read(item));
    }
    return result;
}

std::vector<Refrigerant> readRefrigerants(const JsonReader& list, const Catalogue& catalogue) {
    return readEach(list, [&](const JsonReader& item) { return readRefrigerant(item, catalogue); });
}

void writeUnits(JsonWriter& json, const Units& units) {
    json.key("units").beginObject().field("atmosphere", units.atmosphere);
    for (auto i = static_cast<std::size_t>(Dimension::Temperature); i < dimensionCount; ++i) {
        json.field(dimensionKey(static_cast<Dimension>(i)), units.chosen(static_cast<Dimension>(i)).symbol);
    }
    json.endObject();
}

Units readUnits(const JsonReader& json) {
    Units units;
    units.atmosphere = json["atmosphere"].positiveNumber();
    for (auto i = static_cast<std::size_t>(Dimension::Temperature); i < dimensionCount; ++i) {
        const JsonReader symbol = json[dimensionKey(static_cast<Dimension>(i))];
        const Unit* unit = findUnit(static_cast<Dimension>(i), symbol.text());
        if (unit == nullptr) {
            symbol.refuse(Message::tr("a known unit"));
        }
        units.choose(*unit);
    }
    return units;
}

void writeChart(JsonWriter& json, const ChartSettings& chart) {
    json.key("chart")
        .beginObject()
        .field("kind", chart.kind)
        .field("shows_cycle", chart.showsCycle)
        .field("shows_upper_circuit", chart.showsUpperCircuit);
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

ChartSettings readChart(const JsonReader& json) {
    ChartSettings chart{.kind = std::string(chartKind(json["kind"].text()).key),
                        .overlays = readEach(json["overlays"], readModel),
                        .binaryTemperature = json["binary_T"].number(),
                        .binaryPressure = json["binary_p"].number(),
                        .showsCycle = json["shows_cycle"].flag(),
                        .showsUpperCircuit = json["shows_upper_circuit"].flag()};
    if (json.has("binary")) {
        chart.binary = fromKey(binaryChartKeys, json["binary"].text());
    }
    for (const JsonReader& line : json["isolines"].items()) {
        chart.families[std::string(chartKind(line["kind"].text()).key)][propertyNamed(line["constant"].text())] = {
            line["shown"].flag(), line["values"].numbers()};
    }
    return chart;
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

TableSpec readTable(const JsonReader& json) {
    return {fromKey(tableKindKeys, json["kind"].text()),
            json["by_pressure"].flag(),
            json["from"].number(),
            json["to"].number(),
            json["step"].number(),
            json["lines"].numbers(),
            readEach(json["columns"], [](const JsonReader& item) { return propertyNamed(item.text()); })};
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

CompareSettings readCompare(const JsonReader& json, const Catalogue& catalogue) {
    const std::vector<double> range = json["sweep_range"].numbers(2);
    const SweepSpec sweep{json["sweep_input"].text(),
                          {range[0], range[1]},
                          static_cast<std::size_t>(json["sweep_steps"].integer(0, 1'000'000'000))};
    static_cast<void>(sweep.dimension()); // throws for an unknown input
    return {readRefrigerants(json["fluids"], catalogue),
            json["whole_catalogue"].flag(),
            {json["safety_classes"].texts(), json.optionalNumber("highest_gwp"),
             fromKey(gwpScaleKeys, json["gwp_scale"].text())},
            json["sweeps"].flag(),
            sweep,
            std::string(cycleResult(json["sweep_result"].text()).key)};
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

DeviationSettings readDeviation(const JsonReader& json, const Catalogue& catalogue) {
    return {fromKey(deviationViewKeys, json["view"].text()),
            {readEach(json["models"], readModel),
             readEach(json["properties"], [](const JsonReader& item) { return Measure::fromKey(item.text()); }),
             fromKey(alongKeys, json["along"].text()), json["lines"].numbers(), readInterval(json, "range"),
             static_cast<std::size_t>(json["points"].integer(0, 1'000'000'000))},
            readRefrigerants(json["more_fluids"], catalogue),
            fromKey(againstKeys, json["against"].text()),
            json["band"].number(),
            readModel(json["map_model"]),
            propertyNamed(json["map_property"].text())};
}

void writeViewpoint(JsonWriter& json, const Viewpoint& viewpoint) {
    json.key("view").beginObject().field("tab", keyOf(tabKeys, viewpoint.tab)).key("zooms").beginList();
    for (const auto& [kind, frame] : viewpoint.zooms) {
        json.beginObject().field("kind", kind);
        writeInterval(json, "x", frame.x);
        writeInterval(json, "y", frame.y);
        json.endObject();
    }
    json.endList().endObject();
}

Viewpoint readViewpoint(const JsonReader& json) {
    Viewpoint viewpoint{{}, fromKey(tabKeys, json["tab"].text())};
    for (const JsonReader& zoom : json["zooms"].items()) {
        const ChartKind& kind = chartKind(zoom["kind"].text());
        const auto axis = [&](std::string_view key, bool isLog) {
            const Interval range = readInterval(zoom, key).value_or(Interval());
            if (range.width() <= 0 ||
                !std::isfinite(isLog ? std::log(range.high) - std::log(range.low) : range.width())) {
                zoom.refuse(Message::tr("a view with rising ranges"));
            }
            return range;
        };
        viewpoint.zooms[std::string(kind.key)] = {&kind, axis("x", kind.logX), axis("y", kind.logY)};
    }
    return viewpoint;
}

Workspace readWorkspace(const JsonReader& json) {
    Workspace workspace;
    for (const JsonReader& item : json["own_fluids"].items()) {
        workspace.add(readUserFluid(item));
    }
    for (const JsonReader& item : json["own_blends"].items()) {
        workspace.add(readRefrigerant(item, workspace.catalogue()));
    }
    for (const JsonReader& item : json["own_models"].items()) {
        workspace.add(readModel(item));
    }
    return workspace;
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
    const auto readPair = [](const JsonReader& list) {
        const std::vector<Input> inputs = readEach(list, readInput);
        if (inputs.size() != 2) {
            list.refuse(Message::tr("a list of two inputs"));
        }
        return std::pair(inputs[0], inputs[1]);
    };
    Session session{readWorkspace(json)};
    const Catalogue& catalogue = session.workspace.catalogue();
    session.fluid = readRefrigerant(json["fluid"], catalogue);
    session.basis = fromKey(basisKeys, json["basis"].text());
    session.model = readModel(json["model"]);
    session.reference =
        json.has("reference") ? std::optional(fromKey(referenceStateKeys, json["reference"].text())) : std::nullopt;
    session.units = readUnits(json["units"]);
    session.chart = readChart(json["chart"]);
    session.lookUp = readPair(json["look_up"]);
    session.points = readEach(json["points"], [&](const JsonReader& item) {
        const auto [first, second] = readPair(item["given"]);
        return PinnedPoint{item["name"].text(), readRefrigerant(item["fluid"], catalogue), first, second};
    });
    session.cycle = readCycleSpec(json["cycle"]);
    session.upperFluid = readRefrigerant(json["upper_fluid"], catalogue);
    session.table = readTable(json["table"]);
    session.cardFluids = readRefrigerants(json["table"]["card_fluids"], catalogue);
    session.compare = readCompare(json["compare"], catalogue);
    session.deviation = readDeviation(json["deviation"], catalogue);
    session.viewpoint = readViewpoint(json["view"]);
    session.data = readEach(json["data"], [&](const JsonReader& item) {
        return std::make_shared<const DataSet>(readDataSet(item, catalogue));
    });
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
