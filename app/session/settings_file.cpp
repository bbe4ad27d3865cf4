#include "app/session/settings_file.h"

namespace dewline {
namespace {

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

void writePlot(JsonWriter& json, const PropertyPlotSpec& plot) {
    json.key("plot")
        .beginObject()
        .field("x", about(plot.x).key)
        .field("y", about(plot.y).key)
        .field("constant", about(plot.held).key);
    json.field("pressures", plot.pressures).field("temperatures", plot.temperatures);
    json.field("log_x", plot.logX).field("log_y", plot.logY).endObject();
}

void readPlot(SettingsReader& settings, PropertyPlotSpec& plot) {
    static constexpr Keys<Property, 3> constants{
        {{Property::Pressure, "p"}, {Property::Temperature, "T"}, {Property::Quality, "q"}}};
    settings.take("x", plot.x, readProperty);
    settings.take("y", plot.y, readProperty);
    settings.takeKey("constant", plot.held, constants);
    settings.take("pressures", plot.pressures, readNumbers);
    settings.take("temperatures", plot.temperatures, readNumbers);
    settings.take("log_x", plot.logX);
    settings.take("log_y", plot.logY);
}

void writeLimitsAndNotes(JsonWriter& json, const ChartSettings& chart) {
    json.key("limits").beginList();
    for (const auto& [key, limits] : chart.limits) {
        json.beginObject().field("chart", key).field("x_low", limits[0].low).field("x_high", limits[0].high);
        json.field("y_low", limits[1].low).field("y_high", limits[1].high).endObject();
    }
    json.endList().key("notes").beginList();
    for (const ChartNote& note : chart.notes) {
        json.beginObject()
            .field("text", note.text)
            .field("chart", note.chart)
            .field("fluid", note.fluid)
            .field("x", note.x)
            .field("y", note.y);
        json.field("reference",
                   note.reference ? std::optional(keyOf(referenceStateKeys, *note.reference)) : std::nullopt)
            .endObject();
    }
    json.endList();
}

void readLimitsAndNotes(SettingsReader& settings, ChartSettings& chart) {
    settings.forEach("limits", [&](const JsonReader& item) {
        item.allowOnly({"chart", "x_low", "x_high", "y_low", "y_high"});
        chart.limits[item["chart"].text()] = {{{item.optionalNumber("x_low"), item.optionalNumber("x_high")},
                                               {item.optionalNumber("y_low"), item.optionalNumber("y_high")}}};
    });
    settings.takeList("notes", chart.notes, [](const JsonReader& item) {
        item.allowOnly({"text", "chart", "fluid", "x", "y", "reference"});
        return ChartNote{item["text"].text(),
                         item["chart"].text(),
                         item["fluid"].text(),
                         item["x"].number(),
                         item["y"].number(),
                         item.has("reference") ? std::optional(fromKey(referenceStateKeys, item["reference"].text()))
                                               : std::nullopt};
    });
}

void writeRange(JsonWriter& json, const TableRange& range) {
    json.field("from", range.from).field("to", range.to).field("step", range.step).field("lines", range.lines);
}

void readRange(SettingsReader& settings, TableRange& range) {
    settings.takeOptional("from", range.from, &JsonReader::number);
    settings.takeOptional("to", range.to, &JsonReader::number);
    settings.takeOptional("step", range.step, &JsonReader::number);
    settings.take("lines", range.lines, readNumbers);
}

void writePath(JsonWriter& json, const DeviationSpec& spec) {
    json.field("properties", keysOf(spec.measures, [](const Measure& measure) { return measure.key(); }));
    json.field("along", keyOf(alongKeys, spec.along)).field("lines", spec.lines).field("points", spec.count);
    writeInterval(json, "range", spec.range);
}

void readPath(SettingsReader& settings, DeviationSpec& spec) {
    settings.takeList("properties", spec.measures,
                      [](const JsonReader& json) { return Measure::fromKey(json.text()); });
    settings.takeKey("along", spec.along, alongKeys);
    settings.take("lines", spec.lines, readNumbers);
    settings.take("points", spec.count, readCount);
    settings.takeOptional("range", spec.range, readEnds);
}

constexpr Keys<std::optional<double> Filter::*, 5> optionalLimitKeys{
    {{&Filter::capacityWithin, "capacity_within"},
     {&Filter::highestRelativePressure, "highest_relative_pressure"},
     {&Filter::highestPressure, "highest_pressure"},
     {&Filter::highestDischarge, "highest_discharge"},
     {&Filter::highestGlide, "highest_glide"}}};

void writeLimits(JsonWriter& json, const Filter& filter) {
    json.field("highest_odp", filter.highestOdp).field("positive_suction", filter.needsPositiveSuction);
    for (const auto& [limit, key] : optionalLimitKeys) {
        json.field(key, filter.*limit);
    }
}

void readLimits(SettingsReader& settings, Filter& filter) {
    settings.take("highest_odp", filter.highestOdp, &JsonReader::number);
    settings.take("positive_suction", filter.needsPositiveSuction);
    for (const auto& [limit, key] : optionalLimitKeys) {
        settings.takeOptional(key, filter.*limit, &JsonReader::number);
    }
}

void writeSearchAndLeak(JsonWriter& json, const CompareSettings& compare) {
    writeObjects(json, "components", compare.components);
    if (compare.baseline) {
        writeObject(json.key("baseline"), *compare.baseline);
    }
    const LeakSpec& leak = compare.leak;
    json.field("search_plot", keyOf(searchPlotKeys, compare.searchPlot)).key("leak").beginObject();
    json.field("at", leak.temperature).field("fill", leak.fill).field("phase", keyOf(leakPhaseKeys, leak.phase));
    json.field("lost", leak.lost).field("rounds", leak.rounds).endObject();
}

void readSearchAndLeak(SettingsReader& settings, CompareSettings& compare, const Catalogue& catalogue) {
    settings.takeList("components", compare.components, refrigerantReader(catalogue));
    settings.takeOptional("baseline", compare.baseline, refrigerantReader(catalogue));
    settings.takeKey("search_plot", compare.searchPlot, searchPlotKeys);
    settings.section("leak", [&leak = compare.leak](SettingsReader& part) {
        part.take("at", leak.temperature, &JsonReader::number);
        part.take("fill", leak.fill, &JsonReader::number);
        part.takeKey("phase", leak.phase, leakPhaseKeys);
        part.take("lost", leak.lost, &JsonReader::number);
        part.take("rounds", leak.rounds, readCount);
    });
}

} // namespace

void writeChart(JsonWriter& json, const ChartSettings& chart) {
    json.key("chart").beginObject().field("kind", chart.kind).field("shows_cycle", chart.showsCycle);
    json.field("binary", chart.binary ? std::optional(keyOf(binaryChartKeys, *chart.binary)) : std::nullopt);
    json.field("binary_T", chart.binaryTemperature).field("binary_p", chart.binaryPressure);
    writeObjects(json, "overlays", chart.overlays);
    writePlot(json.field("shows_plot", chart.showsPlot), chart.plot);
    writeLimitsAndNotes(json, chart);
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
    settings.take("shows_plot", chart.showsPlot);
    settings.section("plot", [&](SettingsReader& part) { readPlot(part, chart.plot); });
    readLimitsAndNotes(settings, chart);
    settings.with("isolines", [&](const JsonReader& list) {
        for (const JsonReader& line : list.items()) {
            chart.families[std::string(chartKind(line["kind"].text()).key)][readProperty(line["constant"])] = {
                line["shown"].flag(), line["values"].numbers()};
        }
    });
}

void writeTable(JsonWriter& json, const Session& session) {
    const TableSettings& table = session.table;
    json.key("table")
        .beginObject()
        .field("kind", keyOf(tableKindKeys, table.kind))
        .field("by_pressure", table.byPressure);
    writeRange(json, table.range());
    writeRange(json.key("other_range").beginObject(), table.runsOverPressure() ? table.temperatures : table.pressures);
    json.endObject().key("columns_by_kind").beginObject();
    for (const auto& [kind, columns] : table.columns) {
        json.field(keyOf(tableKindKeys, kind), keysOf(columns, [](Property property) { return about(property).key; }));
    }
    json.endObject();
    writeObjects(json, "card_fluids", session.cardFluids);
    json.endObject();
}

void readTable(SettingsReader& settings, Session& session) {
    TableSettings& table = session.table;
    settings.takeKey("kind", table.kind, tableKindKeys);
    settings.take("by_pressure", table.byPressure);
    readRange(settings, table.range());
    settings.section("other_range", [&](SettingsReader& part) {
        readRange(part, table.runsOverPressure() ? table.temperatures : table.pressures);
    });
    settings.takeList("columns", table.columns[table.kind], readProperty); // version 1 kept those of one kind
    settings.section("columns_by_kind", [&](SettingsReader& part) {
        for (const auto& [kind, key] : tableKindKeys) {
            part.takeList(key, table.columns[kind], readProperty);
        }
    });
    std::erase_if(table.columns, [](const auto& entry) { return entry.second.empty(); });
    settings.takeList("card_fluids", session.cardFluids, refrigerantReader(session.workspace.catalogue()));
}

void writeCompare(JsonWriter& json, const CompareSettings& compare) {
    json.key("compare").beginObject().field("whole_catalogue", compare.wholeCatalogue);
    writeObjects(json, "fluids", compare.rivals);
    json.field("safety_classes", compare.filter.safetyClasses)
        .field("highest_gwp", compare.filter.highestGwp)
        .field("gwp_scale", keyOf(gwpScaleKeys, compare.filter.scale));
    writeLimits(json, compare.filter);
    writeSearchAndLeak(json, compare);
    json.field("view", keyOf(compareViewKeys, compare.view))
        .field("like_for_like", compare.isLikeForLike)
        .field("sweep_input", compare.sweep.input)
        .field("sweep_steps", compare.sweep.count)
        .field("sweep_result", compare.sweptResult);
    writeInterval(json, "sweep_range", compare.sweep.range);
    json.key("other_ranges").beginObject();
    for (const auto& [input, range] : compare.otherRanges) {
        writeInterval(json, input, range);
    }
    json.endObject().endObject();
}

void readCompare(SettingsReader& settings, CompareSettings& compare, const Catalogue& catalogue) {
    compare.filter = {}; // a file from before there were these limits compared without them, and as it says
    compare.isLikeForLike = false;
    settings.take("whole_catalogue", compare.wholeCatalogue);
    settings.takeList("fluids", compare.rivals, refrigerantReader(catalogue));
    settings.take("safety_classes", compare.filter.safetyClasses, &JsonReader::texts);
    settings.takeOptional("highest_gwp", compare.filter.highestGwp, &JsonReader::number);
    settings.takeKey("gwp_scale", compare.filter.scale, gwpScaleKeys);
    settings.with("sweeps", [&](const JsonReader& flag) {
        compare.view = flag.flag() ? CompareView::Sweep : CompareView::Ranking;
    });
    settings.takeKey("view", compare.view, compareViewKeys);
    settings.take("like_for_like", compare.isLikeForLike);
    readLimits(settings, compare.filter);
    readSearchAndLeak(settings, compare, catalogue);
    settings.take("sweep_input", compare.sweep.input, &JsonReader::text);
    static_cast<void>(compare.sweep.dimension()); // throws for an unknown input
    settings.take("sweep_steps", compare.sweep.count, readCount);
    settings.take("sweep_result", compare.sweptResult,
                  [](const JsonReader& json) { return plantResult(json.text()).key; });
    settings.take("sweep_range", compare.sweep.range, readEnds);
    settings.with("other_ranges", [&](const JsonReader& ranges) {
        for (const std::string& input : ranges.keys()) {
            compare.otherRanges[input] = readEnds(ranges[input]);
        }
    });
}

void writeDeviation(JsonWriter& json, const DeviationSettings& deviation) {
    const DeviationSpec& spec = deviation.spec;
    json.key("deviation").beginObject().field("view", keyOf(deviationViewKeys, deviation.view));
    writeObjects(json, "models", spec.models);
    writePath(json, spec);
    json.key("other_paths").beginList();
    for (const auto& [along, path] : deviation.otherPaths) {
        writePath(json.beginObject(), path);
        json.endObject();
    }
    json.endList();
    writeObjects(json, "more_fluids", deviation.moreFluids);
    json.field("against", keyOf(againstKeys, deviation.against))
        .field("band", deviation.band)
        .field("map_property", about(deviation.mapProperty).key)
        .field("term_property", about(deviation.termProperty).key);
    writeObject(json.key("map_model"), deviation.mapModel);
    json.endObject();
}

void readDeviation(SettingsReader& settings, DeviationSettings& deviation, const Catalogue& catalogue) {
    DeviationSpec& spec = deviation.spec;
    settings.takeKey("view", deviation.view, deviationViewKeys);
    settings.takeList("models", spec.models, readModel);
    readPath(settings, spec);
    settings.forEach("other_paths", [&](const JsonReader& item) {
        DeviationSpec path;
        SettingsReader::readAll(item, true, [&](SettingsReader& part) { readPath(part, path); });
        deviation.otherPaths[path.along] = path;
    });
    settings.takeList("more_fluids", deviation.moreFluids, refrigerantReader(catalogue));
    settings.takeKey("against", deviation.against, againstKeys);
    settings.take("band", deviation.band);
    settings.take("map_property", deviation.mapProperty, readProperty);
    settings.take("term_property", deviation.termProperty, readProperty);
    settings.take("map_model", deviation.mapModel, readModel);
}

} // namespace dewline
