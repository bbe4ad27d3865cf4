#include "app/session/session.h"

namespace dewline {
namespace {

double roughCriticalTemperature(const Refrigerant& refrigerant) {
    double sum = 0;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        sum += refrigerant.moleFractions().at(i) * refrigerant.component(i).criticalTemperature.value_or(400);
    }
    return sum;
}

/// At most how much colder an evaporator's inlet is than its dew point.
double roughGlide(const Refrigerant& refrigerant) {
    Interval critical{HUGE_VAL, 0};
    for (const SubstancePointer& substance : refrigerant.components()) {
        const double temperature = substance->criticalTemperature.value_or(400);
        critical = {std::min(critical.low, temperature), std::max(critical.high, temperature)};
    }
    return std::min(0.6 * critical.width(), 45.0);
}

double roundedCelsius(double temperature) {
    return zeroCelsius + 5 * std::ceil((temperature - zeroCelsius) / 5);
}

void makePossible(PlantSpec& cycle, double lowest, double critical) {
    if (cycle.condenser.temperature < std::max(lowest + 15, 0.45 * critical)) {
        cycle.condenser.temperature = PlantSpec().condenser.temperature;
        cycle.evaporator.temperature = PlantSpec().evaporator.temperature;
    }
    const bool suitsGasCooler = critical > 285 && critical < 315;
    const bool wasImpossible = cycle.gasCooler.isUsed ? !suitsGasCooler : cycle.condenser.temperature > critical - 2;
    if (wasImpossible) {
        cycle.gasCooler.isUsed = suitsGasCooler;
        cycle.condenser.temperature =
            std::min(cycle.condenser.temperature, suitsGasCooler ? HUGE_VAL : roundedCelsius(0.87 * critical));
    }
    if (cycle.evaporator.temperature >
        std::min(critical - 5, cycle.gasCooler.isUsed ? HUGE_VAL : cycle.condenser.temperature - 1)) {
        cycle.evaporator.temperature = roundedCelsius(0.7 * critical);
    }
    if (cycle.evaporator.temperature < lowest) {
        cycle.evaporator.temperature = roundedCelsius(lowest + 1);
    }
}

} // namespace

void Workspace::list(const Refrigerant& refrigerant) {
    auto extended = std::make_shared<Catalogue>(catalogue());
    extended->add(refrigerant);
    _catalogue = std::move(extended);
}

Refrigerant Workspace::add(const UserFluid& fluid) {
    if (std::find(_fluids.begin(), _fluids.end(), fluid) == _fluids.end()) {
        list(Refrigerant(makeSubstance(fluid)));
        _fluids.push_back(fluid);
    }
    return catalogue().find(fluid.name);
}

void Workspace::add(const Refrigerant& blend) {
    if (std::find(_blends.begin(), _blends.end(), blend) == _blends.end()) {
        list(blend);
        _blends.push_back(blend);
    }
}

void Workspace::add(const ModelChoice& model) {
    for (const ModelChoice& other : allChoices()) {
        if (other == model) {
            return;
        }
        if (trimmed(model.name).empty() || lowered(other.key()) == lowered(model.name)) {
            throw Error(Cause::BadInput, Message::tr("The model needs a name that no other model has."), "name");
        }
    }
    _models.push_back(model);
}

std::vector<ModelChoice> Workspace::allChoices() const {
    std::vector<ModelChoice> choices;
    for (const ModelInfo& info : allModels()) {
        if (!info.needsFile) {
            choices.push_back({std::string(info.key)});
        }
    }
    choices.insert(choices.end(), _models.begin(), _models.end());
    return choices;
}

PinnedPoint PinnedPoint::at(std::string name, const Refrigerant& fluid, const Properties& state) {
    const auto given = [&](Property property) { return Input{property, state[property].value_or(NAN)}; };
    if (!state[Property::Quality]) {
        return {std::move(name), fluid, given(Property::Temperature), given(Property::Pressure)};
    }
    const bool mayBeRetrograde = !fluid.isPure() && state.split && state.split->separation < 0.5;
    return {std::move(name), fluid, given(Property::Temperature),
            given(mayBeRetrograde ? Property::Density : Property::Quality)};
}

void Session::chooseFluid(const Refrigerant& refrigerant) {
    if (refrigerant.components() != fluid.components()) {
        viewpoint.zooms.clear();
    }
    fluid = refrigerant;
    const Interval saturation{fluid.limits().lowestTemperature, roughCriticalTemperature(fluid)};
    if (cycle.layout != "cascade") {
        makePossible(cycle, saturation.low + roughGlide(fluid), saturation.high);
    }
    if (lookUp.first.property == Property::Temperature && lookUp.second.property == Property::Quality &&
        !saturation.contains(lookUp.first.value)) {
        lookUp.first.value = cycle.evaporator.temperature;
    }
}

void Session::addData(std::vector<DataSet> sets) {
    if (sets.empty()) {
        return;
    }
    if (std::none_of(sets.begin(), sets.end(), [&](const DataSet& set) { return set.isFor(fluid); })) {
        chooseFluid(std::max_element(sets.begin(), sets.end(), [](const DataSet& a, const DataSet& b) {
                        return a.points.size() < b.points.size();
                    })->fluid);
    }
    bool variesInComposition = false;
    for (DataSet& set : sets) {
        variesInComposition |= set.isFor(fluid) && !set.points.front().composition.empty();
        data.push_back(std::make_shared<DataSet>(std::move(set)));
    }
    deviation = {
        .spec = {.models = deviation.spec.along == Along::Data ? deviation.spec.models : std::vector{ModelChoice()},
                 .along = Along::Data},
        .against = variesInComposition ? Against::Composition : Against::Temperature};
    viewpoint.tab = TabId::Deviations;
}

FamilyChoices Session::families() const {
    const auto found = chart.families.find(chart.kind);
    return found != chart.families.end() ? found->second : FamilyChoices();
}

std::vector<Refrigerant> Session::withFluid(const std::vector<Refrigerant>& others) const {
    std::vector<Refrigerant> result{fluid};
    for (const Refrigerant& other : others) {
        if (std::find(result.begin(), result.end(), other) == result.end()) {
            result.push_back(other);
        }
    }
    return result;
}

} // namespace dewline
