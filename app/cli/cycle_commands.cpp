#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/export/pictures.h"
#include "app/reports/case_report.h"
#include "app/reports/cycle_report.h"
#include "app/reports/plant_report.h"
#include "app/reports/session_chart.h"
#include "engine/io/files.h"

namespace dewline {
namespace {

void writeCircuits(JsonWriter& json, const Plant& plant) {
    json.key("circuits").beginList();
    for (std::size_t circuit = 0; circuit < plant.circuits.size(); ++circuit) {
        json.beginObject().field("fluid", plant.fluids[circuit]->refrigerant().name());
        for (const PlantResult& result : plantResults()) {
            if (result.scope != PlantResult::Scope::Plant) {
                json.field(result.key, result.of(plant, circuit));
            }
        }
        json.endObject();
    }
    json.endList();
}

/// The table's rows, each with the key of its item.
template <typename Item>
void writeKeyed(JsonWriter& json, Table table, const std::vector<Item>& items) {
    table.columns.insert(table.columns.begin(), {"key", {}});
    for (std::size_t i = 0; i < items.size(); ++i) {
        table.rows[i].insert(table.rows[i].begin(), items[i].key);
    }
    writeRows(json, table);
}

/// Into the open object.
void writeCycle(JsonWriter& json, const Plant& cycle) {
    writeOrigin(json, cycleOrigin(cycle));
    json.field("layout", cycle.spec.layout)
        .field("glide", keyOf(glideKeys, cycle.spec.glide))
        .key("inputs")
        .beginObject();
    writeFacts(json, cycleInputs(cycle));
    json.endObject();
    for (const PlantResult& result : plantResults()) {
        json.field(result.key, result.overall(cycle));
    }
    json.key("points").beginList();
    for (const CyclePoint& point : cycle.points) {
        const Fluid& fluid = *cycle.fluids[point.circuit];
        json.beginObject().field("name", std::to_string(point.number)).field("description", plainEnglish(point.name));
        writeState(json, fluid, fluid.properties(point.state));
        json.endObject();
    }
    writeRows(json.endList().key("components"), componentTable(cycle));
    writeCircuits(json, cycle);
    writeKeyed(json.key("compressors"), compressorTable(cycle), cycle.compressors);
    writeKeyed(json.key("exchangers"), exchangerTable(cycle), cycle.exchangers);
    json.field("T_dead_state", cycle.power ? cycle.deadState : NAN).key("exergy_losses").beginList();
    for (const ExergyLoss& one : cycle.exergyLosses) {
        json.beginObject()
            .field("key", one.key)
            .field("name", plainEnglish(one.name))
            .field("loss", one.loss)
            .field("exergy_of_heat", one.exergyOfHeat)
            .endObject();
    }
    json.endList();
}

void writeCases(JsonWriter& json, const std::vector<CaseResult>& cases) {
    json.key("cases").beginList();
    for (const CaseResult& one : cases) {
        json.beginObject().field("name", one.kept.name);
        if (one.cycle.value) {
            writeCycle(json, *one.cycle.value);
        } else {
            json.field("error", one.cycle.error->what());
        }
        json.endObject();
    }
    json.endList();
}

/// For CSV, where one table must hold it all. A cascade keeps release 1.0's columns beside those of its circuits.
void addResultColumns(Table& points, const Plant& cycle) {
    Facts facts = cycleFacts(cycle);
    for (const PlantResult& result : plantResults()) {
        if (std::ranges::find(facts, "lower_" + std::string(result.key), &Fact::key) != facts.end()) {
            facts.push_back({std::string(result.key), result.label, result.overall(cycle), result.dimension});
        }
    }
    for (const Fact& fact : facts) {
        points.columns.push_back({"cycle_" + fact.key, fact.label, fact.dimension});
        std::ranges::for_each(points.rows, [&](std::vector<Cell>& row) { row.push_back(fact.value); });
    }
}

void deliverView(const Plant& plant, PlantView view, const Arguments& arguments) {
    const std::pair<Figure, Table> report = plantReport(plant, view);
    const Table table = view == PlantView::Profiles ? profileTable(plant) : report.second;
    Output output = outputOf(table);
    output.figure = [&] { return report.first; };
    deliver(output, arguments);
}

/// One cycle in full, and below it any cases of its session.
Output cycleOutput(const Results& results, bool isForCsv) {
    const Plant& cycle = results.plant();
    Output output{.origin = cycleOrigin(cycle),
                  .sections = cycleSections(cycle, results.units()),
                  .tables = {cyclePointTable(cycle), componentTable(cycle)},
                  .dataTables = cycleWorkbook(results)};
    output.sections.insert(output.sections.begin(), {Message::tr("Inputs"), cycleInputs(cycle)});
    output.origin.lines.pop_back(); // the inputs have a section of their own
    for (const auto& [table, saysMore] : {std::pair(compressorTable(cycle), cycle.compressors.size() > 1),
                                          {exchangerTable(cycle), hasPinch(cycle)},
                                          {exergyTable(cycle), cycle.power.has_value()},
                                          {pinnedPointTable(results), !results.points.empty()},
                                          {caseTable(results), !results.cases.empty()}}) {
        output.tables.insert(output.tables.end(), saysMore ? 1 : 0, table);
    }
    for (const CaseResult& one : results.cases) {
        addCaseOrigin(output.origin, one, true);
    }
    output.notes = cycle.power ? Messages{Message::tr("Dead state: %1", kelvin(cycle.deadState))} : Messages();
    if (isForCsv) {
        addResultColumns(output.dataTables[0], cycle);
    }
    return output;
}

int runCycle(Arguments& arguments) {
    if (!arguments.has("data")) {
        arguments.forbid("at");
        arguments.forbid("time");
    } else if (arguments.has("at")) {
        takeMoment(arguments);
    } else {
        return runLog(arguments);
    }
    arguments.requireWords(1, mostCases + 1, Message::literal("dewline cycle R290 --evap -10C --cond 45C"));
    const std::string format = formatOf(arguments);
    const bool isReport = format == "pdf" && !arguments.has("plot") && !arguments.has("table");
    for (const char* option : {"title", "author", "notes"}) {
        arguments.forbid(isReport ? "" : option);
    }
    const Results results = resultsOf(arguments, true, [&](Session& session) {
        const ReportText& saved = session.report;
        session.report = {arguments.text("title", saved.title), arguments.text("author", saved.author),
                          arguments.text("notes", saved.notes)};
    });
    const Plant& cycle = results.plant();
    if (arguments.has("plot")) {
        arguments.requireWords(1, 1, Message::literal("dewline cycle R290 --evap -10C --cond 45C --plot tq"));
        deliverView(cycle, fromKey(plantViewKeys, arguments.text("plot")), arguments);
        return 0;
    }
    if (isReport) {
        writeFile(arguments.text("output"), cycleReportBytes(results, pictureSizeOf(arguments).paper));
        tellWarnings(cycleOutput(results, false).origin.warnings, arguments.units());
        return 0;
    }
    const Table cases = caseTable(results);
    Output output =
        arguments.words.size() > 1 && format != "xlsx" ? outputOf(cases) : cycleOutput(results, format == "csv");
    output.figure = [&] {
        Work work;
        return sessionChart(results, work, pictureSizeOf(arguments).fineness(format)).first;
    };
    output.json = [&](JsonWriter& json) {
        writeCycle(json.beginObject(), cycle);
        if (!results.cases.empty()) {
            writeCases(json, results.cases);
        }
        json.endObject();
    };
    deliver(output, arguments);
    return 0;
}

} // namespace

Command cycleCommand() {
    return {"cycle", "Compute a cycle; -o x.pdf writes a report", "FLUID; several stand side by side",
            withCycleOptions(
                {{"plot", "Only this picture, or its numbers: schematic, tq or exergy"},
                 {"data", "A running plant's log; a reading's option then names its column, or gives one value"},
                 {"time", "The log's column of times, or its date's and its time's", Option::Takes::Values},
                 {"at", "One time of the log, for that cycle in full"},
                 {"title", "Of the report"},
                 {"author", "Of the report"},
                 {"notes", "In the report"}}),
            runCycle};
}

} // namespace dewline
