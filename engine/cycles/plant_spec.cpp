#include "engine/cycles/plant_spec.h"

#include "engine/cycles/layouts.h"

namespace dewline {

Message glideDefinition(Glide glide) {
    static const std::array definitions{
        Message::tr("dew: both temperatures are dew points"),
        Message::tr("mean: both temperatures are the means of their glides"),
        Message::tr("bubble: condenser at its bubble point, evaporator at its dew point")};
    return definitions.at(static_cast<std::size_t>(glide));
}

double StreamSpec::meanTemperature() const {
    return inlet == outlet ? inlet : (outlet - inlet) / std::log1p((outlet - inlet) / inlet);
}

ExitBy PlantSpec::vapourBy() const {
    const bool isByTemperature = isMeasured() || (evaporator.exitBy == ExitBy::Temperature && !isFlooded());
    return isByTemperature ? ExitBy::Temperature : ExitBy::Difference;
}

ExitBy PlantSpec::liquidBy() const {
    if (isMeasured()) {
        return ExitBy::Temperature;
    }
    const bool lacksSink = condenser.exitBy == ExitBy::Pinch && condenser.by != SetBy::Stream;
    return lacksSink || coolsGas() ? ExitBy::Difference : condenser.exitBy;
}

bool PlantSpec::usesGlide() const {
    return evaporatorBy() == SetBy::Temperature || (condenserBy() == SetBy::Temperature && !coolsGas()) ||
           layoutNamed(layout).hasUpperFluid;
}

bool PlantSpec::isFlooded() const {
    return evaporator.circulation && layoutNamed(layout).hasLines();
}

bool PlantSpec::hasSecondLoad() const {
    const Layout& chosen = layoutNamed(layout);
    return (chosen.hasMiddlePressure && loads.middle != 0) || (chosen.hasReceiver && loads.low != 0);
}

} // namespace dewline
