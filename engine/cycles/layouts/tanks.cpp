#include "engine/cycles/layouts.h"

namespace dewline {
namespace {

/// What both layouts with a tank at the middle pressure know beforehand.
struct Tank {
    double pressure;
    State bubble, dew;
    double feedEnthalpy;

    explicit Tank(Circuit& circuit)
        : pressure(circuit.middlePressure()), bubble(circuit.fluid().flash(givenP(pressure), givenQ(0))),
          dew(circuit.fluid().flash(givenP(pressure), givenQ(1))), feedEnthalpy(circuit.condenserOutlet().enthalpy) {
        circuit.requireNoGlide(pressure);
        if (feedEnthalpy <= bubble.enthalpy || feedEnthalpy >= dew.enthalpy) {
            throw Error(Cause::BadInput,
                        Message::tr("What the first valve feeds to the tank at %1 is not a mix of liquid and vapour; "
                                    "change the middle pressure or the subcooling.",
                                    pascal(pressure)),
                        "middle-pressure");
        }
    }

    /// The feed that turns one kilogram a second of this enthalpy into saturated vapour and as much liquid.
    [[nodiscard]] double feedFor(double enthalpy) const {
        return (enthalpy - bubble.enthalpy) / (dew.enthalpy - feedEnthalpy);
    }
};

} // namespace

void layFlashTank(Plant& plant) {
    Circuit circuit(plant, 0);
    const Tank tank(circuit);
    const Flow lowStage =
        circuit.compress(circuit.start(tank.bubble), tank.pressure, Message::tr("Low stage"), {6, 1.2});
    const Flow flashGas = circuit.promise(tank.dew, tank.feedFor(tank.dew.enthalpy) - 1);
    const Flow highStage = circuit.compress(circuit.mix(lowStage, flashGas, {6, 2.7}), circuit.dischargePressure(),
                                            Message::tr("High stage"), {6, 4});
    const Flow feed =
        circuit.throttle(circuit.condense(highStage, {3, 5.2}), tank.pressure, Message::tr("Upper valve"), {0, 4.4});
    circuit.close(circuit.separate({feed}, flashGas, Message::tr("Flash tank"), {0, 2.7}), {0, 0.8}, {2.6, 0});
}

void layIntercooler(Plant& plant) {
    Circuit circuit(plant, 0);
    const Tank tank(circuit);
    const Flow lowStage =
        circuit.compress(circuit.start(tank.bubble), tank.pressure, Message::tr("Low stage"), {6, 1.2});
    const Flow vapour = circuit.promise(tank.dew, tank.feedFor(lowStage.state.enthalpy));
    const Flow highStage = circuit.compress(vapour, circuit.dischargePressure(), Message::tr("High stage"), {6, 4.2});
    const Flow feed =
        circuit.throttle(circuit.condense(highStage, {3, 5.2}), tank.pressure, Message::tr("Upper valve"), {0, 4.4});
    circuit.close(circuit.separate({feed, lowStage}, vapour, Message::tr("Intercooler"), {0, 2.7}), {0, 0.8}, {2.6, 0});
}

} // namespace dewline
