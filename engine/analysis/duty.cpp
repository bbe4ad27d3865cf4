#include "engine/analysis/duty.h"

#include "engine/cycles/layouts.h"

namespace dewline {
namespace {

/// Null unless the layout has one, and it is given as a pressure.
template <typename Spec>
auto* givenMiddle(Spec& spec) {
    const Layout& layout = layoutNamed(spec.layout);
    auto& middle = layout.middleOf(spec);
    return (layout.hasReceiver || layout.hasMiddlePressure) && middle.rule == PressureRule::Given ? &middle : nullptr;
}

/// The single stage that has a running plant's figures.
PlantSpec designLike(const Plant& running, const Fluid& other) {
    requireCop(running);
    const CircuitFigures& figures = running.circuits[0];
    if (!figures.subcooling) {
        throw Error(Cause::NotCovered,
                    Message::tr("The baseline cools gas above its critical pressure, so its readings give no "
                                "condensing temperature for %1; set the duty by its sink.",
                                other.refrigerant().name()));
    }
    return {.glide = running.spec.glide,
            .evaporator = {.superheat = figures.superheat},
            .condenser = {.subcooling = *figures.subcooling},
            .compressors = {.efficiency = *figures.efficiency, .heatLoss = running.spec.compressors.heatLoss},
            .size = running.spec.size,
            .ambient = running.spec.ambient};
}

PlantSpec specLike(const Plant& baseline, const Fluid& other) {
    const PlantSpec& given = baseline.spec;
    const CircuitFigures& bottom = baseline.circuits.front();
    PlantSpec spec = given.isMeasured() ? designLike(baseline, other) : given;
    if (given.evaporatorBy() == SetBy::Pressure) {
        spec.evaporator.by = SetBy::Temperature;
        spec.evaporator.temperature = bottom.evaporatingTemperature;
    }
    if (given.condenserBy() == SetBy::Pressure && !given.coolsGas()) {
        spec.condenser.by = SetBy::Temperature;
        spec.condenser.temperature = *baseline.circuits.back().condensingTemperature;
    }
    if (MiddleSpec* middle = givenMiddle(spec)) {
        const double dewPoint = baseline.fluids[0]->flash(givenP(middle->pressure), givenQ(1)).temperature;
        middle->pressure = other.flash(givenT(dewPoint), givenQ(1)).pressure;
    }
    if (given.usesMap()) {
        spec.compressors.map.reset();
        spec.compressors.efficiency = *bottom.efficiency;
        spec.size = {Sizing::Cooling, baseline.capacity};
    }
    return spec;
}

} // namespace

ModelChoice upperModelOf(const ModelChoice& model) {
    return model.fluid.empty() ? model : ModelChoice{model.family};
}

void requireCop(const Plant& plant) {
    if (!plant.cop) {
        throw Error(Cause::NotCovered,
                    Message::tr("Without its discharge temperature, a running plant has no COP to compare."),
                    "discharge-temp");
    }
}

bool Duty::needsBaseline() const {
    return spec.evaporatorBy() == SetBy::Pressure || (spec.condenserBy() == SetBy::Pressure && !spec.coolsGas()) ||
           givenMiddle(spec) != nullptr || spec.usesMap();
}

Plant Duty::run(const Refrigerant& refrigerant, const Work& work, const Plant* baseline, Tracing tracing) const {
    const bool needsUpper = upper && layoutNamed(spec.layout).hasUpperFluid;
    const FluidPointer fluid = tracing == Tracing::Fine ? prepareFluid(refrigerant, model, reference)
                                                        : asFluid(prepareOnce(refrigerant, model, reference, tracing));
    return solvePlant(baseline != nullptr ? specLike(*baseline, *fluid) : spec, fluid,
                      needsUpper ? prepareFluid(*upper, upperModelOf(model)) : nullptr, work);
}

} // namespace dewline
