#include "engine/cycles/circuit.h"

namespace dewline {
namespace {

Spot between(Spot a, Spot b) {
    return {0.5 * (a.x + b.x), 0.5 * (a.y + b.y)};
}

/// The fall in temperature over the part of an exchanger that is wet.
std::optional<double> glideBetween(const Fluid& fluid, const State& colder, const State& warmer) {
    const std::optional<State> bubble = fluid.tryFlash(givenP(colder.pressure), givenQ(0));
    const std::optional<State> dew = fluid.tryFlash(givenP(warmer.pressure), givenQ(1));
    if (!dew || (!bubble && !colder.quality)) {
        return std::nullopt;
    }
    const double glide = (warmer.quality ? warmer : *dew).temperature - (colder.quality ? colder : *bubble).temperature;
    return std::abs(glide) < 1e-7 ? 0 : glide;
}

} // namespace

Flow Circuit::point(const State& state, double flow, const Message& name) {
    _plant.cycle.points.push_back({name, _index, state, static_cast<int>(_plant.cycle.points.size()) + 1});
    return {{_plant.cycle.points.size() - 1, flow}, state};
}

Step& Circuit::record(StepKind kind, const Message& name, const std::vector<Flow>& inlets,
                      const std::vector<Flow>& outlets, Spot spot) {
    return _plant.cycle.steps.emplace_back(
        Step{kind, name, {inlets.begin(), inlets.end()}, {outlets.begin(), outlets.end()}, 0, 0, spot});
}

Flow Circuit::link(StepKind kind, const Flow& inlet, const Flow& outlet, const Message& name, Spot spot) {
    record(kind, name, {inlet}, {outlet}, spot).heat = inlet.flow * (outlet.state.enthalpy - inlet.state.enthalpy);
    return outlet;
}

Flow Circuit::pass(StepKind kind, const Flow& inlet, const State& outlet, const Message& name, Spot spot) {
    return link(kind, inlet, point(outlet, inlet.flow, Message::tr("%1 outlet", name)), name, spot);
}

Flow Circuit::promise(const State& vapour, double flow) {
    return point(vapour, flow, Message::tr("Vapour at the middle pressure"));
}

void Circuit::deliver(const Flow& inlet, const Flow& promised, const Message& name, Spot spot) {
    link(StepKind::Exchanger, inlet, promised, name, spot);
    _plant.cycle.steps.back().glide = glideBetween(_fluid, inlet.state, promised.state);
}

State Circuit::deliveredLiquid() const {
    return spec().liquidDrop > 0 ? at(_liquid.pressure - spec().liquidDrop, _liquid.enthalpy) : _liquid;
}

State Circuit::afterExchanger(const State& liquid) const {
    const double rise =
        spec().suctionExchanger > 0 ? spec().suctionExchanger * (liquid.temperature - _vapour.temperature) : 0;
    if (rise < 0) {
        throw Error(Cause::BadInput,
                    Message::tr("The vapour, at %1, is warmer than the liquid, at %2; lower the superheat or leave out "
                                "the suction-line exchanger.",
                                kelvin(_vapour.temperature), kelvin(liquid.temperature)),
                    "suction-hx");
    }
    return rise > 1e-4 ? _fluid.flash(givenT(_vapour.temperature + rise), givenP(_low)) : _vapour;
}

double Circuit::effect(const State& liquidToCome) const {
    return afterExchanger(liquidToCome).enthalpy - liquidToCome.enthalpy;
}

Flow Circuit::start(const State& liquidToCome, double flow) {
    if (effect(liquidToCome) <= 0) {
        throw Error(Cause::BadInput,
                    Message::tr("The fluid that reaches the valve is too warm to take up any heat; cool it further, or "
                                "raise the high pressure."),
                    spec().transcritical ? "gas-cooler-exit" : "cond");
    }
    State state = afterExchanger(liquidToCome);
    if (spec().suctionDrop >= _low) {
        throw Error(Cause::BadInput,
                    Message::tr("The drop in the suction line must be less than the absolute pressure, %1.",
                                Quantity{_low, Dimension::PressureDifference}),
                    "dp-suction");
    }
    if (spec().suctionDrop > 0) {
        state = at(_low - spec().suctionDrop, state.enthalpy);
    }
    if (spec().lineSuperheat > 1e-4) {
        state = _fluid.flash(givenT(state.temperature + spec().lineSuperheat), givenP(state.pressure));
    }
    _suction = point(state, flow, Message::tr("Compressor inlet"));
    _plant.cycle.suction = isLowest() ? _suction.point : _plant.cycle.suction;
    return _suction;
}

Flow Circuit::compress(const Flow& inlet, double pressure, const Message& name, Spot spot) {
    Cycle& cycle = _plant.cycle;
    const double idealWork =
        _fluid.flash(givenP(pressure), givenS(inlet.state.entropy)).enthalpy - inlet.state.enthalpy;
    const double kept = 1 - spec().heatLoss;
    cycle.efficiency = spec().efficiency;
    if (spec().usesMap()) {
        const MapPerformance performance = mapPerformance(*spec().map, _fluid, inlet.state, pressure);
        cycle.efficiency = performance.efficiency;
        cycle.massFlow = performance.massFlow;
        addOnce(cycle.warnings, performance.warnings);
    } else if (spec().isMeasured()) {
        const double rise =
            _fluid.flash(givenT(spec().dischargeTemperature), givenP(pressure)).enthalpy - inlet.state.enthalpy;
        if (rise < idealWork * kept) {
            throw Error(Cause::BadInput,
                        Message::tr("A perfect compressor would discharge at %1, so the reading is too cold; check it, "
                                    "or allow for heat loss.",
                                    kelvin(at(pressure, inlet.state.enthalpy + idealWork * kept).temperature)),
                        "discharge-temp");
        }
        cycle.efficiency = idealWork * kept / rise;
    }
    const double work = idealWork / cycle.efficiency;
    const Flow outlet = pass(StepKind::Compressor, inlet, at(pressure, inlet.state.enthalpy + kept * work), name, spot);
    cycle.steps.back().power = inlet.flow * work;
    cycle.steps.back().heat = -inlet.flow * work * spec().heatLoss;
    cycle.discharge = outlet.point;
    cycle.dischargeTemperature = outlet.state.temperature;
    cycle.pressureRatio = isLowest() ? pressure / _suction.state.pressure : cycle.pressureRatio;
    _firstCompressor = inlet.point == _suction.point ? spot : _firstCompressor;
    _lastCompressor = spot;
    return outlet;
}

Flow Circuit::condense(const Flow& inlet, Spot spot) {
    Flow flow = inlet;
    if (spec().dischargeDrop > 0) {
        flow = pass(StepKind::Pipe, flow, at(_high, flow.state.enthalpy), Message::tr("Discharge line"),
                    between({_lastCompressor.x, spot.y}, spot));
    }
    if (flow.state.enthalpy <= _liquid.enthalpy) {
        throw Error(
            Cause::BadInput,
            Message::tr("The discharge, at %1, has no heat to give off; lower the exit temperature or the heat loss.",
                        kelvin(flow.state.temperature)),
            spec().transcritical ? "gas-cooler-exit" : "heat-loss");
    }
    const std::optional<double> glide = glideBetween(_fluid, _liquid, flow.state);
    const Message name = !isHighest()
                             ? Message::tr("Cascade condenser")
                             : (_plant.cycle.subcooling ? Message::tr("Condenser") : Message::tr("Gas cooler"));
    flow = pass(isHighest() ? StepKind::Condenser : StepKind::Exchanger, flow, _liquid, name, spot);
    _plant.cycle.steps.back().glide = glide;
    _plant.cycle.condenserOutlet = flow.point;
    return spec().liquidDrop > 0
               ? pass(StepKind::Pipe, flow, deliveredLiquid(), Message::tr("Liquid line"), between({0, spot.y}, spot))
               : flow;
}

Flow Circuit::throttle(const Flow& inlet, double pressure, const Message& name, Spot spot) {
    return pass(StepKind::Valve, inlet, at(pressure, inlet.state.enthalpy), name, spot);
}

Flow Circuit::exchange(const Flow& inlet, const State& outlet, const Message& name, Spot spot) {
    return pass(StepKind::Exchanger, inlet, outlet, name, spot);
}

Flow Circuit::mix(const Flow& a, const Flow& b, Spot spot) {
    const double flow = a.flow + b.flow;
    const Flow mixed = point(at(a.state.pressure, (a.flow * a.state.enthalpy + b.flow * b.state.enthalpy) / flow), flow,
                             Message::tr("Mixed vapour"));
    record(StepKind::Mixer, Message::tr("Mixing point"), {a, b}, {mixed}, spot);
    return mixed;
}

Flow Circuit::separate(const std::vector<Flow>& inlets, const Flow& promised, const Message& name, Spot spot) {
    double flow = -promised.flow;
    for (const Flow& inlet : inlets) {
        flow += inlet.flow;
    }
    const Flow liquid =
        point(_fluid.flash(givenP(promised.state.pressure), givenQ(0)), flow, Message::tr("Tank liquid"));
    record(StepKind::Tank, name, inlets, {liquid, promised}, spot);
    return liquid;
}

State Circuit::close(const Flow& liquid, Spot valve, Spot evaporator) {
    Cycle& cycle = _plant.cycle;
    const State warmed = afterExchanger(liquid.state);
    const double recovered = warmed.enthalpy - _vapour.enthalpy;
    const bool hasLine = spec().suctionDrop > 0 || spec().lineSuperheat > 1e-4;
    Flow flow = liquid;
    if (recovered > 0) {
        flow = exchange(flow, at(flow.state.pressure, flow.state.enthalpy - recovered),
                        Message::tr("Suction-line exchanger, liquid"), {valve.x, valve.y + 0.9});
        if (flow.state.temperature < _vapour.temperature - 1e-6) {
            throw Error(Cause::BadInput,
                        Message::tr("The liquid would leave the suction-line exchanger colder than the vapour enters "
                                    "it; lower its effectiveness."),
                        "suction-hx");
        }
    }
    flow = throttle(flow, _low + spec().evaporatorDrop, Message::tr("Expansion valve"), valve);
    const State inlet = flow.state;
    const double dew = _fluid.flash(givenP(_low), givenQ(1)).temperature;
    const double halfGlide =
        inlet.quality ? 0.5 * (dew - inlet.temperature) : 0.5 * glideBetween(_fluid, inlet, _vapour).value_or(0);
    if (spec().glide == Glide::Mean && (!isLowest() || cycleParameter("evap").applies(spec()))) {
        _plant.dewShifts.at(_index) = halfGlide;
    }

    // The step that comes last ends in the point that the loop started from.
    const auto lead = [&](StepKind kind, const State& outlet, const Message& name, Spot spot, bool isLast) {
        flow = isLast ? link(kind, flow, _suction, name, spot) : pass(kind, flow, outlet, name, spot);
    };
    lead(isLowest() ? StepKind::Evaporator : StepKind::Exchanger, _vapour,
         isLowest() ? Message::tr("Evaporator") : Message::tr("Cascade evaporator"), evaporator,
         recovered <= 0 && !hasLine);
    cycle.steps.back().glide = glideBetween(_fluid, inlet, _vapour);
    if (isLowest()) {
        cycle.evaporatorOutlet = flow.point;
        _plant.sourceTemperature = dew - halfGlide;
    }
    if (recovered > 0) {
        lead(StepKind::Exchanger, warmed, Message::tr("Suction-line exchanger, vapour"),
             {_firstCompressor.x - 1.2, evaporator.y}, !hasLine);
    }
    if (hasLine) {
        lead(StepKind::Pipe, _suction.state, Message::tr("Suction line"), {_firstCompressor.x, evaporator.y}, true);
    }
    return inlet;
}

} // namespace dewline
