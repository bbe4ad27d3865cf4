#include "engine/cycles/layouts/circuit.h"

namespace dewline::network {
namespace {

/// What the evaporators get: saturated liquid, or the high side's exit if that stays subcooled.
State receiverLiquid(Draft& draft) {
    const Circuit circuit(draft);
    const double feed = circuit.levels().liquid.enthalpy;
    if (feed >= circuit.fluid().dew(circuit.middle()).enthalpy) {
        draft.network.object(
            Error(Cause::BadInput,
                  Message::tr("Only gas would reach the receiver; cool the high side further, or raise its pressure."),
                  highSideField(draft.spec)));
    }
    const State bubble = circuit.fluid().bubble(circuit.middle());
    return feed < bubble.enthalpy ? circuit.fluid().at(circuit.middle(), feed) : bubble;
}

/// From the receiver's liquid to gas at the medium pressure.
Point lowLevel(Draft& draft, Point liquid) {
    Circuit circuit(draft);
    const LoadSpec& loads = draft.spec.loads;
    const double medium = circuit.levels().low();
    const double pressure =
        blaming("evap-low", [&] { return circuit.fluid().flash(givenT(loads.lowTemperature), givenQ(1)).pressure; });
    if (pressure >= medium) {
        draft.network.object(Error(Cause::BadInput,
                                   Message::tr("The low level must evaporate below the medium level's %1.",
                                               kelvin(circuit.fluid().dew(medium).temperature)),
                                   "evap-low"));
    }
    const Point vapour = circuit.serveLoad(liquid, pressure, loads.low, "low", Message::tr("Low-level valve"),
                                           Message::tr("Low-level evaporator"));
    return circuit.desuperheat(circuit.compress(vapour, medium, "low", Message::tr("Low compressor")));
}

} // namespace

void layBooster(Draft& draft) {
    Circuit circuit(draft);
    Network& network = draft.network;
    const bool hasParallel = draft.layout.hasParallelCompressor;
    const bool hasLowLevel = draft.spec.loads.low > 0;
    const double medium = circuit.levels().low();
    const double high = circuit.dischargePressure();
    const State received = receiverLiquid(draft);
    const Point mediumGas = circuit.point({});
    const Point suction = hasParallel && !hasLowLevel ? mediumGas : circuit.point(Message::tr("Main compressor inlet"));
    const Point flashGas = circuit.point(Message::tr("Flash gas"));

    std::vector<Point> discharges{circuit.compress(suction, high, "main", Message::tr("Main compressor"))};
    if (hasParallel) {
        discharges.push_back(circuit.compress(flashGas, high, "parallel", Message::tr("Parallel compressor")));
    }
    const Point exit = circuit.highSide(circuit.mix(discharges, high, "manifold"));
    const double ejectorEfficiency = received.quality ? draft.spec.ejectorEfficiency : 0; // liquid alone draws nothing
    const Point feed =
        draft.layout.hasEjector
            ? network.pass<Ejector>({exit, mediumGas}, {StepKind::Ejector, "ejector", Message::tr("Ejector")},
                                    circuit.middle(), ejectorEfficiency)
            : circuit.throttle(exit, circuit.middle(), "upper-valve", Message::tr("High-pressure valve"));
    const Point liquid = circuit.separate({feed}, flashGas, received, "tank", Message::tr("Receiver"));
    network.close(circuit.lowSide(liquid), mediumGas);

    std::vector<Point> gases{mediumGas};
    if (hasLowLevel) {
        gases.push_back(lowLevel(draft, liquid));
    }
    if (!hasParallel) {
        gases.push_back(circuit.throttle(flashGas, medium, "flash-gas-valve", Message::tr("Flash-gas valve")));
    }
    if (suction != mediumGas) {
        network.close(circuit.mix(gases, medium), suction);
    }
}

} // namespace dewline::network
