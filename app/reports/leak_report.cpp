#include "app/reports/leak_report.h"

#include "app/reports/compare_report.h"
#include "app/session/results.h"

namespace dewline {
namespace {

void addShareColumns(Table& table, const Refrigerant& blend) {
    for (const SubstancePointer& component : blend.components()) {
        table.columns.push_back({"w " + component->name, Message::literal(component->name), Dimension::Percent, {}, 2});
    }
    table.columns.insert(table.columns.end(), {{"p", Message::tr("Pressure"), Dimension::Pressure},
                                               {"fill", Message::tr("Liquid fill"), Dimension::Fraction}});
}

void addShares(std::vector<Cell>& row, const Refrigerant& blend, const VesselState& state) {
    std::transform(state.contents.begin(), state.contents.begin() + std::ssize(blend.components()),
                   std::back_inserter(row), [](double share) { return 100 * share; });
    row.insert(row.end(), {state.pressure, state.fill});
}

/// The card's dew point is the nominal blend's, so it reads more superheat where the true one is higher.
double superheatError(const Refrigerant& present, const Refrigerant& nominal, const ModelChoice& model,
                      double pressure) {
    const auto dewPoint = [&](const Refrigerant& of) {
        const std::optional<State> state = prepareFluid(of, model)->tryFlash(givenP(pressure), givenQ(1));
        return state ? state->temperature : NAN;
    };
    return dewPoint(present) - dewPoint(nominal);
}

} // namespace

Figure leakFigure(const Refrigerant& blend, const ModelChoice& model, const LeakSpec& spec, const Leak& leak) {
    const Quantity lost{100 * spec.lost, Dimension::Percent};
    const Message what = spec.phase == LeakPhase::Vapour ? Message::tr("%1 leaks as vapour", lost)
                                                         : Message::tr("%1 leaks as liquid", lost);
    const Message subtitle =
        Message::tr("At %1, with %2 of the volume liquid, %3 and is topped up; rounds: %4", kelvin(spec.temperature),
                    Quantity{100 * spec.fill, Dimension::Percent}, what, spec.rounds);
    Origin origin = originOf(*prepare(blend, model));
    origin.lines.resize(2); // the zero of h and s has no part in it
    origin.lines.push_back(subtitle);
    addOnce(origin.warnings, leak.warnings);
    Figure figure{Message::tr("A leak of %1", blend.shortTitle()),
                  subtitle,
                  origin,
                  {Message::tr("Lost in all, of the first charge"), Dimension::Percent},
                  {Message::tr("Share by mass"), Dimension::Percent}};
    for (std::size_t i = 0; i < blend.size(); ++i) {
        Series series{{}, {seriesInk(i), 2}, Message::literal(blend.component(i).name)};
        for (const VesselState& state : leak.course) {
            series.points.push_back({100 * state.lost, 100 * state.contents.at(i)});
        }
        series.describe = [name = series.name, points = series.points](std::size_t at) {
            return Messages{Message::tr("%1: %2", name, Quantity{points[at].y, Dimension::Percent})};
        };
        const double nominal = series.points.front().y;
        const double end = series.points.back().x;
        figure.series.push_back(std::move(series));
        figure.series.push_back({{{0, nominal}, {end, nominal}}, {seriesInk(i), 1, Dash::Dotted}});
    }
    figure.series.push_back({{}, {Ink::Muted, 1, Dash::Dotted}, Message::tr("nominal")});
    figure.fitAxes();
    return figure;
}

Table leakCourseTable(const Refrigerant& blend, const Leak& leak, const Origin& origin) {
    Table table{Message::tr("A leak of %1", blend.shortTitle()),
                origin,
                {{"lost", Message::tr("Lost in all, of the first charge"), Dimension::Percent}}};
    addShareColumns(table, blend);
    for (const VesselState& state : leak.course) {
        addShares(table.rows.emplace_back(1, 100 * state.lost), blend, state);
    }
    return table;
}

Table leakEffectTable(const Refrigerant& blend, const ModelChoice& model, const Leak& leak,
                      const std::optional<Duty>& duty, const Origin& origin, const Work& work) {
    Table table{Message::tr("What the drift does"), origin, {{"stage", Message::tr("Contents")}}};
    addShareColumns(table, blend);
    const Message explanation = Message::tr("The superheat that the nominal blend's card gives, less the true one");
    table.columns.push_back(
        {"superheat_error", Message::tr("Superheat reads high by"), Dimension::TemperatureDifference, explanation});
    const auto baseline = Outcome<Plant>::of([&] { return duty ? duty->run(blend, work) : Plant(); });
    const bool hasCycle = duty && baseline.value && baseline.value->cop;
    const double cardPressure = hasCycle ? Merits(*baseline.value).lowPressure
                                         : prepareFluid(blend, model)->flash(givenT(zeroCelsius), givenQ(1)).pressure;
    table.origin.notes.push_back(
        Message::tr("Superheat is read at %1. A positive error means that the card gives more than there is.",
                    pascal(cardPressure)));
    if (baseline.error) {
        table.origin.warnings.push_back(baseline.error->message());
    } else if (hasCycle) {
        table.origin.lines.push_back(dutyOrigin(*duty).lines[1]);
        table.columns.insert(
            table.columns.end(),
            {{"cop_relative", Message::tr("COP, rel."), Dimension::Percent, {}, 1},
             {"volumetric_capacity_relative", Message::tr("Capacity, rel."), Dimension::Percent, {}, 1},
             resultColumn("T_discharge", Message::tr("Discharge")),
             resultColumn("p_low"),
             resultColumn("p_high"),
             resultColumn("glide_evaporator", Message::tr("Glide"))});
    }
    for (const auto& [stage, state] : {std::pair(Message::tr("nominal"), &leak.course.front()),
                                       {Message::tr("after the leak"), &leak.afterLeak()},
                                       {Message::tr("topped up"), &leak.toppedUp()}}) {
        const Refrigerant present = table.rows.empty() ? blend : blend.withFractions(state->contents, Basis::Mass);
        std::vector<Cell>& row = table.rows.emplace_back(1, stage);
        addShares(row, blend, *state);
        row.emplace_back(superheatError(present, blend, model, cardPressure));
        if (hasCycle) {
            const auto run = Outcome<Merits>::of([&] {
                return Merits(
                    duty->run(present, work, duty->needsBaseline() && present != blend ? &*baseline.value : nullptr));
            });
            const Merits own = run.value.value_or(Merits());
            const Merits nominal(*baseline.value);
            row.insert(row.end(),
                       {100 * own.cop / nominal.cop, 100 * own.volumetricCapacity / nominal.volumetricCapacity,
                        own.discharge, own.lowPressure, own.highPressure, own.glide});
            addOnce(table.origin.warnings,
                    run.error ? Messages{Message::tr("%1: %2", stage, run.error->message())} : Messages());
        }
    }
    return table;
}

} // namespace dewline
