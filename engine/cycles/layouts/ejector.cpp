#include "engine/cycles/layouts/circuit.h"

namespace dewline::network {

void layEjector(Draft& draft) {
    Circuit circuit(draft);
    if (circuit.levels().liquid.enthalpy >= circuit.fluid().dew(circuit.levels().low()).enthalpy) {
        throw Error(
            Cause::BadInput,
            Message::tr("Only gas would reach the separator; cool the high side further, or raise its pressure."),
            highSideField(draft.spec));
    }
    const Point suction = circuit.point(Message::tr("Compressor inlet"));
    const Point drawn = circuit.point({});
    const Point exit =
        circuit.highSide(circuit.compress(suction, circuit.dischargePressure(), "main", Message::tr("Compressor")));
    const Point feed = draft.network.pass<Ejector>(
        {exit, drawn}, {StepKind::Ejector, "ejector", Message::tr("Ejector")}, circuit.middle(), std::nullopt);
    const Point liquid = circuit.separate({feed}, suction, circuit.fluid().bubble(circuit.middle()), "separator",
                                          Message::tr("Separator"));
    draft.network.close(circuit.lowSide(liquid), drawn);
}

} // namespace dewline::network
