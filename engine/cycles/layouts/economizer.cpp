#include "engine/cycles/layouts.h"

namespace dewline {

void layEconomizer(Plant& plant) {
    Circuit circuit(plant, 0);
    const double middle = circuit.middlePressure();
    const State dew = circuit.fluid().flash(givenP(middle), givenQ(1));
    const State warm = circuit.deliveredLiquid();
    const double leaving = dew.temperature + circuit.spec().approach;
    if (leaving >= warm.temperature || warm.enthalpy >= dew.enthalpy) {
        throw Error(Cause::BadInput,
                    Message::tr("The economizer cannot cool liquid of %1 to %2; lower the middle pressure, the "
                                "approach or the subcooling.",
                                kelvin(warm.temperature), kelvin(leaving)),
                    "approach");
    }
    const State cooled = circuit.fluid().flash(givenT(leaving), givenP(warm.pressure));
    const double sideFlow = (warm.enthalpy - cooled.enthalpy) / (dew.enthalpy - warm.enthalpy);

    const Flow lowStage = circuit.compress(circuit.start(cooled), middle, Message::tr("Low stage"), {6, 1.2});
    const Flow injected = circuit.promise(dew, sideFlow);
    const Flow highStage = circuit.compress(circuit.mix(lowStage, injected, {6, 2.7}), circuit.dischargePressure(),
                                            Message::tr("High stage"), {6, 4});
    Flow main = circuit.condense(highStage, {3.6, 5.2});
    Flow side = main;
    side.flow = sideFlow;
    main.flow = 1;
    circuit.deliver(circuit.throttle(side, middle, Message::tr("Side valve"), {1.1, 4.1}), injected,
                    Message::tr("Economizer, side stream"), {1.1, 2.7});
    circuit.close(circuit.exchange(main, cooled, Message::tr("Economizer, liquid"), {0, 2.7}), {0, 0.8}, {2.6, 0});
}

} // namespace dewline
