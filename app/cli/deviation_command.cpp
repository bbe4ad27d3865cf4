#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/compare_report.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fit_report.h"
#include "engine/tables/property_tables.h"

#include <numeric>

namespace dewline {
namespace {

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

Frame mapFrameOf(const Arguments& arguments, const Refrigerant& fluid) {
    Frame frame = defaultFrame(chartKind("ph"), *prepare(fluid));
    frame.x = axisEndsOf(arguments, "x-range", Dimension::Energy).over(frame.x, {Dimension::Energy}, "x");
    frame.y = axisEndsOf(arguments, "y-range", Dimension::Pressure).over(frame.y, {Dimension::Pressure, true}, "y");
    return frame;
}

int showSeries(DeviationSpec spec, const std::vector<Refrigerant>& fluids, const Arguments& arguments) {
    if (!isPictureFormat(formatOf(arguments))) {
        arguments.passOver({"against", "band"});
    }
    spec.reference = arguments.reference();
    const bool isMeasured = spec.along == Along::Data;
    const std::vector<DataPointer> data =
        isMeasured && !arguments.has("data") ? arguments.session()->data : dataOf(arguments, fluids[0]);
    if (arguments.has("each")) {
        std::size_t rows =
            spec.count * fluids.size() * spec.measures.size() * std::max<std::size_t>(1, spec.lines.size());
        if (isMeasured) {
            rows = std::transform_reduce(data.begin(), data.end(), std::size_t{0}, std::plus(),
                                         [](const DataPointer& set) { return set->points.size(); });
        }
        requireTableSize(rows * spec.models.size());
    }
    Work work;
    const std::vector<DeviationSeries> series = computeDeviations(spec, fluids, data, work);
    std::vector<Measurement> points;
    for (const DataPointer& set : data) {
        points.insert(points.end(), set->points.begin(),
                      set->isFor(fluids[0]) ? set->points.end() : set->points.begin());
    }
    const bool isOnLine = spec.along == Along::Isotherm || spec.along == Along::Composition;
    const Against alone = isMeasured ? suitedAxis(points) : spec.naturalAxis();
    const Against usual = fluids.size() > 1 && !isOnLine ? Against::ReducedTemperature : alone;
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

int showDeviations(Arguments& arguments) {
    arguments.requireWords(1, 300, Message::literal("dewline deviation R134a --models geos3c,pr,srk"));
    std::vector<Refrigerant> fluids;
    for (const std::string& word : arguments.words) {
        fluids.push_back(arguments.fluid(word, arguments.has("data") || arguments.text("along") == "composition"));
    }
    Work work;
    if (arguments.has("by-terms")) {
        for (const char* option : {"models", "model", "data", "property", "along", "at", "from", "to", "points",
                                   "against", "error-map", "each"}) {
            arguments.forbid(option);
        }
        arguments.passOver({"band", "x-range", "y-range"});
        arguments.passOver(keysOf(cycleOptions(), &Option::name));
        deliverPlot(termStudy(fluids, propertyNamed(arguments.text("by-terms")), work), arguments);
        return 0;
    }
    const DeviationSpec spec = deviationSpecOf(arguments);
    arguments.passOver({arguments.has("models") ? "model" : ""});
    if (arguments.has("error-map")) {
        arguments.passOver(keysOf(cycleOptions(), &Option::name));
    }
    for (const ModelChoice& model : spec.models) {
        requirePairsIn(model, fluids);
    }
    for (const char* option : {"x-range", "y-range"}) {
        arguments.forbid(arguments.has("error-map") ? "" : option);
    }
    if (arguments.has("error-map") || describesCycle(arguments)) {
        arguments.requireWords(1, 1, Message::literal("dewline deviation R32 --models pr --error-map rho -o map.png"));
        arguments.passOver({"data", "property", "along", "at", "from", "to", "points", "against", "band", "each"});
        const std::pair<Figure, Table> plot =
            arguments.has("error-map")
                ? errorMapReport(fluids[0], spec.models[0], propertyNamed(arguments.text("error-map")),
                                 mapFrameOf(arguments, fluids[0]), 300, arguments.units(), work)
                : modelEffectReport(dutyOf(arguments), fluids[0], spec.models, work);
        Output output = outputOf(plot.second);
        output.figure = [&] { return plot.first; };
        deliver(output, arguments);
        return 0;
    }
    return showSeries(spec, fluids, arguments);
}

} // namespace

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
                                {"error-map", "Draw the first model's deviation in this property over the p–h chart"},
                                {"x-range", "The map's enthalpies, such as 300kJ/kg,400kJ/kg"},
                                {"y-range", "Its pressures"},
                                {"by-terms", "The error of ERK and BWR in v, h or s against their number of terms"}};
    return {"deviation", "How far models deviate; with a cycle described, their effect on it",
            "FLUIDS; for a binary's data, its components, such as R32,R1234yf", withCycleOptions(options),
            showDeviations};
}

} // namespace dewline
