// A component's exergy loss is the dead state's temperature times the entropy that it makes (Gouy and Stodola). Heat
// from or to a given stream counts at that stream's logarithmic mean. Any other counts at the one temperature that
// could only just serve: the warmest in an evaporator, the coldest in a condenser.
#include "engine/cycles/network/summary.h"

namespace dewline::network {
namespace {

/// As a part of the cooling. A loss may come out this far below zero, a thousand times the flashes' noise.
constexpr double lossNoise = 1e-6;

const Coupling* couplingOf(const Network& network, const Component& component) {
    const auto found = std::ranges::find_if(network.couplings(), [&](const Coupling& coupling) {
        return coupling.warm == &component || coupling.cold == &component;
    });
    return found != network.couplings().end() ? &*found : nullptr;
}

/// Of what the component exchanges heat with, outside the plant.
double outsideTemperature(const Network& network, const Component& component, const Coupling* coupling,
                          double deadState) {
    if (coupling != nullptr && coupling->stream) {
        return coupling->stream->meanTemperature();
    }
    const double inlet = network.state(component.inlets[0]).temperature;
    const double outlet = network.state(component.outlets[0]).temperature;
    if (component.label.kind == StepKind::Compressor) {
        return std::min(deadState, outlet);
    }
    return network.heat(component) > 0 ? std::max(inlet, outlet) : std::min(inlet, outlet);
}

ExergyLoss lossOf(const Draft& draft, const Component& component, const Coupling* coupling, double deadState) {
    const Network& network = draft.network;
    if (coupling != nullptr && coupling->isInternal()) {
        return {coupling->key, coupling->name,
                deadState *
                    (network.gain(*coupling->warm, &State::entropy) + network.gain(*coupling->cold, &State::entropy))};
    }
    const double heat = network.heat(component);
    const double entropyIn = heat / outsideTemperature(network, component, coupling, deadState);
    const bool isUpper = component.fluid->circuit() == 1;
    const Label& label = component.label;
    return {isUpper ? "upper-" + label.key : label.key,
            draft.layout.hasUpperFluid ? Message::tr("%1 (%2)", label.name, component.fluid->refrigerant().name())
                                       : label.name,
            deadState * (network.gain(component, &State::entropy) - entropyIn), heat - deadState * entropyIn};
}

} // namespace

void accountForExergy(const Draft& draft, Plant& plant) {
    const PlantSpec& spec = draft.spec;
    plant.deadState = spec.ambient.value_or(
        spec.condenser.by == SetBy::Stream ? spec.condenser.sink.inlet : draft.levels.back().liquid.temperature);
    for (const auto& component : draft.network.components()) {
        const Coupling* coupling = couplingOf(draft.network, *component);
        if (coupling != nullptr && coupling->isInternal() && coupling->cold == component.get()) {
            continue;
        }
        const ExergyLoss& loss = plant.exergyLosses.emplace_back(lossOf(draft, *component, coupling, plant.deadState));
        // A tank's neglected splitting of a blend is the one step that is not exact, and a warning says so.
        const bool isExact = component->label.kind != StepKind::Tank || component->fluid->refrigerant().isPure();
        if (isExact && loss.loss < -lossNoise * plant.capacity) {
            throw Error(Cause::BadInput, Message::tr("%1: it would destroy entropy, against the second law; lower its "
                                                     "efficiency, or check the temperatures around it.",
                                                     loss.name));
        }
    }
}

} // namespace dewline::network
