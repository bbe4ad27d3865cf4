#pragma once

#include "engine/cycles/cycle_spec.h"
#include "engine/cycles/steps.h"

namespace dewline {

/// The result of solveCycle, as release 1.0 had it.
struct Cycle {
    CycleSpec spec; ///< With the pressures that were optimised or derived filled in.
    std::vector<FluidPointer> fluids;
    std::vector<CyclePoint> points = {};
    std::vector<Step> steps = {};
    Messages warnings = {};

    double capacity = 0, heatingCapacity = 0, power = 0, massFlow = 0;
    double cop = 0, heatingCop = 0, carnotFraction = 0;
    double lowPressure = 0, highPressure = 0;
    std::optional<double> middlePressure = {};
    double pressureRatio = 0;        ///< Of the whole; in a cascade, of the lower circuit.
    double dischargeTemperature = 0; ///< Of the last compressor.
    double suctionVolumeFlow = 0, volumetricCapacity = 0, refrigeratingEffect = 0;
    double efficiency = 0, superheat = 0;
    std::optional<double> subcooling = {};
    /// The points that leave the evaporator and the last condenser, and that enter the first and leave the last
    /// compressor.
    std::size_t evaporatorOutlet = 0, condenserOutlet = 0, suction = 0, discharge = 0;

    /// The warnings, and then the fluids' notes: for where there is room for one list only.
    [[nodiscard]] Messages remarks() const;
};

/// solvePlant behind the interface of release 1.0.
/// `upper` is a cascade's second fluid. An impossible input is an Error that names the field to change.
Cycle solveCycle(const CycleSpec& spec, const FluidPointer& fluid, const FluidPointer& upper = nullptr);

/// One figure of a Cycle.
struct CycleResult {
    std::string_view key;
    Message label;
    Dimension dimension;
    std::optional<double> (*of)(const Cycle&);
};

const std::vector<CycleResult>& cycleResults();
const CycleResult& cycleResult(std::string_view key);

} // namespace dewline
