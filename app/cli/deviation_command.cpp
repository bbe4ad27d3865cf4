#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/compare_report.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fit_report.h"
#include "engine/io/data_import.h"
#include "engine/io/definitions.h"
#include "engine/io/files.h"

namespace dewline {
namespace {

void writeStatistics(JsonWriter& json, const std::vector<DeviationSeries>& all) {
    json.beginList();
    for (const DeviationSeries& series : all) {
        const Statistics& figures = series.statistics;
        json.beginObject()
            .field("fluid", series.fluid)
            .field("model", series.model.key())
            .field("property", series.measure.key());
        if (series.line) {
            json.field(about(series.line->property).key, series.line->value);
        }
        json.field("n", figures.count())
            .field("outside", series.outside())
            .field("bias", figures.bias())
            .field("aad", figures.aad());
        json.field("rms", figures.rms())
            .field("max", figures.largest())
            .field("in_percent", !series.measure.isAbsolute());
        writeMessages(json, "warnings", series.warnings);
        writeNotes(json, series.notes);
        json.endObject();
    }
    json.endList();
}

DeviationSpec deviationSpecOf(const Arguments& arguments) {
    DeviationSpec spec{.models = arguments.models(arguments.has("models") ? "models" : "model"),
                       .count = arguments.count("points", 70)};
    spec.along = fromKey(alongKeys, arguments.text("along", arguments.has("data") ? "data" : "saturation"));
    if (spec.models.empty()) {
        spec.models = spec.along == Along::Data ? std::vector{ModelChoice()}
                                                : std::vector<ModelChoice>{{"geos3c"}, {"pr"}, {"srk"}, {"sw"}};
    }
    for (const std::string& key : arguments.list("property")) {
        spec.measures.push_back(Measure::fromKey(key));
    }
    if (spec.along == Along::Data) {
        if (arguments.session() == nullptr || arguments.session()->data.empty()) {
            arguments.require("data");
        }
        for (const char* option : {"at", "from", "to", "points"}) {
            arguments.forbid(option);
        }
        return spec;
    }
    arguments.forbid("data");
    const bool isSaturated = spec.along == Along::Saturation || spec.along == Along::Composition;
    if (spec.measures.empty()) {
        spec.measures = isSaturated ? std::vector<Measure>{{Property::Pressure},
                                                           {Property::Volume, Side::Liquid},
                                                           {Property::Volume, Side::Vapour},
                                                           {Property::LatentHeat}}
                                    : std::vector<Measure>{{Property::Density}};
    }
    arguments.forbid(spec.along == Along::Saturation ? "at" : (spec.along == Along::Composition ? "from" : ""));
    spec.lines = arguments.quantities("at", spec.along == Along::Isobar ? Dimension::Pressure : Dimension::Temperature);
    spec.range = arguments.range(spec.along == Along::Isotherm ? Dimension::Pressure : Dimension::Temperature);
    return spec;
}

int showDeviations(Arguments& arguments) {
    arguments.requireWords(1, 300, Message::literal("dewline deviation R134a --models geos3c,pr,srk"));
    std::vector<Refrigerant> fluids;
    for (const std::string& word : arguments.words) {
        fluids.push_back(arguments.fluid(word, arguments.has("data") || arguments.text("along") == "composition"));
    }
    const DeviationSpec spec = deviationSpecOf(arguments);
    Work work;
    if (arguments.has("error-map") || describesCycle(arguments)) {
        arguments.requireWords(1, 1, Message::literal("dewline deviation R32 --models pr --error-map rho -o map.png"));
        const std::pair<Figure, Table> plot =
            arguments.has("error-map")
                ? errorMapReport(fluids[0], spec.models[0], propertyNamed(arguments.text("error-map")), std::nullopt,
                                 300, arguments.units(), work)
                : modelEffectReport(dutyOf(arguments), fluids[0], spec.models, work);
        Output output = outputOf(plot.second);
        output.figure = [&] { return plot.first; };
        deliver(output, arguments);
        return 0;
    }
    const bool isMeasured = spec.along == Along::Data;
    const std::vector<DeviationSeries> series = computeDeviations(
        spec, fluids, isMeasured && !arguments.has("data") ? arguments.session()->data : dataOf(arguments, fluids[0]),
        work);
    const Against usual = fluids.size() > 1 ? Against::ReducedTemperature : spec.naturalAxis();
    const Against against = arguments.has("against") ? fromKey(againstKeys, arguments.text("against")) : usual;
    const double band = arguments.has("band") ? arguments.quantity("band", Dimension::None) : 1;
    const Table table =
        arguments.has("each") ? deviationPointTable(series, isMeasured) : statisticsTable(series, isMeasured);
    Output output = outputOf(table);
    output.figure = [&] { return deviationFigure(series, against, band, isMeasured); };
    if (!arguments.has("each")) {
        output.json = [&](JsonWriter& json) { writeStatistics(json, series); };
    }
    deliver(output, arguments);
    return std::any_of(series.begin(), series.end(),
                       [](const DeviationSeries& one) { return one.statistics.count() > 0; })
               ? 0
               : 1;
}

/// It is a model file, so --model reads it back; the figures of the fit stand under "fit".
void writeFit(JsonWriter& json, const Fit& fit) {
    json.beginObject().field("format", modelFileFormat).field("version", definitionFileVersion);
    writeKeys(json, fit.model);
    json.key("fit").beginObject().field("equations", fit.equations).key("coefficients").beginList();
    for (const Coefficient& coefficient : fit.coefficients) {
        json.beginObject()
            .field("name", coefficient.name)
            .field("value", coefficient.value)
            .field("unit", coefficient.unit)
            .endObject();
    }
    writeStatistics(json.endList().key("errors"), fit.errors);
    writeRows(json.key("by_terms"), termTable(fit));
    writeMessages(json, "warnings", fit.warnings);
    json.endObject().endObject();
}

int runFit(Arguments& arguments) {
    arguments.requireWords(2, 2, Message::literal("dewline fit erk R1234yf --terms 4"));
    FitRequest request{lowered(arguments.words[0]), arguments.fluid(arguments.words[1], true)};
    const bool namesCubic = request.refrigerant.size() == 2 && (request.kind == "srk" || request.kind == "pr" ||
                                                                request.kind == "sw" || request.kind == "geos3c");
    request.cubic = arguments.modelNamed(namesCubic ? request.kind : arguments.text("model", "pr"));
    request.kind = namesCubic ? "kij" : request.kind;
    request.data = dataOf(arguments, request.refrigerant);
    const bool isVapour = request.kind == "erk" || request.kind == "bwr";
    arguments.forbid(isVapour ? "" : "terms");
    for (const char* option : {"from", "to", "from-pressure", "to-pressure"}) {
        arguments.forbid(isVapour && request.data.empty() ? "" : option);
    }
    request.terms = arguments.has("terms") ? std::optional(arguments.count("terms", 1)) : std::nullopt;
    request.temperatures = arguments.range(Dimension::Temperature);
    request.pressures = arguments.range(Dimension::Pressure, "from-pressure", "to-pressure");
    Work work;
    Fit result = fit(request, work);
    result.model.name = arguments.text(
        "name",
        request.kind + "-" + replaced(request.refrigerant.isPure() ? request.refrigerant.name() : "pair", " ", "-"));
    const auto figure = [&] {
        const std::string plot = arguments.text("plot", isVapour ? "terms" : "errors");
        if (plot != "points" && plot != "errors" && (plot != "terms" || !isVapour)) {
            refuseKey(plot, isVapour ? std::vector<std::string>{"terms", "points", "errors"}
                                     : std::vector<std::string>{"points", "errors"});
        }
        if (plot == "errors") {
            return deviationFigure(result.errors, Against::Temperature, 0, !request.data.empty());
        }
        return plot == "terms" ? termFigure(request, result) : fitPointFigure(request, result, arguments.units(), work);
    };
    deliver({.origin = {.warnings = result.warnings},
             .dataTables = {coefficientTable(request, result), statisticsTable(result.errors, !request.data.empty())},
             .text = fitText(request, result, arguments.units()),
             .figure = figure,
             .json = [&](JsonWriter& json) { writeFit(json, result); }},
            arguments);
    return 0;
}

} // namespace

std::vector<DataPointer> dataOf(const Arguments& arguments, const Refrigerant& refrigerant) {
    std::vector<DataPointer> data;
    for (const std::string& path : arguments.has("data") ? arguments.options.at("data") : std::vector<std::string>()) {
        Import import = importData(readFile(path), path, refrigerant, arguments.catalogue());
        for (DataSet& set : import.sets) {
            if (!set.isFor(refrigerant)) {
                import.skipped.push_back(Message::tr("%1 values are for %2, not for %3.", set.points.size(),
                                                     set.fluid.name(), refrigerant.name()));
            }
            data.push_back(std::make_shared<DataSet>(std::move(set)));
        }
        for (const Message& reason : import.skipped) {
            tell(Message::tr("%1: %2", fileNameOf(path), reason), arguments.units());
        }
    }
    return data;
}

Command deviationCommand() {
    constexpr auto values = Option::Takes::Values;
    std::vector<Option> options{{"models", "The models to judge (the four cubics; with --data, the reference)", values},
                                {"data", "Measured data: CSV, TSV, text, .xlsx or ThermoML", values},
                                {"property", "Such as p, v_liquid, v_vapour, latent_heat, cp_liquid, w, y", values},
                                {"along", "saturation (default), isotherm, isobar or composition"},
                                {"at", "The temperatures or pressures of those lines", values},
                                {"from", "The first temperature, or on an isotherm pressure"},
                                {"to", "The last"},
                                {"points", "On each line (70)"},
                                {"against", "The plot's x axis: T, Tr, p or x"},
                                {"band", "The plot's shaded band, in percent (1)"},
                                {"each", "List every point in place of the statistics", Option::Takes::Nothing},
                                {"error-map", "Draw the first model's deviation in this property over the p–h chart"}};
    const std::vector<Option> shared = cycleOptions();
    options.insert(options.end(), shared.begin(), shared.end());
    return {"deviation", "How far models deviate; with a cycle described, their effect on it",
            "FLUIDS; for a binary's data, its components, such as R32,R1234yf", options, showDeviations};
}

Command fitCommand() {
    return {"fit",
            "Fit a compact model; -o x.json saves it for --model",
            "geos3c, erk, bwr, hsds, ism or kij; then FLUID",
            {{"data", "Fit to this table, not to the reference model", Option::Takes::Values},
             {"terms", "Of ERK (4) or BWR (7)"},
             {"from", "The lowest temperature of ERK's or BWR's base points"},
             {"to", "The highest"},
             {"from-pressure", "Their lowest pressure"},
             {"to-pressure", "Their highest"},
             {"name", "Of the saved model"},
             {"plot", "What a picture shows: terms, points or errors"}},
            runFit};
}

} // namespace dewline
