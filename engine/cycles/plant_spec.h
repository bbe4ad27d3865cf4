#pragma once

#include "engine/cycles/compressor_map.h"
#include "engine/cycles/conventions.h"

namespace dewline {

/// What fixes the pressure of an evaporator or a condenser.
enum class SetBy { Temperature, Pressure, Stream };
inline constexpr Keys<SetBy, 3> setByKeys{
    {{SetBy::Temperature, "temperature"}, {SetBy::Pressure, "pressure"}, {SetBy::Stream, "stream"}}};

/// What fixes the state that leaves it: superheat or subcooling, a temperature, or the sink's pinch.
enum class ExitBy { Difference, Temperature, Pinch };
inline constexpr Keys<ExitBy, 3> exitByKeys{
    {{ExitBy::Difference, "difference"}, {ExitBy::Temperature, "temperature"}, {ExitBy::Pinch, "pinch"}}};

/// A source or a sink of constant cp, in counterflow.
struct StreamSpec {
    double inlet = 0, outlet = 0, pinch = 5;

    /// The logarithmic mean, at which it takes or gives its heat.
    [[nodiscard]] double meanTemperature() const;

    bool operator==(const StreamSpec&) const = default;
};

struct EvaporatorSpec {
    SetBy by = SetBy::Temperature;
    ExitBy exitBy = ExitBy::Difference;
    double temperature = 263.15, pressure = 2e5;
    StreamSpec source{285.15, 280.15};
    double superheat = 5, exitTemperature = 273.15;
    double pressureDrop = 0;
    std::optional<double> circulation = {}; ///< With it, the evaporator is flooded.

    bool operator==(const EvaporatorSpec&) const = default;
};

/// A gas cooler has the condenser's sink and pressure drop.
struct CondenserSpec {
    SetBy by = SetBy::Temperature;
    ExitBy exitBy = ExitBy::Difference;
    double temperature = 313.15, pressure = 1e6;
    StreamSpec sink{303.15, 308.15};
    double subcooling = 0, exitTemperature = 308.15;
    double pressureDrop = 0;

    bool operator==(const CondenserSpec&) const = default;
};

struct GasCoolerSpec {
    bool isUsed = false; ///< In place of the condenser.
    bool isOptimised = true;
    double exitTemperature = 308.15, pressure = 9e6;

    bool operator==(const GasCoolerSpec&) const = default;
};

struct CompressorSpec {
    double efficiency = 0.7;
    /// Of the compressor with that key, where it differs.
    std::optional<double> low = {}, high = {}, parallel = {};
    double heatLoss = 0;
    std::optional<double> dischargeTemperature = 338.15; ///< A running plant's reading, if it was taken.
    std::optional<CompressorMap> map = {};

    bool operator==(const CompressorSpec&) const = default;
};

/// The level between two stages, or a booster's receiver.
struct MiddleSpec {
    PressureRule rule = PressureRule::Geometric;
    double pressure = 5e5;

    bool operator==(const MiddleSpec&) const = default;
};

/// Evaporators besides the main one.
struct LoadSpec {
    double middle = 0;                       ///< At a two-stage plant's middle pressure.
    double low = 0, lowTemperature = 241.15; ///< At a booster's low level.

    bool operator==(const LoadSpec&) const = default;
};

struct LineSpec {
    double suctionExchanger = 0, superheat = 0;
    double suctionDrop = 0, dischargeDrop = 0, liquidDrop = 0;

    bool operator==(const LineSpec&) const = default;
};

struct SizeSpec {
    Sizing by = Sizing::Cooling;
    double capacity = 1000; ///< Of the main evaporator.
    double heatingCapacity = 1000, massFlow = 0.01, displacement = 1e-3, volumetricEfficiency = 1;

    bool operator==(const SizeSpec&) const = default;
};

/// All that defines a plant, but for its fluids, in SI. Solving never changes it. plantParameters() describes each
/// number, and says which of them a layout uses.
struct PlantSpec {
    std::string layout = "single";
    Glide glide = Glide::Dew;
    EvaporatorSpec evaporator = {};
    CondenserSpec condenser = {};
    GasCoolerSpec gasCooler = {};
    CompressorSpec compressors = {};
    MiddleSpec middle = {};
    MiddleSpec receiver{PressureRule::Given, 38e5};
    LoadSpec loads = {};
    LineSpec lines = {};
    SizeSpec size = {};
    double cascadeTemperature = 263.15, approach = 5, ejectorEfficiency = 0.25;
    std::optional<double> desuperheater = {}; ///< The temperature to which it cools the gas.
    std::optional<double> ambient = {};       ///< The dead state of exergy.

    /// The layout that is drawn from a running plant's gauges and thermometers.
    [[nodiscard]] bool isMeasured() const { return layout == "plant"; }
    /// These give what holds once the layout and the other switches have had their say.
    [[nodiscard]] SetBy evaporatorBy() const { return isMeasured() ? SetBy::Pressure : evaporator.by; }
    [[nodiscard]] SetBy condenserBy() const { return isMeasured() ? SetBy::Pressure : condenser.by; }
    [[nodiscard]] ExitBy vapourBy() const;
    [[nodiscard]] ExitBy liquidBy() const;
    [[nodiscard]] bool coolsGas() const { return gasCooler.isUsed && !isMeasured(); }
    /// Whether any level is given as a saturation temperature.
    [[nodiscard]] bool usesGlide() const;
    [[nodiscard]] bool isFlooded() const;
    [[nodiscard]] bool hasSecondLoad() const;
    [[nodiscard]] bool usesMap() const { return compressors.map && layout == "single" && !gasCooler.isUsed; }

    bool operator==(const PlantSpec&) const = default;
};

} // namespace dewline
