#include "app/session/cycle_edits.h"

#include "engine/cycles/layouts.h"

namespace dewline {
namespace {

using Spec = PlantSpec;

/// Offers `carry` the value that the solved plant has for each input of `spec`.
void carryOver(const Plant& plant, const Spec& spec,
               const std::function<void(std::string_view, std::optional<double>)>& carry) {
    const Spec& before = plant.spec;
    const CircuitFigures& low = plant.circuits.front();
    const CircuitFigures& high = layoutNamed(spec.layout).hasUpperFluid ? plant.circuits.back() : low;
    // A stream sets its level only for as long as it is used, and then the temperature that was typed comes back.
    carry("evap", before.evaporatorBy() == SetBy::Stream ? std::nullopt : std::optional(low.evaporatingTemperature));
    carry("cond", before.condenserBy() == SetBy::Stream ? std::nullopt : high.condensingTemperature);
    carry("evap-pressure", low.lowPressure);
    carry("cond-pressure", high.highPressure);
    carry("high-pressure", before.coolsGas() ? std::optional(high.highPressure) : std::nullopt);
    // A little off saturation, so that a step of the pressure does not at once cross it.
    carry("suction-temp", low.lowDewPoint + std::max(low.superheat, 0.01));
    carry("liquid-temp",
          plant.points[high.condenserOutlet].state.temperature - (high.subcooling.value_or(1) < 1 ? 1 : 0));
    carry("discharge-temp", before.layout == "single" ? high.dischargeTemperature : std::nullopt);
    carry("middle-pressure", low.middlePressure.value_or(std::sqrt(low.lowPressure * high.highPressure)));
    carry("receiver", layoutNamed(before.layout).hasReceiver ? low.middlePressure : std::nullopt);
    carry("capacity", plant.step("evaporator")->heat);
    carry("heating-capacity", plant.heatingCapacity);
    carry("mass-flow", low.massFlow);
    carry("displacement", low.suctionVolumeFlow / spec.size.volumetricEfficiency);
}

/// A stream that has just come into use, and was never set, gets temperatures at which the cycle on show nearly stays
/// put.
void suggestStreams(const Plant& plant, Session& session) {
    Spec& spec = session.cycle;
    const auto isUnset = [&](const std::string& stream) {
        return !session.typedInputs.contains(stream + "-inlet") && !session.typedInputs.contains(stream + "-outlet");
    };
    const auto whole = [](double temperature) { return zeroCelsius + std::round(temperature - zeroCelsius); };
    const auto temperatureOf = [&](std::size_t point) { return plant.points[point].state.temperature; };
    StreamSpec& source = spec.evaporator.source;
    StreamSpec& sink = spec.condenser.sink;
    if (isUnset("source") && spec.evaporator.by == SetBy::Stream && plant.spec.evaporator.by != SetBy::Stream) {
        source.inlet = whole(temperatureOf(plant.circuits.front().evaporatorOutlet) + source.pinch);
        source.outlet = source.inlet - 5;
    }
    if (isUnset("sink") && spec.condenser.by == SetBy::Stream && plant.spec.condenser.by != SetBy::Stream) {
        // A gas cooler's pinch is at its exit, and a condenser's near the sink's outlet.
        const double exit = temperatureOf(plant.circuits.back().condenserOutlet);
        sink.inlet = whole(exit - sink.pinch - (spec.coolsGas() ? 0 : 5));
        sink.outlet = sink.inlet + (spec.coolsGas() ? 10 : 5);
    }
}

std::vector<const PlantParameter*> newInputs(const Spec& before, const Spec& after) {
    std::vector<const PlantParameter*> inputs;
    for (const PlantParameter& parameter : plantParameters()) {
        if (parameter.applies(after) && !parameter.applies(before)) {
            inputs.push_back(&parameter);
        }
    }
    return inputs;
}

/// At most how much colder an evaporator's inlet is than its dew point.
double roughGlide(const Refrigerant& refrigerant) {
    Interval critical{HUGE_VAL, 0};
    for (const SubstancePointer& substance : refrigerant.components()) {
        const double temperature = substance->criticalTemperature.value_or(400);
        critical = critical.including(temperature);
    }
    return std::min(0.6 * critical.width(), 45.0);
}

double roundedCelsius(double temperature) {
    return zeroCelsius + 5 * std::ceil((temperature - zeroCelsius) / 5);
}

double midwayTemperature(const Spec& spec) {
    return zeroCelsius + std::round(0.5 * (spec.evaporator.temperature + spec.condenser.temperature) - zeroCelsius);
}

void fitHighSide(Spec& spec, const Refrigerant& fluid) {
    const double critical = roughCriticalTemperature(fluid);
    if (spec.condenser.temperature <
        std::max(fluid.limits().lowestTemperature + roughGlide(fluid) + 15, 0.45 * critical)) {
        spec.condenser.temperature = Spec().condenser.temperature;
        spec.evaporator.temperature = Spec().evaporator.temperature;
    }
    const bool suitsGasCooler = critical > 285 && critical < 315;
    if (spec.gasCooler.isUsed ? !suitsGasCooler : spec.condenser.temperature > critical - 2) {
        spec.gasCooler.isUsed = suitsGasCooler;
        spec.condenser.temperature =
            std::min(spec.condenser.temperature, suitsGasCooler ? HUGE_VAL : roundedCelsius(0.87 * critical));
    }
}

void fitLowSide(Spec& spec, const Refrigerant& fluid) {
    const double critical = roughCriticalTemperature(fluid);
    const double lowest = fluid.limits().lowestTemperature + roughGlide(fluid);
    double& evaporating = spec.evaporator.temperature;
    if (evaporating > std::min(critical - 5, spec.gasCooler.isUsed ? HUGE_VAL : spec.condenser.temperature - 1)) {
        evaporating = roundedCelsius(0.7 * critical);
    }
    evaporating = evaporating < lowest ? roundedCelsius(lowest + 1) : evaporating;
    const bool isCascade = layoutNamed(spec.layout).hasUpperFluid;
    if (isCascade && !Interval{evaporating + 1, critical - 2}.contains(spec.cascadeTemperature)) {
        spec.cascadeTemperature = std::min(midwayTemperature(spec), roundedCelsius(critical - 15));
        evaporating = std::min(evaporating, spec.cascadeTemperature - 10);
    }
}

/// Without what is only right for the fluid that it was set for: pressures and a map.
Spec forAnyFluid(Spec spec) {
    for (SetBy* by : {&spec.evaporator.by, &spec.condenser.by}) {
        *by = *by == SetBy::Pressure ? SetBy::Temperature : *by;
    }
    for (MiddleSpec* middle : {&spec.middle, &spec.receiver}) {
        const bool isUsed =
            middle == &spec.middle ? layoutNamed(spec.layout).hasMiddlePressure : layoutNamed(spec.layout).hasReceiver;
        middle->rule = isUsed && middle->rule == PressureRule::Given ? PressureRule::Geometric : middle->rule;
    }
    spec.gasCooler.isOptimised = true;
    spec.compressors.map = spec.usesMap() ? std::nullopt : spec.compressors.map;
    return spec;
}

Spec byTemperatures(Spec spec) {
    spec.evaporator.by = spec.condenser.by = SetBy::Temperature;
    spec.evaporator.exitBy = spec.condenser.exitBy = ExitBy::Difference;
    return spec;
}

/// The readings of a single stage that does run.
Spec withReadingsOf(const Plant& design, Spec running) {
    carryOver(design, running, [&](std::string_view key, std::optional<double> value) {
        if (const PlantParameter& input = plantParameter(key);
            value && input.applies(running) && !input.applies(design.spec)) {
            input.field.set(running, value);
        }
    });
    return running;
}

/// The most like it first, before their levels are fitted to the fluid.
std::vector<Spec> dutiesLike(const Spec& given, const Refrigerant& fluid, const Error& refusal) {
    Spec design = given;
    if (given.isMeasured() || refusal.field() == "layout") { // a tank cannot hold a blend with glide
        design.layout = layoutNamed(given.layout).hasMiddlePressure ? "economizer" : "single";
    } else if (refusal.field() == "circulation" && !fluid.isPure()) {
        design.evaporator.circulation.reset();
    }
    const Spec general = forAnyFluid(design);
    std::vector<Spec> candidates{design, general, byTemperatures(general)};
    if (given.isMeasured()) {
        candidates = {candidates.back()};
    } else if (layoutNamed(given.layout).hasUpperFluid && !fluid.isPure()) { // its glide may use up the approach
        candidates.emplace_back(general).approach += 5;
    } else if (layoutNamed(given.layout).hasReceiver && !fluid.isPure()) { // a tank, whatever else was refused first
        candidates.emplace_back(general).layout = "single";
    }
    return candidates;
}

} // namespace

void typeInput(Session& session, std::string_view key, std::optional<double> value) {
    plantParameter(key).field.set(session.cycle, value);
    session.typedInputs.emplace(key);
}

void markAsTyped(Session& session, const PlantSpec& before) {
    for (const PlantParameter& parameter : plantParameters()) {
        if (parameter.field.get(session.cycle) != parameter.field.get(before)) {
            session.typedInputs.emplace(parameter.key);
        }
    }
    if (session.cycle.receiver.rule != before.receiver.rule) {
        session.typedInputs.emplace(receiverRuleKey);
    }
}

void suggestNewInputs(Session& session, const PlantSpec& before, const Plant* shown) {
    Spec& spec = session.cycle;
    const auto isTyped = [&](std::string_view key) { return session.typedInputs.contains(std::string(key)); };
    const bool gainsReceiver = layoutNamed(spec.layout).hasReceiver && !layoutNamed(before.layout).hasReceiver;
    if (gainsReceiver && !isTyped("receiver") && !isTyped(receiverRuleKey)) { // the default pressure is CO2's
        spec.receiver.rule = session.fluid.name() == "R744" ? PressureRule::Given : PressureRule::Geometric;
    }
    // Readings belong together: if one of those that now leave was typed, the others were accepted beside it.
    if (const auto leaving = newInputs(spec, before); std::ranges::any_of(leaving, isTyped, &PlantParameter::key)) {
        for (const PlantParameter* input : leaving) {
            session.typedInputs.emplace(input->key);
        }
    }
    const auto suggest = [&](std::string_view key, std::optional<double> value) {
        const PlantParameter& input = plantParameter(key);
        if ((value || input.field.isOptional) && !isTyped(key) && input.applies(spec) && !input.applies(before)) {
            input.field.set(spec, value);
        }
    };
    if (shown != nullptr) {
        carryOver(*shown, spec, suggest);
        suggestStreams(*shown, session);
    }
    suggest("cascade", midwayTemperature(spec));
}

double roughCriticalTemperature(const Refrigerant& refrigerant) {
    double sum = 0;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        sum += refrigerant.moleFractions().at(i) * refrigerant.component(i).criticalTemperature.value_or(400);
    }
    return sum;
}

std::optional<PlantSpec> dutyThatFits(Duty duty, const Refrigerant& fluid, const Error& refusal, const Work& work) {
    const Spec given = duty.spec;
    const auto run = [&](const Spec& spec) -> std::optional<Plant> {
        duty.spec = spec;
        try {
            return spec != given ? std::optional(duty.run(fluid, work)) : std::nullopt;
        } catch (const Error&) {
            work.check();
            return std::nullopt;
        }
    };
    std::optional<Spec> tried;
    for (Spec candidate : dutiesLike(given, fluid, refusal)) {
        fitHighSide(candidate, layoutNamed(given.layout).hasUpperFluid && duty.upper ? *duty.upper : fluid);
        fitLowSide(candidate, fluid);
        std::optional<Plant> plant = std::exchange(tried, candidate) != candidate ? run(candidate) : std::nullopt;
        if (plant && given.isMeasured()) {
            plant = run(withReadingsOf(*plant, given));
        }
        if (plant) {
            return plant->spec;
        }
    }
    return std::nullopt;
}

bool isPresent(const Case& kept, const Session& session) {
    return kept.fluid == session.fluid && kept.model == session.model && kept.cycle == session.cycle &&
           kept.upperFluid == session.upperFluid;
}

void keepAsCase(Session& session, const ModelChoice& model) {
    const auto isTaken = [&](const std::string& name) {
        return std::ranges::count(session.cases, name, &Case::name) > 0;
    };
    std::string name = session.fluid.name();
    for (int number = 2; isTaken(name); ++number) {
        name = session.fluid.name() + " (" + std::to_string(number) + ")";
    }
    session.cases.push_back({name, session.fluid, model, session.cycle, session.upperFluid});
}

void returnToCase(Session& session, std::size_t index) {
    const Case kept = session.cases.at(index);
    if (std::ranges::none_of(session.cases, [&](const Case& one) { return isPresent(one, session); })) {
        keepAsCase(session, session.model);
    }
    session.chooseFluid(kept.fluid);
    session.model = kept.model;
    session.cycle = kept.cycle;
    session.upperFluid = kept.upperFluid;
    markAsTyped(session, Spec());
}

void keepOtherAsCase(Session& session, const Refrigerant& fluid, const PlantSpec& cycle, const ModelChoice& model) {
    Session other = session;
    other.fluid = fluid;
    other.cycle = cycle;
    keepAsCase(other, model);
    session.cases = other.cases;
}

} // namespace dewline
