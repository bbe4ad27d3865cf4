#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/export/pictures.h"
#include "app/reports/chart_figure.h"
#include "app/reports/compare_report.h"
#include "app/reports/cycle_report.h"
#include "app/reports/plant_report.h"
#include "app/session/session_file.h"
#include "engine/io/files.h"

namespace dewline {
namespace {

/// What the window would show for these arguments. Unlike the window, it lets no other model stand in.
Session sessionOf(Arguments& arguments, bool withCycle) {
    Session session{.fluid = arguments.fluid(arguments.words[0]),
                    .basis = arguments.basis(),
                    .model = arguments.model(),
                    .reference = arguments.reference(),
                    .units = arguments.units()};
    std::vector<Refrigerant> fluids{session.fluid};
    session.chart.showsCycle = withCycle;
    if (withCycle) {
        const Duty duty = dutyOf(arguments);
        session.cycle = duty.spec;
        session.upperFluid = duty.upper ? fluids.emplace_back(*duty.upper) : session.upperFluid;
    }
    arguments.requirePairsIn(fluids);
    prepare(session.fluid, session.model, session.reference);
    return session;
}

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

void writeCycle(JsonWriter& json, const Plant& cycle) {
    writeOrigin(json.beginObject(), cycleOrigin(cycle));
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
    json.endList().endObject();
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

int runCycle(Arguments& arguments) {
    arguments.requireWords(1, 1, Message::literal("dewline cycle R290 --evap -10C --cond 45C"));
    const Results results = evaluate(sessionOf(arguments, true));
    const Plant& cycle = results.plant();
    if (arguments.has("plot")) {
        deliverView(cycle, fromKey(plantViewKeys, arguments.text("plot")), arguments);
        return 0;
    }
    if (formatOf(arguments) == "pdf") {
        writeFile(arguments.text("output"),
                  cycleReportBytes(results, PictureSize::fromText(arguments.text("size", "a4")).paper));
        return 0;
    }
    Output output{.origin = cycleOrigin(cycle),
                  .sections = cycleSections(cycle),
                  .tables = {cyclePointTable(cycle), componentTable(cycle)}};
    output.sections.insert(output.sections.begin(), {Message::tr("Inputs"), cycleInputs(cycle)});
    Table figures = asRow(cycleFacts(cycle));
    figures.title = Message::tr("Results");
    figures.origin = output.origin;
    output.origin.lines.pop_back(); // the inputs have a section of their own
    output.dataTables = {output.tables[0], output.tables[1], figures};
    for (const auto& [table, saysMore] : {std::pair(compressorTable(cycle), cycle.compressors.size() > 1),
                                          {exchangerTable(cycle), hasPinch(cycle)},
                                          {exergyTable(cycle), cycle.power.has_value()}}) {
        output.tables.insert(output.tables.end(), saysMore ? 1 : 0, table);
        output.dataTables.insert(output.dataTables.end(), table.rows.empty() ? 0 : 1, table);
    }
    output.notes = cycle.power ? Messages{Message::tr("Dead state: %1", kelvin(cycle.deadState))} : Messages();
    if (formatOf(arguments) == "csv") {
        addResultColumns(output.dataTables[0], cycle);
    }
    output.figure = [&] {
        Work work;
        return sessionChart(results, work).first;
    };
    output.json = [&](JsonWriter& json) { writeCycle(json, cycle); };
    deliver(output, arguments);
    return 0;
}

void deliverPlot(const std::pair<Figure, Table>& plot, const Arguments& arguments) {
    Output output = outputOf(plot.second);
    output.origin = plot.first.origin;
    output.figure = [&] { return plot.first; };
    deliver(output, arguments);
}

void chooseChart(const Arguments& arguments, Session& session) {
    ChartSettings& chart = session.chart;
    if (const std::string type = lowered(arguments.text("type")); type == "pxy" || type == "txy" || type == "glide") {
        chart.binary = fromKey(binaryChartKeys, type);
        (type == "pxy" ? chart.binaryTemperature : chart.binaryPressure) =
            arguments.quantity("at", type == "pxy" ? Dimension::Temperature : Dimension::Pressure);
        if (session.fluid.size() != 2) {
            throw Error(Cause::BadInput, Message::tr("This needs a blend of exactly two components, which %1 is not.",
                                                     session.fluid.name()));
        }
    } else {
        arguments.forbid("at");
        chart.kind = type.empty() ? chart.kind : chartKind(type).key;
        chart.binary = type.empty() ? chart.binary : std::nullopt;
    }
    const std::vector<Property>& families = chartKind(chart.kind).families;
    for (const auto& [option, family] : {std::pair("isotherms", Property::Temperature),
                                         {"isobars", Property::Pressure},
                                         {"isentropes", Property::Entropy},
                                         {"isochores", Property::Volume},
                                         {"isenthalps", Property::Enthalpy},
                                         {"qualities", Property::Quality}}) {
        const std::string text = arguments.text(option);
        if (std::count(families.begin(), families.end(), family) == 0) {
            arguments.forbid(option);
        } else if (arguments.has(option)) {
            chart.families[chart.kind][family] = {
                text != "off", text == "off" || text == "on" ? std::vector<double>()
                                                             : arguments.quantities(option, about(family).dimension)};
        }
    }
    for (const ModelChoice& overlay : arguments.models("overlay")) {
        prepare(session.fluid, overlay, session.reference);
        chart.overlays.push_back(overlay);
    }
}

int drawChart(Arguments& arguments) {
    arguments.requireWords(1, 1, Message::literal("dewline chart R744 --type ph -o co2.pdf"));
    if (!arguments.has("format")) {
        arguments.require("output");
    }
    const bool isFile = extensionOf(arguments.words[0]) == "dewline";
    Session session = isFile ? loadSession(arguments.words[0]) : sessionOf(arguments, describesCycle(arguments));
    if (isFile) {
        for (const Option& option : cycleOptions()) {
            arguments.forbid(option.name);
        }
        session.model = arguments.has("model") ? arguments.model() : session.model;
        session.reference = arguments.has("reference") ? arguments.reference() : session.reference;
        arguments.baseUnits = session.units;
        session.units = arguments.units();
    }
    chooseChart(arguments, session);
    for (const DataPointer& data : dataOf(arguments, session.fluid)) {
        session.data.push_back(data);
    }
    const Results results = evaluate(session);
    if (!isFile && session.chart.showsCycle && results.cycle.error) {
        throw Error(*results.cycle.error);
    }
    const ModelInfo& model = modelInfo(results.model.family);
    if (const ChartKind& kind = chartKind(session.chart.kind);
        !isFile && (!model.gives(kind.x) || !model.gives(kind.y))) {
        throw Error(Cause::NotCovered, Message::tr("%1 gives no enthalpy or entropy; choose the p–v or p–T chart.",
                                                   results.model.title()));
    }
    Work work;
    std::pair<Figure, Table> chart = sessionChart(results, work);
    addOnce(chart.first.origin.warnings, results.notices);
    if (session.chart.showsCycle && results.cycle.error) {
        chart.first.origin.warnings.push_back(results.cycle.error->message());
    }
    deliverPlot(chart, arguments);
    return 0;
}

int runComparison(Arguments& arguments) {
    arguments.requireWords(1, 1000, Message::literal("dewline compare R410A R32 R454B --evap 5C --cond 45C"));
    std::vector<Refrigerant> fluids;
    for (const std::string& word : arguments.words) {
        fluids.push_back(arguments.fluid(word));
    }
    const Duty duty = dutyOf(arguments, arguments.text("sweep"));
    if (!arguments.has("all")) {
        std::vector<Refrigerant> involved = fluids;
        involved.insert(involved.end(), duty.upper ? 1 : 0, duty.upper.value_or(fluids[0]));
        arguments.requirePairsIn(involved);
    }
    Work work;
    if (arguments.has("sweep")) {
        for (const char* option : {"all", "class", "max-gwp"}) {
            arguments.forbid(option);
        }
        SweepSpec spec{.input = arguments.text("sweep"), .count = arguments.count("steps", 21)};
        spec.input =
            spec.component().empty() ? spec.input : "share:" + arguments.catalogue().find(spec.component()).name();
        spec.range = {arguments.quantity("from", spec.dimension()), arguments.quantity("to", spec.dimension())};
        deliverPlot(sweepReport(duty, spec, plantResult(arguments.text("result", "cop")), fluids, work), arguments);
        return 0;
    }
    for (const char* option : {"from", "to", "steps", "result"}) {
        arguments.forbid(option);
    }
    Filter filter{.highestGwp = arguments.has("max-gwp") ? std::optional(arguments.quantity("max-gwp", Dimension::None))
                                                         : std::nullopt,
                  .scale = arguments.gwpScale()};
    for (const std::string& name : arguments.list("class")) {
        const auto known = std::find_if(allSafetyClasses().begin(), allSafetyClasses().end(),
                                        [&](const std::string& one) { return lowered(one) == lowered(name); });
        if (known == allSafetyClasses().end()) {
            refuseKey(name, allSafetyClasses());
        }
        filter.safetyClasses.push_back(*known);
    }
    if (arguments.has("all")) {
        const std::vector<Refrigerant> all = Catalogue::builtIn().withReferenceModel();
        fluids.insert(fluids.end(), all.begin(), all.end());
    }
    const std::vector<Candidate> candidates = compare(duty, fluids, filter, work);
    deliverPlot(comparisonReport(duty, candidates, filter), arguments);
    return std::any_of(candidates.begin(), candidates.end(),
                       [](const Candidate& candidate) { return candidate.plant.has_value(); })
               ? 0
               : 1;
}

std::vector<Option> withCycleOptions(std::vector<Option> options) {
    const std::vector<Option> shared = cycleOptions();
    options.insert(options.end(), shared.begin(), shared.end());
    return options;
}

} // namespace

Command cycleCommand() {
    return {"cycle", "Compute a cycle; -o x.pdf writes a report", "FLUID",
            withCycleOptions({{"plot", "Only this picture, or its numbers: schematic, tq or exergy"}}), runCycle};
}

Command chartCommand() {
    constexpr auto values = Option::Takes::Values;
    return {"chart", "Draw a chart, with a cycle if one is described; -o x.csv writes its curves",
            "FLUID or FILE.dewline",
            withCycleOptions({{"type", "ph (default), pv, ts, ps, hs or pt; for a binary also pxy, txy or glide"},
                              {"at", "The temperature of pxy, or the pressure of txy and glide"},
                              {"overlay", "More models to draw", values},
                              {"data", "Measured data to draw", values},
                              {"isotherms", "on, off, or values such as 0C,20C", values},
                              {"isobars", "Likewise", values},
                              {"isentropes", "Likewise", values},
                              {"isochores", "Likewise", values},
                              {"isenthalps", "Likewise", values},
                              {"qualities", "Likewise", values}}),
            drawChart};
}

Command compareCommand() {
    return {"compare", "Run one duty on several refrigerants, or sweep an input", "FLUIDS; the first is the baseline",
            withCycleOptions({{"all", "Add the whole catalogue", Option::Takes::Nothing},
                              {"class", "Keep these safety classes, such as A1,A2L", Option::Takes::Values},
                              {"max-gwp", "Keep those with at most this GWP"},
                              {"sweep", "An input's option name, such as evap, or share:R32 for a mass fraction"},
                              {"from", "The sweep's first value"},
                              {"to", "Its last"},
                              {"steps", "Its number of values (21)"},
                              {"result", "What to show, by its JSON key (cop)"}}),
            runComparison};
}

} // namespace dewline
