#include "app/reports/plant_report.h"

#include "app/reports/cycle_report.h"
#include "engine/cycles/layouts.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

/// Even steps, the corners and the pinch.
std::vector<double> sharesAlong(const Exchanger& exchanger) {
    std::vector<double> shares = evenSteps({0, 1}, 101);
    for (const std::optional<ExchangerSide>* side : {&exchanger.warm, &exchanger.cold}) {
        std::ranges::copy(*side ? (*side)->corners() : std::vector<double>(), std::back_inserter(shares));
    }
    shares.push_back(exchanger.pinch ? exchanger.pinch->share : 0);
    std::ranges::sort(shares);
    shares.erase(std::unique(shares.begin(), shares.end()), shares.end());
    return shares;
}

Series profileOf(const Exchanger& exchanger, const ExchangerSide& side, Ink ink) {
    Series series{{}, {ink, side.fluid ? 2.2 : 1.6, side.fluid ? Dash::Solid : Dash::Dashed}, side.name};
    for (const double share : sharesAlong(exchanger)) {
        series.points.push_back({share * exchanger.heat, side.temperatureAt(share)});
    }
    series.describe = [name = side.name, points = series.points](std::size_t i) {
        return Messages{name, Message::tr("%1 at %2", kelvin(points[i].y), Quantity{points[i].x, Dimension::Heat})};
    };
    return series;
}

Figure profileFigure(const Exchanger& exchanger) {
    Figure figure{exchanger.name,
                  Message::tr("Only the refrigerant's side is known"),
                  {},
                  {Message::tr("Heat, from the cold end"), Dimension::Heat},
                  {Message::tr("Temperature"), Dimension::Temperature}};
    for (const auto& [side, ink] : {std::pair(&exchanger.warm, Ink::Isotherm), {&exchanger.cold, Ink::Isobar}}) {
        if (*side) {
            figure.series.push_back(profileOf(exchanger, **side, ink));
        }
    }
    if (const std::optional<TemperatureGap> pinch = exchanger.pinch) {
        const Message gap = Message::tr("pinch %1", kelvinDifference(std::round(100 * pinch->kelvin) / 100));
        for (const TemperatureGap& place : narrowPlaces(*exchanger.warm, *exchanger.cold)) {
            const Position cold{place.share * exchanger.heat, exchanger.cold->temperatureAt(place.share)};
            if (place.kelvin < pinch->kelvin + samePinch) {
                figure.foreground.series.push_back(
                    {{cold, {cold.x, cold.y + place.kelvin}}, {Ink::Cycle, 2, Dash::Solid, Marker::Dot, 5}});
                figure.foreground.tags = {{{cold.x, cold.y + place.kelvin / 2}, gap, Ink::Cycle}};
            }
        }
        figure.subtitle = exchanger.conductance
                              ? Message::tr("%1, UA %2", gap, Quantity{*exchanger.conductance, Dimension::Conductance})
                              : gap;
    }
    figure.fitAxes();
    const double lacking = std::max(0.0, 4 - figure.y.range.width()) / 2; // a flat line gets some kelvin around it
    figure.y.range = {figure.y.range.low - lacking, figure.y.range.high + lacking};
    return figure;
}

Figure profilesFigure(const Plant& plant) {
    std::vector<Figure> panels;
    for (const Exchanger& exchanger : plant.exchangers) {
        if (exchanger.heat > 0) {
            panels.push_back(profileFigure(exchanger));
        }
    }
    Figure figure = panels.at(0);
    figure.beside.assign(panels.begin() + 1, panels.end());
    return figure;
}

std::vector<ExergyLoss> lossesByRank(const Plant& plant) {
    std::vector<ExergyLoss> losses = plant.exergyLosses;
    for (ExergyLoss& one : losses) { // rounding would be shown with five digits
        one.loss = std::abs(one.loss) < 1e-7 * plant.capacity ? 0 : one.loss;
    }
    std::ranges::stable_sort(losses, std::greater(), &ExergyLoss::loss);
    return losses;
}

Message deadStateOf(const Plant& plant) {
    return Message::tr("Dead state: %1", kelvin(plant.deadState));
}

Figure exergyFigure(const Plant& plant) {
    if (plant.exergyLosses.empty()) {
        throw Error(Cause::NotCovered, Message::tr("Exergy losses need the discharge temperature."), "discharge-temp");
    }
    const std::vector<ExergyLoss> losses = lossesByRank(plant);
    Figure figure{Message::tr("Exergy losses"),
                  deadStateOf(plant),
                  {},
                  {Message::tr("Exergy loss"), Dimension::Power, {0, 1.18 * losses[0].loss}},
                  {.range = {-0.7, static_cast<double>(losses.size()) - 0.3}}};
    for (auto loss = losses.rbegin(); loss != losses.rend(); ++loss) {
        figure.y.names.push_back(loss->name);
        figure.bars.push_back(loss->loss);
    }
    return figure;
}

Figure schematicFigure(const Plant& plant) {
    Messages fluids;
    for (const FluidPointer& fluid : plant.fluids) {
        fluids.push_back(fluid->refrigerant().title());
    }
    return {.title = Message::list({Message::list(fluids, " / "), layoutNamed(plant.spec.layout).title}, "  ·  "),
            .schematic = std::make_shared<Plant>(plant)};
}

} // namespace

Table compressorTable(const Plant& plant) {
    using D = Dimension;
    Table table{Message::tr("Compressors"),
                cycleOrigin(plant),
                {{"name", Message::tr("Compressor")},
                 {"fluid_name", Message::tr("Fluid")},
                 {"p_suction", Message::tr("Suction"), D::Pressure},
                 {"p_discharge", Message::tr("Discharge"), D::Pressure},
                 {"mass_flow", Message::tr("Mass flow"), D::MassFlow},
                 {"suction_volume_flow", Message::tr("Suction volume"), D::VolumeFlow},
                 {"power", Message::tr("Power"), D::Power},
                 {"T_discharge", Message::tr("Discharge"), D::Temperature},
                 {"eta", Message::literal("η"), D::Fraction, Message::tr("Isentropic efficiency"), 3}}};
    for (const CompressorFigures& one : plant.compressors) {
        table.rows.push_back({one.name, plant.fluids[one.circuit]->refrigerant().name(), one.suctionPressure,
                              one.dischargePressure, one.massFlow, one.suctionVolumeFlow, one.power,
                              one.massFlow > 0 ? one.dischargeTemperature : NAN, one.efficiency});
    }
    if (plant.fluids.size() == 1) {
        table.removeColumn(1);
    }
    return table;
}

Table exchangerTable(const Plant& plant) {
    using D = Dimension;
    Table table{Message::tr("Heat exchangers"),
                cycleOrigin(plant),
                {{"name", Message::tr("Exchanger")},
                 {"heat", Message::tr("Heat"), D::Heat},
                 {"pinch", Message::tr("Pinch"), D::TemperatureDifference},
                 {"pinch_place", Message::tr("Pinch at"), D::Fraction,
                  Message::tr("The share of the heat between the cold end and the pinch"), 3},
                 {"ua", Message::literal("UA"), D::Conductance}}};
    for (const Exchanger& one : plant.exchangers) {
        const TemperatureGap pinch = one.pinch.value_or(TemperatureGap{NAN, NAN});
        table.rows.push_back({one.name, one.heat, pinch.kelvin, pinch.share, one.conductance});
    }
    return table;
}

Table exergyTable(const Plant& plant) {
    Table table{Message::tr("Exergy losses"),
                cycleOrigin(plant),
                {{"name", Message::tr("Component")},
                 {"loss", Message::tr("Exergy loss"), Dimension::Power, deadStateOf(plant)},
                 {"percent_of_power", Message::tr("Of the power"), Dimension::Percent, {}, 1}}};
    table.origin.lines.push_back(deadStateOf(plant));
    for (const ExergyLoss& one : lossesByRank(plant)) {
        table.rows.push_back({one.name, one.loss, 100 * one.loss / plant.power.value()});
    }
    return table;
}

Table profileTable(const Plant& plant) {
    Table table{plantViewTitle(PlantView::Profiles),
                cycleOrigin(plant),
                {{"exchanger", Message::tr("Exchanger")},
                 {"heat", Message::tr("Heat, from the cold end"), Dimension::Heat},
                 {"T_warm", Message::tr("Warm side"), Dimension::Temperature},
                 {"T_cold", Message::tr("Cold side"), Dimension::Temperature}}};
    for (const Exchanger& one : plant.exchangers) {
        for (const double share : one.heat > 0 ? sharesAlong(one) : std::vector<double>()) {
            table.rows.push_back({one.name, share * one.heat, one.warm ? one.warm->temperatureAt(share) : NAN,
                                  one.cold ? one.cold->temperatureAt(share) : NAN});
        }
    }
    return table;
}

bool hasPinch(const Plant& plant) {
    return std::ranges::any_of(plant.exchangers,
                               [](const Exchanger& exchanger) { return exchanger.pinch.has_value(); });
}

Message plantViewTitle(PlantView view) {
    static const std::array titles{Message::tr("Schematic"), Message::tr("T–Q plots"), Message::tr("Exergy losses")};
    return titles.at(static_cast<std::size_t>(view));
}

std::pair<Figure, Table> plantReport(const Plant& plant, PlantView view) {
    constexpr std::array figures{schematicFigure, profilesFigure, exergyFigure};
    constexpr std::array tables{compressorTable, exchangerTable, exergyTable};
    std::pair result(figures.at(static_cast<std::size_t>(view))(plant),
                     tables.at(static_cast<std::size_t>(view))(plant));
    result.first.origin = cycleOrigin(plant);
    return result;
}

} // namespace dewline
