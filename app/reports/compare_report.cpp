#include "app/reports/compare_report.h"

#include "app/reports/chart_figure.h"
#include "app/reports/cycle_report.h"
#include "app/reports/deviation_report.h"
#include "app/session/results.h"
#include "engine/cycles/layouts.h"
#include "engine/cycles/process_lines.h"

namespace dewline {

Origin dutyOrigin(const Duty& duty, const std::string& swept) {
    Facts inputs = cycleInputs(duty.spec, true);
    std::erase_if(inputs, [&](const Fact& fact) { return fact.key == replaced(swept, "-", "_"); });
    Origin origin{{Message::tr("Model: %1", duty.model.title()), inOneLine(inputs)},
                  {},
                  {{"model", duty.model.key()}, {"glide", keyOf(glideKeys, duty.spec.glide)}}};
    if (duty.needsBaseline()) {
        origin.notes.push_back(Message::tr("Pressures, readings and a map hold for the first fluid. The others run at "
                                           "its saturation temperatures (%1) and efficiency.",
                                           glideDefinition(duty.spec.glide)));
    }
    if (duty.upper && layoutNamed(duty.spec.layout).hasUpperFluid) {
        origin.notes.push_back(Message::tr("Each fluid runs the lower circuit, under %1. Pressures, flows and the "
                                           "discharge are those of that circuit.",
                                           duty.upper->name()));
    }
    return origin;
}

Column resultColumn(std::string_view key, const Message& heading) {
    const PlantResult& result = plantResult(key);
    return {std::string(key), heading.empty() ? result.label : heading, result.dimension, result.label};
}

Message flatteryOf(const Duty& duty, const Plant& plant) {
    constexpr double wideGlide = 2; // in K: about 4 % in the COP
    const double glide = std::max(Merits(plant).glide, plantResult("glide_condenser").of(plant, 0).value_or(0));
    return comparesDewPoints(duty) && glide > wideGlide
               ? Message::tr(
                     "On dew points, its glide of %1 flatters it; compare by mean temperatures, or by source and sink.",
                     kelvinDifference(std::round(10 * glide) / 10))
               : Message();
}

std::pair<Figure, Table> sweepReport(const Duty& duty, const SweepSpec& spec, const PlantResult& result,
                                     const std::vector<Refrigerant>& refrigerants, Work& work) {
    const std::vector<std::vector<SweepPoint>> lines = sweep(duty, spec, refrigerants, work);
    const Message title = Message::tr("%1 against %2", result.label, spec.label());
    Origin origin = dutyOrigin(duty, spec.input);
    for (const Refrigerant& refrigerant : refrigerants.size() > 1 ? refrigerants : std::vector<Refrigerant>()) {
        const Outcome<Plant> plant = Outcome<Plant>::of([&] { return duty.run(refrigerant, work); });
        if (const Message remark = plant.value ? flatteryOf(duty, *plant.value) : Message(); !remark.empty()) {
            origin.warnings.push_back(Message::tr("%1: %2", refrigerant.name(), remark));
        }
    }
    Figure figure{title, origin.lines[1], origin, {spec.label(), spec.dimension()}, {result.label, result.dimension}};
    Table table{title,
                origin,
                {{"fluid", Message::tr("Fluid")},
                 {"input", spec.label(), spec.dimension()},
                 resultColumn(result.key),
                 {"remarks", Message::tr("Remarks")}}};
    table.origin.tags.emplace_back("swept", spec.input);
    const auto slot = static_cast<std::size_t>(&result - plantResults().data());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Message name = Message::literal(refrigerants[i].name());
        Series series{{}, {seriesInk(i), 1.8, seriesDash(i)}, name};
        for (const SweepPoint& point : lines[i]) {
            series.points.push_back({point.input, point.results.empty() ? NAN : point.results[slot].value_or(NAN)});
            table.rows.push_back({name, point.input, series.points.back().y, Message::list(point.remarks, " ")});
        }
        if (std::all_of(lines[i].begin(), lines[i].end(),
                        [](const SweepPoint& point) { return point.results.empty(); })) {
            addOnce(figure.origin.warnings, lines[i].front().remarks);
        }
        series.describe = [name, points = series.points, x = figure.x, y = figure.y](std::size_t at) {
            return Messages{name, Message::tr("%1: %2", x.title, Quantity{points[at].x, x.dimension}),
                            Message::tr("%1: %2", y.title, Quantity{points[at].y, y.dimension})};
        };
        figure.series.push_back(std::move(series));
    }
    figure.fitAxes();
    return {std::move(figure), std::move(table)};
}

std::pair<Figure, Table> modelEffectReport(const Duty& duty, const Refrigerant& refrigerant,
                                           std::vector<ModelChoice> models, const Work& work) {
    using D = Dimension;
    std::erase_if(models, [](const ModelChoice& model) {
        return model == ModelChoice() || modelInfo(model.family).scope != ModelInfo::Scope::Complete;
    });
    models.insert(models.begin(), ModelChoice());
    Duty varied = duty;
    varied.model = {};
    const Plant reference = varied.run(refrigerant, work);
    requireCop(reference);
    const CircuitFigures& base = reference.circuits[0];

    const Message title = Message::tr("The cycle of %1 under each model", refrigerant.name());
    Table table{title,
                cycleOrigin(reference),
                {{"model", Message::tr("Model")},
                 resultColumn("cop", Message::literal("COP")),
                 {"cop_deviation", Message::literal("Δ COP"), D::Percent, {}, 2},
                 resultColumn("capacity"),
                 {"capacity_deviation", Message::tr("Δ capacity"), D::Percent, {}, 2},
                 resultColumn("T_discharge", Message::tr("Discharge")),
                 {"T_discharge_deviation", Message::tr("Δ discharge"), D::TemperatureDifference},
                 {"remarks", Message::tr("Remarks")}}};
    const ChartKind& kind = chartKind("ph");
    Curve corners;
    for (const CyclePoint& point : reference.points) {
        corners.emplace_back(point.circuit == 0 ? point.state : reference.points[0].state, false);
    }
    const Frame frame = Frame::around(kind, corners, 0.15);
    Figure figure{title, Message::tr("Capacities are at the reference's suction volume flow"), table.origin,
                  axisFor(kind.x, frame.x, false), axisFor(kind.y, frame.y, true)};
    table.origin.lines.push_back(figure.subtitle);
    for (std::size_t i = 0; i < models.size(); ++i) {
        varied.model = models[i];
        try {
            const Plant cycle = varied.run(refrigerant, work);
            const CircuitFigures& figures = cycle.circuits[0];
            // At one swept volume, or capacity would be an input and could not differ.
            const double capacity = figures.volumetricCapacity * base.suctionVolumeFlow;
            table.rows.push_back({modelCell(models[i]),
                                  cycle.cop,
                                  100 * (*cycle.cop / *reference.cop - 1),
                                  capacity,
                                  100 * (capacity / reference.capacity - 1),
                                  figures.dischargeTemperature,
                                  *figures.dischargeTemperature - *base.dischargeTemperature,
                                  {}});
            for (const Curve& line : processLines(cycle, 0, frame)) {
                const Style style{i == 0 ? Ink::Dome : seriesInk(i - 1), i == 0 ? 2.2 : 1.4, seriesDash(i)};
                figure.series.emplace_back(seriesOf(kind, line.begin(), line.end(), style)).name = models[i].title();
            }
        } catch (const Error& error) {
            work.check();
            table.rows.push_back({modelCell(models[i]), {}, {}, {}, {}, {}, {}, error.message()});
        }
    }
    return {std::move(figure), std::move(table)};
}

} // namespace dewline
