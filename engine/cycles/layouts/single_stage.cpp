#include "engine/cycles/layouts/circuit.h"

namespace dewline::network {

void laySingleStage(Draft& draft) {
    Circuit circuit(draft);
    const Point suction = circuit.point(Message::tr("Compressor inlet"));
    const Point discharge = circuit.compress(suction, circuit.dischargePressure(), "main", Message::tr("Compressor"));
    draft.network.close(circuit.lowSide(circuit.highSide(discharge)), suction);
}

void layRunningPlant(Draft& draft) {
    if (draft.spec.compressors.dischargeTemperature) {
        laySingleStage(draft);
        return;
    }
    Circuit circuit(draft); // nothing is known between the suction line and the liquid line
    const Point liquid = circuit.point(Message::tr("Liquid line"));
    draft.network.setState(liquid, circuit.levels().liquid);
    circuit.lowSide(liquid);
}

} // namespace dewline::network
