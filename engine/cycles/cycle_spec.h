#pragma once

#include "engine/cycles/compressor_map.h"
#include "engine/cycles/conventions.h"

namespace dewline {

enum class Level { Temperature, Pressure };
inline constexpr Keys<Level, 2> levelKeys{{{Level::Temperature, "temperature"}, {Level::Pressure, "pressure"}}};

/// The inputs of release 1.0, for solveCycle. PlantSpec has these and more. SI. cycleParameters() describes each
/// number.
struct CycleSpec {
    std::string layout = "single";
    Glide glide = Glide::Dew;
    Level evaporatorBy = Level::Temperature, condenserBy = Level::Temperature;
    bool transcritical = false;
    bool optimisesHighPressure = true;
    PressureRule middleRule = PressureRule::Geometric;
    Sizing sizing = Sizing::Cooling;
    std::optional<CompressorMap> map = {};

    double evaporatingTemperature = 263.15, evaporatingPressure = 2e5;
    double condensingTemperature = 313.15, condensingPressure = 1e6;
    double gasCoolerExit = 308.15, highPressure = 9e6;
    double middlePressure = 5e5;
    double cascadeTemperature = 263.15, approach = 5;
    double superheat = 5, subcooling = 0, efficiency = 0.7;
    double suctionExchanger = 0, lineSuperheat = 0, heatLoss = 0;
    double evaporatorDrop = 0, condenserDrop = 0, suctionDrop = 0, dischargeDrop = 0, liquidDrop = 0;
    double suctionTemperature = 273.15, dischargeTemperature = 338.15, liquidTemperature = 308.15;
    double capacity = 1000, heatingCapacity = 1000, massFlow = 0.01, displacement = 1e-3, volumetricEfficiency = 1;

    /// The layout that is drawn from a running plant's gauges and thermometers.
    [[nodiscard]] bool isMeasured() const { return layout == "plant"; }
    [[nodiscard]] bool usesMap() const { return map && layout == "single" && !transcritical; }

    bool operator==(const CycleSpec&) const = default;
};

/// One number of a CycleSpec.
struct CycleParameter {
    enum class Group { Main, Losses, Size };

    std::string_view key;
    Message label;
    Dimension dimension;
    double CycleSpec::*member;
    Interval range;
    Group group;
    bool (*applies)(const CycleSpec&);
};

const std::vector<CycleParameter>& cycleParameters();
const CycleParameter& cycleParameter(std::string_view key);

/// Throws for a number that applies and is out of its range.
void checkParameters(const CycleSpec& spec);

} // namespace dewline
