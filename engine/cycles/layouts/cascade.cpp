#include "engine/cycles/layouts/circuit.h"

namespace dewline::network {

void layCascade(Draft& draft) {
    Network& network = draft.network;
    for (const std::size_t index : {0U, 1U}) {
        Circuit circuit(draft, index);
        const Point suction = circuit.point(Message::tr("Compressor inlet"));
        const Point discharge =
            circuit.compress(suction, circuit.dischargePressure(), index == 0 ? "low" : "high",
                             index == 0 ? Message::tr("Lower compressor") : Message::tr("Upper compressor"));
        network.close(circuit.lowSide(circuit.highSide(discharge)), suction);
    }
    network.couple({"cascade",
                    Message::tr("Cascade exchanger"),
                    network.find("condenser", 0),
                    network.find("evaporator", 1),
                    {},
                    Message::tr("raise the approach, or lower the subcooling and superheat"),
                    "approach"});
}

} // namespace dewline::network
