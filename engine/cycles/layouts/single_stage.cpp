#include "engine/cycles/layouts.h"

namespace dewline {

void laySingleStage(Plant& plant) {
    Circuit circuit(plant, 0);
    const Flow suction = circuit.start(circuit.deliveredLiquid());
    const Flow discharge = circuit.compress(suction, circuit.dischargePressure(), Message::tr("Compressor"), {6, 1.5});
    circuit.close(circuit.condense(discharge, {3, 3}), {0, 1.2}, {2.6, 0});
}

void layRunningPlant(Plant& plant) {
    for (const CycleParameter& parameter : cycleParameters()) { // the readings hold these losses already
        if (parameter.group == CycleParameter::Group::Losses && !parameter.applies(plant.cycle.spec)) {
            plant.cycle.spec.*parameter.member = 0;
        }
    }
    laySingleStage(plant);
}

} // namespace dewline
