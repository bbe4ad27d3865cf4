#include "engine/cycles/layouts/circuit.h"

namespace dewline::network {
namespace {

/// If there is a load at the middle pressure, its evaporator feeds `vapour`.
void serveMiddleLoad(Draft& draft, Point liquid, Point vapour) {
    Circuit circuit(draft);
    if (draft.spec.loads.middle > 0) {
        const Point outlet = circuit.serveLoad(liquid, circuit.middle(), draft.spec.loads.middle, "middle",
                                               Message::tr("Middle valve"), Message::tr("Middle evaporator"));
        draft.network.close(outlet, vapour);
    }
}

/// With a point for the vapour of the load at the middle pressure, if there is one.
std::vector<Point> withMiddleLoad(Draft& draft, std::vector<Point> points) {
    if (draft.spec.loads.middle > 0) {
        points.push_back(Circuit(draft).point({}));
    }
    return points;
}

/// From the high stage's inlet to the tank's.
Point feedTank(Draft& draft, Point highSuction) {
    Circuit circuit(draft);
    const double middle = circuit.middle();
    if (const double feed = circuit.levels().liquid.enthalpy;
        feed <= circuit.fluid().bubble(middle).enthalpy || feed >= circuit.fluid().dew(middle).enthalpy) {
        draft.network.object(Error(Cause::BadInput,
                                   Message::tr("What the first valve feeds to the tank at %1 is not a mix of liquid "
                                               "and vapour; change the middle pressure or the subcooling.",
                                               pascal(middle)),
                                   "middle-pressure"));
    }
    const Point discharge =
        circuit.compress(highSuction, circuit.dischargePressure(), "high", Message::tr("High stage"));
    return circuit.throttle(circuit.highSide(discharge), middle, "upper-valve", Message::tr("Upper valve"));
}

/// The main liquid as it leaves the economizer.
State economized(Draft& draft) {
    const Circuit circuit(draft);
    const State& liquid = circuit.levels().liquid;
    const double drop = draft.spec.lines.liquidDrop;
    const State warm = drop > 0 ? circuit.fluid().at(liquid.pressure - drop, liquid.enthalpy) : liquid;
    const State dew = circuit.fluid().dew(circuit.middle());
    const double leaving = dew.temperature + draft.spec.approach;
    if (leaving < warm.temperature && warm.enthalpy < dew.enthalpy) {
        return circuit.fluid().flash(givenT(leaving), givenP(warm.pressure));
    }
    draft.network.object(Error(
        Cause::BadInput,
        Message::tr(
            "The economizer cannot cool liquid of %1 to %2; lower the middle pressure, the approach or the subcooling.",
            kelvin(warm.temperature), kelvin(leaving)),
        "approach"));
    return warm;
}

} // namespace

void layFlashTank(Draft& draft) {
    Circuit circuit(draft);
    const double middle = circuit.middle();
    const Point suction = circuit.point(Message::tr("Compressor inlet"));
    const Point flashGas = circuit.point(Message::tr("Vapour at the middle pressure"));
    const std::vector<Point> vapours =
        withMiddleLoad(draft, {circuit.compress(suction, middle, "low", Message::tr("Low stage")), flashGas});
    const Point feed = feedTank(draft, circuit.mix(vapours, middle));
    const Point liquid =
        circuit.separate({feed}, flashGas, circuit.fluid().bubble(middle), "tank", Message::tr("Flash tank"));
    draft.network.close(circuit.lowSide(liquid), suction);
    serveMiddleLoad(draft, liquid, vapours.back());
}

void layIntercooler(Draft& draft) {
    Circuit circuit(draft);
    const double middle = circuit.middle();
    const Point suction = circuit.point(Message::tr("Compressor inlet"));
    const Point vapour = circuit.point(Message::tr("Vapour at the middle pressure"));
    const Point lowStage = circuit.compress(suction, middle, "low", Message::tr("Low stage"));
    const std::vector<Point> inlets = withMiddleLoad(draft, {feedTank(draft, vapour), lowStage});
    const Point liquid =
        circuit.separate(inlets, vapour, circuit.fluid().bubble(middle), "tank", Message::tr("Intercooler"));
    draft.network.close(circuit.lowSide(liquid), suction);
    serveMiddleLoad(draft, liquid, inlets.back());
}

void layEconomizer(Draft& draft) {
    Circuit circuit(draft);
    Network& network = draft.network;
    const double middle = circuit.middle();
    const Point suction = circuit.point(Message::tr("Compressor inlet"));
    const Point injected = circuit.point(Message::tr("Vapour at the middle pressure"));
    const std::vector<Point> vapours =
        withMiddleLoad(draft, {circuit.compress(suction, middle, "low", Message::tr("Low stage")), injected});
    const Point liquid = circuit.highSide(
        circuit.compress(circuit.mix(vapours, middle), circuit.dischargePressure(), "high", Message::tr("High stage")));
    const Point side = circuit.throttle(liquid, middle, "side-valve", Message::tr("Side valve"));
    const Component& boiling =
        network.add<ControlledSide>({StepKind::Exchanger, "economizer-side", Message::tr("Economizer, side stream")},
                                    {side}, {injected}, circuit.fluid().dew(middle));
    const Point cooled = network.pass<ControlledSide>(
        {liquid}, {StepKind::Exchanger, "economizer-liquid", Message::tr("Economizer, liquid")}, economized(draft));
    network.couple({"economizer",
                    Message::tr("Economizer"),
                    network.junction(cooled).feeder,
                    &boiling,
                    {},
                    Message::tr("raise the approach"),
                    "approach"});
    network.close(circuit.lowSide(cooled), suction);
    serveMiddleLoad(draft, cooled, vapours.back());
}

} // namespace dewline::network
