#include "engine/refrigerants/freezing.h"

namespace dewline {

Message withTriplePoint(const Message& refusal, const Refrigerant& refrigerant, double temperature) {
    const std::optional<double>& triple = refrigerant.component(0).tripleTemperature;
    if (!refrigerant.isPure() || !triple || temperature >= *triple) {
        return refusal;
    }
    return Message::list({refusal, Message::tr("That is below the triple point, %1, where a solid forms at all but low "
                                               "pressures; the equation covers neither that solid nor the gas.",
                                               kelvin(*triple))},
                         " ");
}

bool mayHoldSolid(const Refrigerant& refrigerant, double temperature) {
    constexpr double roundTrip = 1e-7; // a state at the mean itself must not warn after a flash's rounding
    return !refrigerant.isPure() && temperature < refrigerant.limits().lowestTemperature * (1 - roundTrip);
}

Message solidWarning(const Refrigerant& refrigerant) {
    return Message::tr("Below %1 a solid may form in %2; solids are not modelled.",
                       kelvin(refrigerant.limits().lowestTemperature), refrigerant.shortTitle());
}

} // namespace dewline
