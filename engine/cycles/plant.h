#pragma once

#include "engine/core/work.h"
#include "engine/cycles/heat_profile.h"
#include "engine/cycles/plant_spec.h"
#include "engine/cycles/steps.h"

namespace dewline {

/// The figures of one closed loop of one fluid.
struct CircuitFigures {
    double lowPressure = 0;  ///< Where the main evaporator ends.
    double highPressure = 0; ///< Where the condenser or gas cooler begins.
    std::optional<double> middlePressure = {};
    /// By the spec's convention for glide. A gas cooler has none.
    double evaporatingTemperature = 0;
    std::optional<double> condensingTemperature = {};
    double lowDewPoint = 0;
    std::optional<double> highDewPoint = {}, highBubblePoint = {};
    double superheat = 0;
    std::optional<double> subcooling = {};
    std::optional<double> evaporatorGlide = {}, condenserGlide = {};
    double massFlow = 0; ///< Through the valves that feed evaporators.
    /// Of the first compressor; of all, in a booster and where there is a second load.
    double suctionVolumeFlow = 0;
    double refrigeratingEffect = 0, volumetricCapacity = 0; ///< The cooling over those two flows.
    double pressureRatio = 0;
    std::optional<double> dischargeTemperature = {}; ///< Of the last stage, or a booster's main compressor.
    std::optional<double> efficiency = {};           ///< If its compressors have the same.
    /// Indices of points.
    std::size_t evaporatorOutlet = 0, condenserOutlet = 0, suction = 0;
    std::optional<std::size_t> discharge = {};
};

struct CompressorFigures {
    std::string key; ///< main, low, high or parallel.
    Message name;
    std::size_t circuit = 0;
    double suctionPressure = 0, dischargePressure = 0, massFlow = 0, suctionVolumeFlow = 0;
    double power = 0, dischargeTemperature = 0, efficiency = 0;
};

/// One that has no given source or sink has only the refrigerant's side, and so no pinch.
struct Exchanger {
    std::string key;
    Message name;
    double heat = 0;
    std::optional<ExchangerSide> warm = {}, cold = {};
    std::optional<TemperatureGap> pinch = {};
    std::optional<double> conductance = {}; ///< UA, in W/K. None where the temperatures touch.
};

/// Of one component, or of both sides of an exchanger. The losses add up to the power plus the exergy of the heat.
struct ExergyLoss {
    std::string key;
    Message name;
    double loss = 0;
    double exergyOfHeat = 0; ///< That comes in from outside the plant.
};

/// A solved plant, in SI. A running plant without a discharge temperature lacks its compressor and condenser, and all
/// that follows from them.
struct Plant {
    PlantSpec spec; ///< As it was given.
    std::vector<FluidPointer> fluids;
    std::vector<CyclePoint> points = {};
    std::vector<Step> steps = {};
    std::vector<CircuitFigures> circuits = {}; ///< One for each fluid.
    std::vector<CompressorFigures> compressors = {};
    std::vector<Exchanger> exchangers = {};
    std::vector<ExergyLoss> exergyLosses = {};
    Messages warnings = {};

    double capacity = 0;                        ///< Of all evaporators.
    std::optional<double> heatingCapacity = {}; ///< Of the condenser or gas cooler alone.
    std::optional<double> desuperheaterHeat = {}, power = {}, cop = {}, heatingCop = {};
    std::optional<double> carnotFraction = {}, lorenzFraction = {};
    std::optional<double> entrainment = {};
    double deadState = 0; ///< The temperature that the exergy losses refer to.

    [[nodiscard]] std::size_t circuitOf(const Step& step) const { return points[step.inlets[0].point].circuit; }
    /// Null if that circuit has none of this key.
    [[nodiscard]] const Step* step(std::string_view key, std::size_t circuit = 0) const;
    /// The warnings, and then the fluids' notes: for where there is room for one list only.
    [[nodiscard]] Messages remarks() const;
};

/// `upper` is a cascade's second fluid. An impossible input is an Error that names the field to change. `work` can
/// cancel it.
Plant solvePlant(const PlantSpec& spec, const FluidPointer& fluid, const FluidPointer& upper = nullptr,
                 const Work& work = Work());

} // namespace dewline
