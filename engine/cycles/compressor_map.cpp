#include "engine/cycles/compressor_map.h"

#include "engine/cycles/saturation_offsets.h"

#include <numeric>

namespace dewline {
namespace {

double evaluate(const CompressorMap& map, const std::vector<double>& coefficients, double suction, double discharge) {
    const auto scaled = [&](double temperature) {
        return map.inFahrenheit ? 1.8 * temperature - 459.67 : temperature - zeroCelsius;
    };
    const double s = scaled(suction);
    const double d = scaled(discharge);
    const std::array<double, CompressorMap::termCount> terms{1,     s,         d,         s * s,     s * d,
                                                             d * d, s * s * s, d * s * s, s * d * d, d * d * d};
    return std::inner_product(terms.begin(), terms.end(), coefficients.begin(), 0.0);
}

void requireInside(const CompressorMap& map, const std::optional<Interval>& range, double dewPoint, const char* field) {
    if (range && !Interval{range->low - 1e-6, range->high + 1e-6}.contains(dewPoint)) {
        throw Error(Cause::OutOfRange,
                    Message::tr("A dew point of %1 is outside the envelope of %2, which is %3 to %4 on that side.",
                                kelvin(dewPoint), map.name, kelvin(range->low), kelvin(range->high)),
                    field);
    }
}

} // namespace

void CompressorMap::check() const {
    const auto isWhole = [](const std::vector<double>& terms) { return terms.empty() || terms.size() == termCount; };
    if (power.size() != termCount || !isWhole(capacity) || !isWhole(massFlow) ||
        (capacity.empty() && massFlow.empty())) {
        throw Error(
            Cause::BadInput,
            Message::tr("The map of %1 needs ten coefficients for power, and ten for capacity or mass flow.", name),
            "map");
    }
    if (ratedSuperheat.has_value() == ratedReturnGas.has_value() ||
        (massFlow.empty() && ratedSubcooling.has_value() == ratedLiquid.has_value())) {
        throw Error(Cause::BadInput,
                    Message::tr("The map of %1 needs its rating conditions: superheat or return gas, and subcooling or "
                                "liquid temperature.",
                                name),
                    "map");
    }
}

MapPerformance mapPerformance(const CompressorMap& map, const Fluid& fluid, const State& suction,
                              double dischargePressure) {
    map.check();
    if (map.fluid != fluid.refrigerant().name()) {
        throw Error(
            Cause::NotCovered,
            Message::tr("The map of %1 is for %2, not for %3.", map.name, map.fluid, fluid.refrigerant().name()),
            "map");
    }
    const double s = fluid.flash(givenP(suction.pressure), givenQ(1)).temperature;
    const double d = fluid.flash(givenP(dischargePressure), givenQ(1)).temperature;
    requireInside(map, map.suctionRange, s, "evap");
    requireInside(map, map.dischargeRange, d, "cond");
    const State rated = superheated(fluid, suction.pressure,
                                    std::max(0.0, map.ratedSuperheat.value_or(map.ratedReturnGas.value_or(0) - s)));
    double ratedFlow = 0;
    if (map.massFlow.empty()) {
        const double bubble = fluid.flash(givenP(dischargePressure), givenQ(0)).temperature;
        const State liquid =
            subcooled(fluid, dischargePressure,
                      std::max(0.0, map.ratedSubcooling.value_or(bubble - map.ratedLiquid.value_or(0))));
        ratedFlow = evaluate(map, map.capacity, s, d) / (rated.enthalpy - liquid.enthalpy);
    } else {
        ratedFlow = evaluate(map, map.massFlow, s, d);
    }
    const double idealWork = fluid.flash(givenP(dischargePressure), givenS(rated.entropy)).enthalpy - rated.enthalpy;
    constexpr double densityResponse = 0.75;
    MapPerformance result{ratedFlow * (1 + densityResponse * (suction.density / rated.density - 1)),
                          ratedFlow * idealWork / evaluate(map, map.power, s, d),
                          {}};
    if (!(ratedFlow > 0 && result.efficiency > 0.05 && result.efficiency <= 1)) {
        throw Error(Cause::OutOfRange,
                    Message::tr("At dew points of %1 and %2 the map of %3 gives an efficiency of %4, which cannot be; "
                                "check its units and envelope.",
                                kelvin(s), kelvin(d), map.name, result.efficiency),
                    "map");
    }
    if (!map.suctionRange || !map.dischargeRange) {
        result.warnings.push_back(
            Message::tr("The map of %1 states no envelope, so it may be extrapolated here.", map.name));
    }
    return result;
}

} // namespace dewline
