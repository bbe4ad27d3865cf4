// The cycle interface of release 1.0, as a front for solvePlant.
#include "engine/cycles/cycle.h"

#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/plant_results.h"
#include "engine/cycles/schematics.h"

namespace dewline {
namespace {

constexpr std::array<std::pair<std::string_view, double CycleSpec::*>, 28> cycleNumbers{{
    {"evap", &CycleSpec::evaporatingTemperature},
    {"evap-pressure", &CycleSpec::evaporatingPressure},
    {"cond", &CycleSpec::condensingTemperature},
    {"cond-pressure", &CycleSpec::condensingPressure},
    {"gas-cooler-exit", &CycleSpec::gasCoolerExit},
    {"high-pressure", &CycleSpec::highPressure},
    {"middle-pressure", &CycleSpec::middlePressure},
    {"cascade", &CycleSpec::cascadeTemperature},
    {"approach", &CycleSpec::approach},
    {"superheat", &CycleSpec::superheat},
    {"subcool", &CycleSpec::subcooling},
    {"eta", &CycleSpec::efficiency},
    {"suction-temp", &CycleSpec::suctionTemperature},
    {"discharge-temp", &CycleSpec::dischargeTemperature},
    {"liquid-temp", &CycleSpec::liquidTemperature},
    {"capacity", &CycleSpec::capacity},
    {"heating-capacity", &CycleSpec::heatingCapacity},
    {"mass-flow", &CycleSpec::massFlow},
    {"displacement", &CycleSpec::displacement},
    {"volumetric-efficiency", &CycleSpec::volumetricEfficiency},
    {"suction-hx", &CycleSpec::suctionExchanger},
    {"line-superheat", &CycleSpec::lineSuperheat},
    {"heat-loss", &CycleSpec::heatLoss},
    {"dp-evaporator", &CycleSpec::evaporatorDrop},
    {"dp-condenser", &CycleSpec::condenserDrop},
    {"dp-suction", &CycleSpec::suctionDrop},
    {"dp-discharge", &CycleSpec::dischargeDrop},
    {"dp-liquid", &CycleSpec::liquidDrop},
}};

PlantSpec plantSpecOf(const CycleSpec& spec) {
    const auto by = [](Level level) { return level == Level::Pressure ? SetBy::Pressure : SetBy::Temperature; };
    PlantSpec result{.layout = spec.layout,
                     .glide = spec.glide,
                     .evaporator = {by(spec.evaporatorBy)},
                     .condenser = {by(spec.condenserBy)},
                     .gasCooler = {spec.transcritical, spec.optimisesHighPressure},
                     .compressors = {.map = spec.map},
                     .middle = {spec.middleRule},
                     .size = {spec.sizing}};
    for (const CycleParameter& parameter : cycleParameters()) {
        std::ranges::find(plantParameters(), parameter.key, &PlantParameter::key)
            ->field.set(result, spec.*parameter.member);
    }
    return result;
}

template <std::size_t Index>
CycleParameter parameterAt() {
    const PlantParameter& parameter = plantParameter(cycleNumbers[Index].first);
    constexpr std::array groups{CycleParameter::Group::Main, CycleParameter::Group::Size,
                                CycleParameter::Group::Losses};
    return {parameter.key,
            parameter.label,
            parameter.dimension,
            cycleNumbers[Index].second,
            parameter.range,
            groups.at(static_cast<std::size_t>(parameter.group)),
            [](const CycleSpec& spec) { return plantParameter(cycleNumbers[Index].first).applies(plantSpecOf(spec)); }};
}

template <std::size_t... Indices>
std::vector<CycleParameter> parametersAt(std::index_sequence<Indices...> /*indices*/) {
    return {parameterAt<Indices>()...};
}

void fillInLevels(const Plant& plant, CycleSpec& spec) {
    const CircuitFigures& bottom = plant.circuits.front();
    const CircuitFigures& top = plant.circuits.back();
    spec.evaporatingPressure = bottom.lowPressure;
    spec.evaporatingTemperature =
        plant.spec.evaporatorBy() == SetBy::Pressure ? bottom.evaporatingTemperature : spec.evaporatingTemperature;
    (top.condensingTemperature || spec.isMeasured() ? spec.condensingPressure : spec.highPressure) = top.highPressure;
    if (plant.spec.condenserBy() == SetBy::Pressure) {
        spec.condensingTemperature = top.condensingTemperature.value_or(spec.condensingTemperature);
    }
    spec.middlePressure = bottom.middlePressure.value_or(spec.middlePressure);
}

template <auto Member>
std::optional<double> ofCycle(const Cycle& cycle) {
    return cycle.*Member;
}

template <StepKind Kind>
std::optional<double> glideIn(const Cycle& cycle) {
    const auto found = std::ranges::find(cycle.steps, Kind, &Step::kind);
    return found != cycle.steps.end() ? found->glide : std::nullopt;
}

CycleResult resultFor(std::string_view key, std::optional<double> (*of)(const Cycle&)) {
    return {key, plantResult(key).label, plantResult(key).dimension, of};
}

} // namespace

const std::vector<CycleParameter>& cycleParameters() {
    static const std::vector<CycleParameter> parameters = parametersAt(std::make_index_sequence<cycleNumbers.size()>());
    return parameters;
}

const CycleParameter& cycleParameter(std::string_view key) {
    return entryByKey(cycleParameters(), key);
}

void checkParameters(const CycleSpec& spec) {
    checkParameters(plantSpecOf(spec));
}

Messages Cycle::remarks() const {
    Messages result = warnings;
    std::ranges::for_each(fluids, [&](const FluidPointer& fluid) { addOnce(result, fluid->provenance().notes); });
    return result;
}

Cycle solveCycle(const CycleSpec& spec, const FluidPointer& fluid, const FluidPointer& upper) {
    const Plant plant = solvePlant(plantSpecOf(spec), fluid, upper);
    const CircuitFigures& bottom = plant.circuits.front();
    const CircuitFigures& top = plant.circuits.back();
    Cycle cycle{spec,
                plant.fluids,
                plant.points,
                plant.steps,
                plant.warnings,
                plant.capacity,
                *plant.heatingCapacity,
                *plant.power,
                bottom.massFlow,
                *plant.cop,
                *plant.heatingCop,
                *plant.carnotFraction,
                bottom.lowPressure,
                top.highPressure,
                bottom.middlePressure,
                bottom.pressureRatio,
                *top.dischargeTemperature,
                bottom.suctionVolumeFlow,
                bottom.volumetricCapacity,
                bottom.refrigeratingEffect,
                *bottom.efficiency,
                bottom.superheat,
                top.subcooling,
                bottom.evaporatorOutlet,
                top.condenserOutlet,
                bottom.suction,
                *top.discharge};
    fillInLevels(plant, cycle.spec);
    const Schematic schematic = schematicOf(plant);
    for (std::size_t i = 0; i < cycle.steps.size(); ++i) {
        cycle.steps[i].spot = schematic.symbols[i].spot;
    }
    return cycle;
}

const std::vector<CycleResult>& cycleResults() {
    static const std::vector<CycleResult> results{
        resultFor("cop", ofCycle<&Cycle::cop>),
        resultFor("cop_heating", ofCycle<&Cycle::heatingCop>),
        resultFor("capacity", ofCycle<&Cycle::capacity>),
        resultFor("power", ofCycle<&Cycle::power>),
        resultFor("mass_flow", ofCycle<&Cycle::massFlow>),
        resultFor("T_discharge", ofCycle<&Cycle::dischargeTemperature>),
        resultFor("pressure_ratio", ofCycle<&Cycle::pressureRatio>),
        resultFor("p_low", ofCycle<&Cycle::lowPressure>),
        resultFor("p_middle", ofCycle<&Cycle::middlePressure>),
        resultFor("p_high", ofCycle<&Cycle::highPressure>),
        resultFor("heating_capacity", ofCycle<&Cycle::heatingCapacity>),
        resultFor("carnot_fraction", ofCycle<&Cycle::carnotFraction>),
        resultFor("volumetric_capacity", ofCycle<&Cycle::volumetricCapacity>),
        resultFor("refrigerating_effect", ofCycle<&Cycle::refrigeratingEffect>),
        resultFor("suction_volume_flow", ofCycle<&Cycle::suctionVolumeFlow>),
        resultFor("superheat", ofCycle<&Cycle::superheat>),
        resultFor("subcooling", ofCycle<&Cycle::subcooling>),
        resultFor("eta", ofCycle<&Cycle::efficiency>),
        resultFor("glide_evaporator", glideIn<StepKind::Evaporator>),
        resultFor("glide_condenser", glideIn<StepKind::Condenser>),
    };
    return results;
}

const CycleResult& cycleResult(std::string_view key) {
    return entryByKey(cycleResults(), key);
}

} // namespace dewline
