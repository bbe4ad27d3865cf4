#pragma once

#include "engine/fluid/fluid.h"

namespace dewline {

/// A compressor's ten-coefficient polynomials (AHRI 540, EN 12900) in the suction and discharge dew points S and D.
struct CompressorMap {
    static constexpr std::size_t termCount = 10;

    std::string name;
    std::string fluid;
    bool inFahrenheit = false;
    /// In W, W and kg/s, for the terms 1, S, D, S², SD, D², S³, DS², SD², D³. Capacity or mass flow may be empty.
    std::vector<double> capacity = {}, power = {}, massFlow = {};
    /// The rating conditions, in K: one of each pair.
    std::optional<double> ratedSuperheat = {}, ratedReturnGas = {}, ratedSubcooling = {}, ratedLiquid = {};
    std::optional<Interval> suctionRange = {}, dischargeRange = {};

    /// Throws unless it has all that mapPerformance needs.
    void check() const;

    bool operator==(const CompressorMap&) const = default;
};

struct MapPerformance {
    double massFlow = 0, efficiency = 0;
    Messages warnings;
};

/// At the actual suction state, by Dabiri and Rice's correction for superheat. Throws outside the envelope.
MapPerformance mapPerformance(const CompressorMap& map, const Fluid& fluid, const State& suction,
                              double dischargePressure);

} // namespace dewline
