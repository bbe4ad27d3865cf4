#include "engine/cycles/layouts/circuit.h"

#include "engine/cycles/saturation_offsets.h"

namespace dewline::network {

Point Circuit::compress(Point inlet, double pressure, const std::string& key, Message name) {
    const CompressorSpec& all = _spec.compressors;
    std::optional<double> own;
    for (const auto& [owner, efficiency] :
         {std::pair("low", all.low), {"high", all.high}, {"parallel", all.parallel}}) {
        own = key == owner ? efficiency : own;
    }
    return _network.pass<Compressor>({inlet}, {StepKind::Compressor, key, std::move(name)},
                                     Compressor::Parameters{pressure, own.value_or(all.efficiency), all.heatLoss,
                                                            all.dischargeTemperature, all.map ? &*all.map : nullptr});
}

Point Circuit::throttle(Point inlet, double pressure, std::string key, Message name) {
    return _network.pass<Valve>({inlet}, {StepKind::Valve, std::move(key), std::move(name)}, pressure);
}

Point Circuit::mix(const std::vector<Point>& inlets, double pressure, std::string key) {
    if (inlets.size() == 1) {
        return inlets[0];
    }
    const bool isDischarge = pressure == dischargePressure();
    const Point mixed = point(isDischarge ? Message::tr("Mixed discharge") : Message::tr("Mixed vapour"));
    _network.add<Mixer>({StepKind::Mixer, std::move(key),
                         isDischarge ? Message::tr("Discharge manifold") : Message::tr("Mixing point")},
                        inlets, {mixed}, pressure);
    return mixed;
}

Point Circuit::desuperheat(Point inlet) {
    if (!_spec.desuperheater) {
        return inlet;
    }
    const Message name = Message::tr("Desuperheater");
    const Point outlet =
        _network.pass<Desuperheater>({inlet}, {StepKind::Desuperheater, "desuperheater", name}, *_spec.desuperheater);
    _network.couple({.key = "desuperheater", .name = name, .warm = _network.junction(outlet).feeder});
    return outlet;
}

Point Circuit::separate(const std::vector<Point>& inlets, Point vapour, const State& liquid, std::string key,
                        Message name) {
    constexpr double negligibleGlide = 0.2; // R410A and the azeotropes stay below it
    const double glide = fluid().dew(liquid.pressure).temperature - fluid().bubble(liquid.pressure).temperature;
    if (glide > negligibleGlide) {
        const bool isDrum = key == "drum";
        const std::string& blend = fluid().refrigerant().name();
        _network.object(Error(
            Cause::BadInput,
            isDrum
                ? Message::tr(
                      "A flooded evaporator would split %1, which has a glide of %2; leave out the circulation ratio.",
                      blend, kelvinDifference(glide))
                : Message::tr("A tank would split %1, which has a glide of %2; use the economizer layout.", blend,
                              kelvinDifference(glide)),
            isDrum ? "circulation" : "layout"));
    }
    const Point outlet = point(Message::tr("%1, liquid", name));
    _network.add<Tank>({StepKind::Tank, std::move(key), std::move(name)}, inlets, {outlet, vapour}, liquid);
    return outlet;
}

Point Circuit::highSide(Point discharge) {
    Point flow = discharge;
    if (_spec.lines.dischargeDrop > 0) {
        flow = _network.pass<Valve>({flow}, {StepKind::Pipe, "discharge-line", Message::tr("Discharge line")},
                                    _levels.high);
    }
    const bool recovers = _isHighest && !_layout.hasReceiver && _spec.desuperheater;
    flow = recovers ? desuperheat(flow) : flow;
    Label label{StepKind::Exchanger, "condenser", Message::tr("Cascade condenser")};
    if (_isHighest) {
        label = {StepKind::Condenser, "condenser",
                 _levels.condenses ? Message::tr("Condenser") : Message::tr("Gas cooler")};
    }
    const std::string field = _levels.condenses ? "heat-loss" : highSideField(_spec);
    flow = _network.pass<Condenser>({flow}, label, _levels.liquid, recovers ? "desuperheater" : field);
    if (_isHighest) {
        const bool hasSink = _spec.condenser.by == SetBy::Stream;
        _network.couple({hasSink ? "sink" : label.key, label.name, _network.junction(flow).feeder, nullptr,
                         hasSink ? std::optional(_spec.condenser.sink) : std::nullopt});
    }
    if (_spec.lines.liquidDrop > 0) {
        flow = _network.pass<Valve>({flow}, {StepKind::Pipe, "liquid-line", Message::tr("Liquid line")},
                                    _levels.liquid.pressure - _spec.lines.liquidDrop);
    }
    return flow;
}

Point Circuit::evaporate(Point inlet, const State& exit) {
    const std::string field = _isHighest ? highSideField(_spec) : "cascade";
    if (!_isLowest) {
        return _network.pass<Evaporator>({inlet},
                                         {StepKind::Exchanger, "evaporator", Message::tr("Cascade evaporator")}, exit,
                                         Evaporator::Demand(), field);
    }
    // With one load every flow is in proportion to this one, and the plant is sized afterwards.
    const Evaporator::Demand demand =
        _spec.hasSecondLoad() ? Evaporator::Demand{.load = _spec.size.capacity} : Evaporator::Demand{.flow = 1};
    const Message name = Message::tr("Evaporator");
    const Point outlet =
        _network.pass<Evaporator>({inlet}, {StepKind::Evaporator, "evaporator", name}, exit, demand, field);
    const bool hasSource = _spec.evaporator.by == SetBy::Stream;
    _network.couple({hasSource ? "source" : "evaporator", name, nullptr, _network.junction(outlet).feeder,
                     hasSource ? std::optional(_spec.evaporator.source) : std::nullopt});
    return outlet;
}

Point Circuit::flood(Point feed) {
    const Point vapour = point(Message::tr("Drum vapour"));
    const Point wetReturn = point({});
    const Point liquid =
        separate({feed, wetReturn}, vapour, fluid().bubble(_levels.low()), "drum", Message::tr("Drum"));
    const State wet = fluid().flash(givenP(_levels.low()), givenQ(1 / _spec.evaporator.circulation.value()));
    _network.close(evaporate(liquid, wet), wetReturn);
    return vapour;
}

Point Circuit::lowSide(Point liquid) {
    const LineSpec& lines = _spec.lines;
    const auto exchange = [&](Point inlet, std::string key, Message name) {
        return _network.pass<SuctionExchangerSide>({inlet}, {StepKind::Exchanger, std::move(key), std::move(name)},
                                                   liquid, _levels.vapour, lines.suctionExchanger);
    };
    const Point cooled = lines.suctionExchanger > 0
                             ? exchange(liquid, "suction-hx-liquid", Message::tr("Suction-line exchanger, liquid"))
                             : liquid;
    const Point feed = throttle(cooled, _levels.low() + _spec.evaporator.pressureDrop, "expansion-valve",
                                Message::tr("Expansion valve"));
    Point flow = _isLowest && _spec.evaporator.circulation ? flood(feed) : evaporate(feed, _levels.vapour);
    if (lines.suctionExchanger > 0) {
        flow = exchange(flow, "suction-hx-vapour", Message::tr("Suction-line exchanger, vapour"));
        _network.couple(
            {_isLowest ? "suction-hx" : "upper-suction-hx",
             _isLowest ? Message::tr("Suction-line exchanger") : Message::tr("Upper suction-line exchanger"),
             _network.junction(cooled).feeder,
             _network.junction(flow).feeder,
             {},
             Message::tr("lower its effectiveness"),
             "suction-hx"});
    }
    if (lines.suctionDrop > 0 || lines.superheat > 0) {
        flow = _network.pass<SuctionLine>({flow}, {StepKind::Pipe, "suction-line", Message::tr("Suction line")},
                                          lines.suctionDrop, lines.superheat);
    }
    return flow;
}

Point Circuit::serveLoad(Point liquid, double pressure, double load, const std::string& level, Message valve,
                         Message evaporator) {
    const Point feed = throttle(liquid, pressure, level + "-expansion-valve", std::move(valve));
    const State exit = blaming("superheat", [&] { return superheated(fluid(), pressure, _spec.evaporator.superheat); });
    const Label label{StepKind::Evaporator, level + "-evaporator", std::move(evaporator)};
    const Point outlet =
        _network.pass<Evaporator>({feed}, label, exit, Evaporator::Demand{.load = load}, highSideField(_spec));
    _network.couple({.key = label.key, .name = label.name, .cold = _network.junction(outlet).feeder});
    return outlet;
}

} // namespace dewline::network
