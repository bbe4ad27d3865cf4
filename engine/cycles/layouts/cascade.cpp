#include "engine/cycles/layouts.h"

namespace dewline {

void layCascade(Plant& plant) {
    Circuit lower(plant, 0);
    Circuit upper(plant, 1);
    const Flow lowStage = lower.compress(lower.start(lower.deliveredLiquid()), lower.dischargePressure(),
                                         Message::tr("Lower compressor"), {6, 1.2});
    lower.close(lower.condense(lowStage, {2.6, 2.3}), {0, 0.8}, {2.6, 0});

    const double duty = lowStage.state.enthalpy - lower.condenserOutlet().enthalpy;
    const Flow suction = upper.start(upper.deliveredLiquid(), duty / upper.effect(upper.deliveredLiquid()));
    const Flow highStage =
        upper.compress(suction, upper.dischargePressure(), Message::tr("Upper compressor"), {6, 4.1});
    const State inlet = upper.close(upper.condense(highStage, {2.6, 5.3}), {0, 3.8}, {2.6, 3});

    const bool coldEndCrosses = inlet.temperature > lower.condenserOutlet().temperature + 1e-6;
    if (coldEndCrosses || upper.evaporatorOutlet().temperature > lowStage.state.temperature + 1e-6) {
        throw Error(Cause::BadInput,
                    Message::tr("The temperatures cross in the cascade exchanger; raise the approach, or lower the "
                                "subcooling and superheat."),
                    "approach");
    }
}

} // namespace dewline
