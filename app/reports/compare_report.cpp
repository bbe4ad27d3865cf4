#include "app/reports/compare_report.h"

#include "app/reports/chart_figure.h"
#include "app/reports/cycle_report.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fluid_report.h"
#include "app/session/results.h"
#include "engine/cycles/layouts.h"
#include "engine/cycles/process_lines.h"

namespace dewline {
namespace {

using D = Dimension;

/// `swept` is left out of the inputs.
Origin dutyOrigin(const Duty& duty, const std::string& swept = {}) {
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

Column resultColumn(std::string_view key, const Message& heading = {}) {
    const PlantResult& result = plantResult(key);
    return {std::string(key), heading.empty() ? result.label : heading, result.dimension, result.label};
}

enum class Standing { Passes, Unknown, CannotRun };

Standing standingOf(const Candidate& candidate) {
    if (!candidate.plant) {
        return Standing::CannotRun;
    }
    return candidate.verdict == Filter::Verdict::Unknown ? Standing::Unknown : Standing::Passes;
}

std::vector<Cell> comparisonRow(const Candidate& candidate, const Candidate& baseline, GwpScale scale) {
    const Potential gwp = globalWarmingPotential(candidate.refrigerant, scale);
    const auto value = [](const Candidate& of, std::string_view key) {
        return of.plant ? plantResult(key).of(*of.plant, 0).value_or(NAN) : NAN;
    };
    const auto relative = [&](std::string_view key) { return 100 * value(candidate, key) / value(baseline, key); };
    static const std::array standings{Message::tr("passes"), Message::tr("class or GWP not known"),
                                      Message::tr("cannot run")};
    Messages remarks = candidate.plant ? candidate.plant->remarks() : Messages{candidate.failure};
    if (!gwp.exact() && gwp.lowerBound) {
        remarks.insert(remarks.begin(), Message::tr("GWP: %1", gwp.describe()));
    }
    return {candidate.refrigerant.name(),
            &candidate == &baseline ? Message::tr("baseline")
                                    : standings.at(static_cast<std::size_t>(standingOf(candidate))),
            candidate.refrigerant.safetyClass(),
            gwpCell(candidate.refrigerant, scale),
            value(candidate, "cop"),
            relative("cop"),
            value(candidate, "volumetric_capacity"),
            relative("volumetric_capacity"),
            value(candidate, "T_discharge"),
            value(candidate, "p_low"),
            value(candidate, "p_high"),
            value(candidate, "pressure_ratio"),
            value(candidate, "mass_flow"),
            value(candidate, "glide_evaporator"),
            ozoneDepletionPotential(candidate.refrigerant).exact(),
            Message::list(remarks, " ")};
}

/// A plant that is sized by its heat is judged by it.
const PlantResult& copOf(const PlantSpec& spec) {
    return plantResult(spec.size.by == Sizing::Heating && !spec.usesMap() ? "cop_heating" : "cop");
}

/// Before the cooling COP, which then says that it is that.
void addHeatingCop(Table& table, const std::vector<const Candidate*>& order) {
    const auto place = std::ranges::find(table.columns, "cop", &Column::key) - table.columns.begin();
    table.columns[static_cast<std::size_t>(place)] = resultColumn("cop");
    table.columns.insert(
        table.columns.begin() + place,
        {resultColumn("cop_heating"), {"cop_heating_relative", Message::tr("COP, rel."), D::Percent, {}, 1}});
    const auto cop = [](const Candidate* candidate) {
        return candidate->plant ? candidate->plant->heatingCop.value() : NAN;
    };
    for (std::size_t i = 0; i < order.size(); ++i) {
        table.rows[i].insert(table.rows[i].begin() + place, {cop(order[i]), 100 * cop(order[i]) / cop(order[0])});
    }
}

void plotCandidate(Figure& figure, const Candidate& candidate, const PlantResult& cop, bool isBaseline,
                   GwpScale scale) {
    const Plant& cycle = *candidate.plant;
    const std::vector<std::string>& classes = allSafetyClasses();
    const std::string& safety = candidate.refrigerant.safetyClass();
    const auto index = static_cast<std::size_t>(std::find(classes.begin(), classes.end(), safety) - classes.begin());
    const Position at{cycle.circuits[0].volumetricCapacity, cop.of(cycle, 0).value()};
    const bool isUnknown = safety.empty() || candidate.verdict == Filter::Verdict::Unknown;
    Series series{{at},
                  {seriesInk(isUnknown ? 7 : index), 1, Dash::None, isUnknown ? Marker::Cross : seriesMarker(index), 7},
                  isUnknown ? Message::tr("class or GWP not known") : Message::literal(safety)};
    if (isBaseline) {
        series = {{at}, {Ink::Point, 1, Dash::None, Marker::Dot, 9}, Message::tr("baseline")};
    }
    series.describe =
        [lines = Messages{
             candidate.refrigerant.title(), Message::tr("%1: %2", cop.label, at.y),
             Message::tr("%1: %2", plantResult("volumetric_capacity").label, Quantity{at.x, D::VolumetricCapacity}),
             Message::tr("GWP: %1", globalWarmingPotential(candidate.refrigerant, scale).describe())}](std::size_t) {
            return lines;
        };
    figure.foreground.tags.push_back(
        {at, Message::literal(candidate.refrigerant.name()), series.style.ink, isBaseline});
    figure.series.push_back(std::move(series));
}

} // namespace

std::pair<Figure, Table> comparisonReport(const Duty& duty, const std::vector<Candidate>& candidates,
                                          const Filter& filter) {
    const Candidate& baseline = candidates.front();
    Origin origin = dutyOrigin(duty);
    origin.lines.push_back(Message::tr("GWP: %1", gwpScaleName(filter.scale)));
    origin.tags.emplace_back("gwp_scale", keyOf(gwpScaleKeys, filter.scale));
    const Message title = Message::tr("Refrigerants against %1", baseline.refrigerant.name());
    Table table{title,
                origin,
                {{"fluid", Message::tr("Fluid")},
                 {"status", Message::tr("Status")},
                 {"safety_class", Message::tr("Class")},
                 {"gwp", Message::literal("GWP"), D::None, gwpScaleName(filter.scale), 1},
                 resultColumn("cop", Message::literal("COP")),
                 {"cop_relative", Message::tr("COP, rel."), D::Percent, {}, 1},
                 resultColumn("volumetric_capacity", Message::tr("Vol. capacity")),
                 {"volumetric_capacity_relative", Message::tr("Capacity, rel."), D::Percent, {}, 1},
                 resultColumn("T_discharge", Message::tr("Discharge")),
                 resultColumn("p_low"),
                 resultColumn("p_high"),
                 resultColumn("pressure_ratio"),
                 resultColumn("mass_flow"),
                 resultColumn("glide_evaporator", Message::tr("Glide")),
                 {"odp", Message::literal("ODP"), D::None, {}, 3},
                 {"remarks", Message::tr("Remarks")}}};
    Figure figure{title,
                  Message::list({origin.lines[1], origin.lines[2]}, "; "),
                  origin,
                  {plantResult("volumetric_capacity").label, D::VolumetricCapacity},
                  {copOf(duty.spec).label}};

    std::vector<const Candidate*> order;
    std::transform(candidates.begin(), candidates.end(), std::back_inserter(order),
                   [](const Candidate& candidate) { return &candidate; });
    const auto rank = [](const Candidate* candidate) {
        return std::pair(standingOf(*candidate), candidate->plant ? -candidate->plant->cop.value() : 0);
    };
    std::stable_sort(order.begin() + 1, order.end(),
                     [&](const Candidate* a, const Candidate* b) { return rank(a) < rank(b); });
    for (const Candidate* candidate : order) {
        table.rows.push_back(comparisonRow(*candidate, baseline, filter.scale));
        if (candidate->plant) {
            plotCandidate(figure, *candidate, copOf(duty.spec), candidate == &baseline, filter.scale);
        }
    }
    if (copOf(duty.spec).key == "cop_heating") {
        addHeatingCop(table, order);
    }
    figure.fitAxes();
    return {std::move(figure), std::move(table)};
}

std::pair<Figure, Table> sweepReport(const Duty& duty, const SweepSpec& spec, const PlantResult& result,
                                     const std::vector<Refrigerant>& refrigerants, Work& work) {
    const std::vector<std::vector<SweepPoint>> lines = sweep(duty, spec, refrigerants, work);
    const Message title = Message::tr("%1 against %2", result.label, spec.label());
    const Origin origin = dutyOrigin(duty, spec.input);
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
                Series& series = figure.series.emplace_back(Series{
                    {}, {i == 0 ? Ink::Dome : seriesInk(i - 1), i == 0 ? 2.2 : 1.4, seriesDash(i)}, models[i].title()});
                std::transform(line.begin(), line.end(), std::back_inserter(series.points),
                               [&](const CurvePoint& point) {
                                   return Position{point[kind.x], point[kind.y]};
                               });
            }
        } catch (const Error& error) {
            work.check();
            table.rows.push_back({modelCell(models[i]), {}, {}, {}, {}, {}, {}, error.message()});
        }
    }
    return {std::move(figure), std::move(table)};
}

} // namespace dewline
