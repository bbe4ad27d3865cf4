#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fit_report.h"
#include "app/reports/saturation_report.h"
#include "engine/analysis/model_code.h"
#include "engine/definitions/definitions.h"

namespace dewline {
namespace {

/// An end that is not given is NaN.
Interval endsOf(const Arguments& arguments, Dimension dimension, const std::string& suffix = {}) {
    const auto end = [&](const std::string& option) {
        return arguments.has(option) ? arguments.quantity(option, dimension) : NAN;
    };
    return {end("from" + suffix), end("to" + suffix)};
}

int runSaturationFit(Arguments& arguments) {
    for (const char* option : {"data", "terms", "name", "plot"}) {
        arguments.forbid(option);
    }
    SaturationRequest request{arguments.source(arguments.fluid(arguments.words[1]))};
    request.within =
        arguments.has("within") ? arguments.quantity("within", Dimension::TemperatureDifference) : request.within;
    request.temperatures = endsOf(arguments, Dimension::Temperature);
    request.pressures = endsOf(arguments, Dimension::Pressure, "-pressure");
    request.precision = precisionOf(arguments);
    Work work;
    const SaturationFit fit = fitSaturation(request, work);
    const Table curves = saturationCurveTable(request, fit);
    const Table constants = constantTable(fit.code.program, curves.origin);
    const auto writeJson = [&](JsonWriter& json) {
        writeOrigin(json.beginObject(), curves.origin);
        writeRows(json.key("curves"), curves);
        writeRows(json.key("coefficients"), constants);
        json.endObject();
    };
    deliver({.origin = curves.origin,
             .dataTables = {curves, constants},
             .text = saturationText(request, fit, arguments.units()),
             .figure = [&] { return saturationErrorFigure(request, fit); },
             .json = writeJson,
             .code = [&] { return fit.code; }},
            arguments);
    return 0;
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
    writeRows(json.key("left_out"), leftOutTable(fit));
    writeMessages(json, "warnings", fit.warnings);
    json.endObject().endObject();
}

void passOverIdleOptions(const Arguments& arguments, bool takesModel) {
    arguments.passOver({takesModel ? "" : "model", isPictureFormat(formatOf(arguments)) ? "" : "plot"});
}

int runFit(Arguments& arguments) {
    arguments.requireWords(2, 2, Message::literal("dewline fit erk R1234yf --terms 4"));
    if (lowered(arguments.words[0]) == "saturation") {
        return runSaturationFit(arguments);
    }
    arguments.forbid("within");
    FitRequest request{lowered(arguments.words[0]), arguments.fluid(arguments.words[1], true)};
    const bool namesCubic = request.refrigerant.size() == 2 && (request.kind == "srk" || request.kind == "pr" ||
                                                                request.kind == "sw" || request.kind == "geos3c");
    request.cubic = arguments.modelNamed(namesCubic ? request.kind : arguments.text("model", "pr"));
    requirePairsIn(request.cubic, {request.refrigerant});
    request.kind = namesCubic ? "kij" : request.kind;
    passOverIdleOptions(arguments, request.kind == "kij" && !namesCubic);
    request.data = dataOf(arguments, request.refrigerant);
    const bool isVapour = request.kind == "erk" || request.kind == "bwr";
    arguments.forbid(isVapour ? "" : "terms");
    request.terms = arguments.has("terms") ? std::optional(arguments.count("terms", 1)) : std::nullopt;
    request.temperatures = endsOf(arguments, Dimension::Temperature);
    request.pressures = endsOf(arguments, Dimension::Pressure, "-pressure");
    const Precision precision = precisionOf(arguments);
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
            return deviationFigure(result.errors, suitedAxis(result.basePoints), 0, !request.data.empty());
        }
        return plot == "terms" ? termFigure(request, result) : fitPointFigure(request, result, arguments.units(), work);
    };
    const auto code = [&] {
        const auto reference =
            referenceFor(request.refrigerant, result.model, arguments.reference(), arguments.units());
        return fittedCode(request, result, reference, precision, work);
    };
    deliver({.origin = {.warnings = result.warnings},
             .dataTables = {coefficientTable(request, result), statisticsTable(result.errors, !request.data.empty())},
             .text = fitText(request, result, arguments.units()),
             .figure = figure,
             .json = [&](JsonWriter& json) { writeFit(json, result); },
             .code = request.refrigerant.isPure() ? std::function<Code()>(code) : nullptr},
            arguments);
    return 0;
}

int exportModel(Arguments& arguments) {
    arguments.requireWords(1, 1, Message::literal("dewline export R290 --model pr -o r290.h"));
    const std::string format = formatOf(arguments);
    if (format != "c" && format != "python" && format != "xlsx") {
        throw Error(Cause::BadInput, Message::tr("Write it like this: %1",
                                                 "dewline export R290 --model pr -o r290.h (or .py, or .xlsx)"));
    }
    const SourcePointer source = arguments.source(arguments.fluid(arguments.words[0]));
    Work work;
    deliver({.origin = originOf(*source), .code = [&] { return modelCode(*source, precisionOf(arguments), {}, work); }},
            arguments);
    return 0;
}

} // namespace

Command fitCommand() {
    return {"fit",
            "Fit a compact model; -o x.json saves it for --model, and x.h, x.py or x.xlsx writes it as code",
            "geos3c, erk, bwr, hsds, ism, kij or saturation; then FLUID",
            {{"data", "Fit to this table, not to the reference model", Option::Takes::Values},
             {"terms", "Of ERK (4) or BWR (7)"},
             {"from", "The lowest temperature of the points"},
             {"to", "The highest"},
             {"from-pressure", "Their lowest pressure"},
             {"to-pressure", "Their highest"},
             {"within", "Of saturation: the error allowed (0.05K)"},
             {"float", "A C header in float, not double", Option::Takes::Nothing},
             {"name", "Of the saved model"},
             {"plot", "What a picture shows: terms, points or errors"}},
            runFit};
}

Command exportCommand() {
    return {"export",
            "Write the --model as code: -o x.h, x.py or x.xlsx",
            "FLUID",
            {{"float", "A C header in float, not double", Option::Takes::Nothing}},
            exportModel};
}

} // namespace dewline
