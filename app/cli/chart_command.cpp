#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/session_chart.h"
#include "engine/curves/binary.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

void choosePlot(const Arguments& arguments, PropertyPlotSpec& plot) {
    static constexpr Keys<Property, 3> paths{
        {{Property::Pressure, "isobars"}, {Property::Temperature, "isotherms"}, {Property::Quality, "saturation"}}};
    plot.x = arguments.has("x") ? propertyNamed(arguments.text("x")) : plot.x;
    plot.y = arguments.has("y") ? propertyNamed(arguments.text("y")) : plot.y;
    const Property usual = arguments.has("x") && plot.x == Property::Pressure ? Property::Temperature : plot.held;
    plot.held = arguments.has("along") ? fromKey(paths, arguments.text("along")) : usual;
    if (plot.held == Property::Quality) {
        arguments.forbid("at");
    } else if (arguments.has("at")) {
        (plot.held == Property::Pressure ? plot.pressures : plot.temperatures) =
            arguments.quantities("at", about(plot.held).dimension);
    }
    static constexpr Keys<bool PropertyPlotSpec::*, 2> axes{
        {{&PropertyPlotSpec::logX, "x"}, {&PropertyPlotSpec::logY, "y"}}};
    for (const std::string& axis : arguments.list("log")) {
        plot.*fromKey(axes, axis) = true;
    }
}

void chooseKind(const Arguments& arguments, Session& session) {
    ChartSettings& chart = session.chart;
    const std::string type = lowered(arguments.text("type"));
    chart.showsPlot = type.empty() && (chart.showsPlot || arguments.has("x") || arguments.has("y"));
    if (chart.showsPlot) {
        choosePlot(arguments, chart.plot);
        return;
    }
    for (const char* option : {"x", "y", "along", "log"}) {
        arguments.forbid(option);
    }
    if (type == "pxy" || type == "txy" || type == "glide") {
        chart.binary = fromKey(binaryChartKeys, type);
        (type == "pxy" ? chart.binaryTemperature : chart.binaryPressure) =
            arguments.quantity("at", type == "pxy" ? Dimension::Temperature : Dimension::Pressure);
        requireBinary(session.fluid, Cause::BadInput);
    } else {
        arguments.forbid("at");
        chart.kind = type.empty() ? chart.kind : chartKind(type).key;
        chart.binary = type.empty() ? chart.binary : std::nullopt;
    }
}

void chooseIsolines(const Arguments& arguments, Session& session) {
    ChartSettings& chart = session.chart;
    const std::vector<Property>& families = chartKind(chart.kind).families;
    for (const auto& [option, family] : {std::pair("isotherms", Property::Temperature),
                                         {"isobars", Property::Pressure},
                                         {"isentropes", Property::Entropy},
                                         {"isochores", Property::Volume},
                                         {"isenthalps", Property::Enthalpy},
                                         {"qualities", Property::Quality}}) {
        const std::string text = arguments.text(option);
        if (!session.showsStateChart() || std::count(families.begin(), families.end(), family) == 0) {
            arguments.forbid(option);
        } else if (arguments.has(option)) {
            chart.families[chart.kind][family] = {
                text != "off", text == "off" || text == "on" ? std::vector<double>()
                                                             : arguments.quantities(option, about(family).dimension)};
        }
    }
}

void chooseLimitsAndNotes(const Arguments& arguments, Session& session) {
    const std::array<ChartAxis, 2> axes = session.chartAxes();
    for (const std::size_t axis : {0U, 1U}) {
        const std::string option = axis == 0 ? "x-range" : "y-range";
        if (arguments.has(option)) {
            session.chart.limits[session.chartKey()].at(axis) = axisEndsOf(arguments, option, axes.at(axis).dimension);
            session.viewpoint.zooms.clear();
        }
    }
    for (const std::string& note : arguments.has("note") ? arguments.options.at("note") : std::vector<std::string>()) {
        const std::vector<std::string> parts = split(note, ';');
        if (parts.size() < 3) {
            throw Error(Cause::BadInput,
                        Message::tr("Write it like this: %1", R"(--note "300kJ/kg; 20bar; Receiver")"));
        }
        session.chart.notes.push_back({std::string(trimmed(note.substr(parts[0].size() + parts[1].size() + 2))),
                                       session.chartKey(), session.fluid.name(),
                                       arguments.readValue(parts[0], axes[0].dimension),
                                       arguments.readValue(parts[1], axes[1].dimension),
                                       referenceFor(session.fluid, session.model, session.reference, session.units)});
    }
}

void chooseChart(const Arguments& arguments, Session& session) {
    chooseKind(arguments, session);
    chooseIsolines(arguments, session);
    chooseLimitsAndNotes(arguments, session);
    for (const ModelChoice& overlay : arguments.models("overlay")) {
        requirePairsIn(overlay, {session.fluid});
        prepare(session.fluid, overlay, session.reference);
        session.chart.overlays.push_back(overlay);
    }
    std::ranges::copy(dataOf(arguments, session.fluid), std::back_inserter(session.data));
    if (session.binaryChart()) {
        arguments.requireWords(1, 1, Message::literal("dewline chart R454B --type txy --at 10bar -o txy.svg"));
        arguments.passOver(keysOf(cycleOptions(), &Option::name));
    }
    for (const Option& option : session.chart.showsPlot ? cycleOptions() : std::vector<Option>()) {
        arguments.forbid(option.name);
    }
}

int drawChart(Arguments& arguments) {
    arguments.requireWords(1, mostCases + 1, Message::literal("dewline chart R744 --type ph -o co2.pdf"));
    if (!arguments.has("format")) {
        arguments.require("output");
    }
    const Results results =
        resultsOf(arguments, describesCycle(arguments), [&](Session& session) { chooseChart(arguments, session); });
    if (describesCycle(arguments) && results.cycle.error) {
        throw Error(*results.cycle.error);
    }
    Work work;
    const std::string format = formatOf(arguments);
    std::pair<Figure, Table> chart =
        sessionChart(results, work, isPictureFormat(format) ? pictureSizeOf(arguments).fineness(format) : 1);
    addOnce(chart.first.origin.warnings, results.notices);
    for (const auto& [index, at] : notePlaces(results)) {
        if (!chart.first.x.range.contains(at.x) || !chart.first.y.range.contains(at.y)) {
            tell(Message::tr("The note “%1” lies outside the chart.", excerpt(results.session.chart.notes[index].text)),
                 results.units());
        }
    }
    deliverPlot(chart, arguments);
    return 0;
}

} // namespace

AxisEnds axisEndsOf(const Arguments& arguments, const std::string& option, Dimension dimension) {
    const std::vector<double> ends = arguments.quantities(option, dimension);
    if (arguments.has(option) && ends.size() != 2) {
        throw Error(Cause::BadInput, Message::tr("--%1 takes two values with a comma between them.", option));
    }
    return ends.empty() ? AxisEnds() : AxisEnds{ends[0], ends[1]};
}

Command chartCommand() {
    constexpr auto values = Option::Takes::Values;
    return {"chart", "Draw a chart, with a cycle if one is described; -o x.csv writes its curves",
            "FLUID; several share one chart, with the isolines of the last",
            withCycleOptions(
                {{"type", "ph (default), pv, ts, ps, hs or pt; for a binary also pxy, txy or glide"},
                 {"x", "In place of --type, any property by its JSON key (T)"},
                 {"y", "The property to plot against it (cp)"},
                 {"along", "For those: isobars (default), isotherms or saturation"},
                 {"log", "For those: the logarithmic axes, x or y", values},
                 {"at", "Their pressures or temperatures; the temperature of pxy; the pressure of txy and glide"},
                 {"x-range", "The ends of the axis, such as 150kJ/kg,500kJ/kg"},
                 {"y-range", "Likewise"},
                 {"note", R"(A text at a place, such as "300kJ/kg; 20bar; Receiver")", values},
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

} // namespace dewline
