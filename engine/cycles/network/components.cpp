#include "engine/cycles/network/components.h"

namespace dewline::network {
namespace {

/// Above this, common oils begin to break down.
constexpr double hotDischarge = zeroCelsius + 120;
/// In K. So small a step from saturation is lost in a flash by T and p.
constexpr double leastWarming = 1e-4;

} // namespace

bool Passage::transfer(Network& network) {
    if (!network.knows(inlets[0].point)) {
        return false;
    }
    network.setState(outlets[0].point, outletFor(network.state(inlets[0]), network));
    return true;
}

State Compressor::outletFor(const State& inlet, Network& network) {
    const double pressure = _parameters.pressure;
    const double idealWork = fluid->idealWork(inlet, pressure);
    const double kept = 1 - _parameters.heatLoss;
    if (_parameters.map != nullptr) {
        try {
            _mapped = mapPerformance(*_parameters.map, *fluid->pointer(), inlet, pressure);
            _efficiency = _mapped.efficiency;
        } catch (const Error& error) { // a search for the pressures may begin outside the map
            network.object(error);
        }
    } else if (const std::optional<double> reading = _parameters.dischargeTemperature) {
        const double rise =
            blaming("discharge-temp", [&] { return fluid->flash(givenT(*reading), givenP(pressure)); }).enthalpy -
            inlet.enthalpy;
        if (rise < idealWork * kept) {
            throw Error(Cause::BadInput,
                        Message::tr("A perfect compressor would discharge at %1, so the reading is too cold; check it, "
                                    "or allow for heat loss.",
                                    kelvin(fluid->at(pressure, inlet.enthalpy + idealWork * kept).temperature)),
                        "discharge-temp");
        }
        _efficiency = idealWork * kept / rise;
    }
    _work = idealWork / _efficiency;
    return fluid->at(pressure, inlet.enthalpy + kept * _work);
}

Messages Compressor::warnings(const Network& network) const {
    if (network.flow(inlets[0]) == 0) {
        return {Message::tr("%1: it has nothing to pump, and stands still.", label.name)};
    }
    const State& inlet = network.state(inlets[0]);
    const State& outlet = network.state(outlets[0]);
    Messages result = _mapped.warnings;
    if (inlet.phase == Phase::TwoPhase || outlet.phase == Phase::TwoPhase) {
        result.push_back(Message::tr("%1: the compression is wet; add superheat.", label.name));
    }
    if (outlet.temperature > hotDischarge) {
        result.push_back(Message::tr("%1: the discharge is at %2; above about %3 the oil is at risk.", label.name,
                                     kelvin(outlet.temperature), kelvin(hotDischarge)));
    }
    if (inlet.pressure < standardAtmosphere) {
        result.push_back(
            Message::tr("%1: the suction is below atmospheric pressure, so a leak lets air in.", label.name));
    }
    return result;
}

State SuctionLine::outletFor(const State& inlet, Network& /*network*/) {
    if (_drop >= inlet.pressure) {
        throw Error(Cause::BadInput,
                    Message::tr("The drop in the suction line must be less than the absolute pressure, %1.",
                                Quantity{inlet.pressure, Dimension::PressureDifference}),
                    "dp-suction");
    }
    const State dropped = _drop > 0 ? fluid->at(inlet.pressure - _drop, inlet.enthalpy) : inlet;
    return _warming > leastWarming ? fluid->flash(givenT(dropped.temperature + _warming), givenP(dropped.pressure))
                                   : dropped;
}

State Desuperheater::outletFor(const State& inlet, Network& network) {
    if (_temperature >= inlet.temperature) {
        return inlet;
    }
    if (inlet.pressure < fluid->critical().pressure) {
        const State dew = fluid->dew(inlet.pressure);
        if (_temperature < dew.temperature - leastWarming) {
            network.object(
                Error(Cause::BadInput,
                      Message::tr("The desuperheater would condense the gas; keep its exit above the dew point, %1.",
                                  kelvin(dew.temperature)),
                      "desuperheater"));
        }
        if (_temperature < dew.temperature + leastWarming) {
            return dew;
        }
    }
    return blaming("desuperheater", [&] { return fluid->flash(givenT(_temperature), givenP(inlet.pressure)); });
}

Messages Desuperheater::warnings(const Network& network) const {
    const double inlet = network.state(inlets[0]).temperature;
    return inlet > _temperature
               ? Messages()
               : Messages{Message::tr("The gas comes to the desuperheater at only %1, so it gives no heat there.",
                                      kelvin(inlet))};
}

bool SuctionExchangerSide::transfer(Network& network) {
    if (!network.knows(_liquid)) {
        return false;
    }
    const State& liquid = network.state({_liquid});
    const double rise = _effectiveness * (liquid.temperature - _vapour.temperature);
    if (rise < 0) {
        network.object(
            Error(Cause::BadInput,
                  Message::tr("The vapour, at %1, is warmer than the liquid, at %2; lower the superheat or leave out "
                              "the suction-line exchanger.",
                              kelvin(_vapour.temperature), kelvin(liquid.temperature)),
                  "suction-hx"));
    }
    const State warmed =
        rise > leastWarming ? fluid->flash(givenT(_vapour.temperature + rise), givenP(_vapour.pressure)) : _vapour;
    const double recovered = warmed.enthalpy - _vapour.enthalpy;
    network.setState(outlets[0].point,
                     inlets[0].point == _liquid ? fluid->at(liquid.pressure, liquid.enthalpy - recovered) : warmed);
    return true;
}

bool ControlledSide::transfer(Network& network) {
    network.setState(outlets[0].point, _exit);
    return true;
}

void Condenser::check(const Network& network) const {
    const State& inlet = network.state(inlets[0]);
    if (inlet.enthalpy <= network.state(outlets[0]).enthalpy) {
        throw Error(
            Cause::BadInput,
            Message::tr("The discharge, at %1, has no heat to give off; lower the exit temperature or the heat loss.",
                        kelvin(inlet.temperature)),
            _field);
    }
}

void Evaporator::addBalances(const Network& network, Balances& balances) const {
    if (_demand.load) {
        network.addEnthalpyGain(*this, balances.require(*_demand.load / Balances::typicalEnthalpy));
    } else if (_demand.flow) {
        balances.require(*_demand.flow).add(inlets[0], 1);
    }
}

void Evaporator::check(const Network& network) const {
    if (network.state(outlets[0]).enthalpy <= network.state(inlets[0]).enthalpy) {
        throw Error(Cause::BadInput,
                    Message::tr("The fluid that reaches the valve is too warm to take up any heat; cool it further, or "
                                "raise the high pressure."),
                    _field);
    }
}

bool Mixer::transfer(Network& network) {
    if (!network.knowsFlows() ||
        !std::ranges::all_of(inlets, [&](const Port& port) { return network.knows(port.point); })) {
        return false;
    }
    double flow = 0;
    double excess = 0; // over the first inlet, which alone passes exactly
    const State& first = network.state(inlets[0]);
    for (const Port& inlet : inlets) {
        flow += network.flow(inlet);
        excess += network.flow(inlet) * (network.state(inlet).enthalpy - first.enthalpy);
    }
    network.setState(outlets[0].point, fluid->at(_pressure, first.enthalpy + (flow != 0 ? excess / flow : 0)));
    return true;
}

double Ejector::liftOverExpansion(const Network& network) const {
    return -fluid->idealWork(network.state(inlets[1]), pressure()) /
           fluid->idealWork(network.state(inlets[0]), pressure());
}

void Ejector::addBalances(const Network& network, Balances& balances) const {
    if (_drawsAll) {
        balances.require().add(inlets[1], 1).add(supply(network), -1);
    } else if (_efficiency) {
        balances.require().add(inlets[1], 1).add(inlets[0], -*_efficiency / liftOverExpansion(network));
    }
}

bool Ejector::revise(const Network& network) {
    if (!_efficiency || _drawsAll) {
        return false;
    }
    // Asked to draw far too much, the balances answer with a backward flow.
    _drawsAll = network.flow(inlets[1]) > network.flow(supply(network)) || network.flow(inlets[0]) < 0;
    return _drawsAll;
}

Messages Ejector::warnings(const Network& network) const {
    return _drawsAll
               ? Messages{Message::tr(
                     "The ejector draws all of the evaporator's vapour, and so works at an efficiency of only %1.",
                     Message::number(efficiency(network), 3))}
               : Messages();
}

bool Tank::transfer(Network& network) {
    network.setState(outlets[0].point, _liquid);
    network.setState(outlets[1].point, fluid->dew(_liquid.pressure));
    return true;
}

Messages Tank::warnings(const Network& /*network*/) const {
    Messages result;
    if (!_liquid.quality) {
        result.push_back(Message::tr("%1: what enters is still subcooled, so nothing flashes.", label.name));
    }
    if (!fluid->refrigerant().isPure()) {
        result.push_back(
            Message::tr("The tank splits %1 slightly, which is neglected; the economizer layout is exact for blends.",
                        fluid->refrigerant().name()));
    }
    return result;
}

} // namespace dewline::network
