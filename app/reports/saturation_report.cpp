#include "app/reports/saturation_report.h"

#include "app/reports/chart_figure.h"
#include "engine/io/table_writers.h"

namespace dewline {

Table saturationCurveTable(const SaturationRequest& request, const SaturationFit& fit) {
    using D = Dimension;
    Table table{Message::tr("Dew and bubble points of %1", request.source->refrigerant().shortTitle()),
                originOf(*request.source),
                {{"function", Message::tr("Function")},
                 {"terms", Message::tr("Terms"), D::None, {}, 0},
                 {"largest_error", Message::tr("Largest error"), D::TemperatureDifference, {}, 4},
                 {"p_low", Message::tr("From"), D::Pressure},
                 {"p_high", Message::tr("To"), D::Pressure}}};
    table.origin.lines.push_back(
        Message::tr("From %1 to %2", kelvin(fit.temperatures.low), kelvin(fit.temperatures.high)));
    addOnce(table.origin.warnings, fit.warnings);
    for (std::size_t i = 0; i < fit.curves.size(); ++i) {
        const SaturationCurve& curve = fit.curves[i];
        const Interval pressures = fit.curves[i - i % 2].range; // each line's T(p) comes first
        table.rows.push_back(
            {curve.name, static_cast<double>(curve.terms), curve.largestError, pressures.low, pressures.high});
    }
    return table;
}

Table constantTable(const Program& program, const Origin& origin) {
    Table table{
        Message::tr("Coefficients"),
        origin,
        {{"name", Message::tr("Coefficient")}, {"value", Message::tr("Value")}, {"remark", Message::tr("Remarks")}}};
    for (const Program::Constant& constant : program.constants) {
        for (std::size_t i = 0; i < constant.values.size(); ++i) {
            table.rows.push_back({constant.name + (constant.isArray ? "[" + std::to_string(i) + "]" : ""),
                                  Cell(constant.values[i]).shownAs(Message::literal(allDigits(constant.values[i]))),
                                  i == 0 ? constant.remark : ""});
        }
    }
    return table;
}

std::string saturationText(const SaturationRequest& request, const SaturationFit& fit, const Units& units) {
    const Table curves = saturationCurveTable(request, fit);
    std::string text = units.say(curves.title) + "\n" + joined(originLines(curves.origin, units), "\n") + "\n\n" +
                       toText(curves, units);
    for (const Message& warning : curves.origin.warnings) {
        text += "\n" + units.say(Message::tr("Warning: %1", warning)) + "\n";
    }
    return text + "\n" + joined(fit.code.program.remarks, "\n") + "\n\n" +
           toText(constantTable(fit.code.program, {}), units);
}

Figure saturationErrorFigure(const SaturationRequest& request, const SaturationFit& fit) {
    const Table curves = saturationCurveTable(request, fit);
    Figure figure{curves.title,
                  Message::tr("A pressure's error is that of the temperature which belongs to it"),
                  curves.origin,
                  axisFor(Property::Temperature, {0, 1}, false),
                  {Message::tr("Error"), Dimension::TemperatureDifference}};
    figure.band = request.within;
    for (std::size_t i = 0; i < fit.curves.size(); ++i) {
        Series& series = figure.series.emplace_back(
            Series{{}, {seriesInk(i / 2), 1.4, seriesDash(i % 2)}, Message::literal(fit.curves[i].name)});
        for (const auto& [temperature, error] : fit.curves[i].errors) {
            series.points.push_back({temperature, error});
        }
    }
    figure.fitAxes();
    return figure;
}

} // namespace dewline
