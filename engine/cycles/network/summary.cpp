#include "engine/cycles/network/summary.h"

#include "engine/cycles/network/components.h"

namespace dewline::network {
namespace {

/// In K. Below it the temperatures touch, and no area would do.
constexpr double leastPinch = 1e-5;

std::vector<const Compressor*> compressorsOf(const Network& network, std::size_t circuit) {
    std::vector<const Compressor*> found;
    for (const auto& component : network.components()) {
        if (const auto* compressor = dynamic_cast<const Compressor*>(component.get());
            compressor != nullptr && compressor->fluid->circuit() == circuit) {
            found.push_back(compressor);
        }
    }
    return found;
}

double volumeFlow(const Network& network, const Port& port) {
    return network.flow(port) / network.state(port).density;
}

double massFlow(const Network& network, std::size_t circuit) {
    double sum = 0;
    for (const auto& component : network.components()) {
        const bool feedsEvaporator = component->label.key.ends_with("expansion-valve");
        sum += feedsEvaporator && component->fluid->circuit() == circuit ? network.flow(component->inlets[0]) : 0;
    }
    return sum;
}

/// Where the first compressor draws, or would if it were known.
const Port& suctionOf(const Network& network, std::size_t circuit) {
    const std::vector<const Compressor*> compressors = compressorsOf(network, circuit);
    return compressors.empty() ? network.find("evaporator", circuit)->outlets[0] : compressors[0]->inlets[0];
}

double suctionVolume(const Draft& draft, std::size_t circuit) {
    if (!draft.layout.hasReceiver && !draft.spec.hasSecondLoad()) {
        return volumeFlow(draft.network, suctionOf(draft.network, circuit));
    }
    double sum = 0;
    for (const Compressor* compressor : compressorsOf(draft.network, circuit)) {
        sum += volumeFlow(draft.network, compressor->inlets[0]);
    }
    return sum;
}

double scaleFor(const Draft& draft) {
    const Network& network = draft.network;
    const SizeSpec& size = draft.spec.size;
    if (draft.spec.compressors.map) {
        return compressorsOf(network, 0)[0]->mappedFlow() / massFlow(network, 0);
    }
    switch (size.by) {
    case Sizing::Heating:
        return -size.heatingCapacity / network.heat(StepKind::Condenser);
    case Sizing::MassFlow:
        return size.massFlow / massFlow(network, 0);
    case Sizing::Displacement:
        return size.displacement * size.volumetricEfficiency / suctionVolume(draft, 0);
    default:
        return size.capacity / network.heat(*network.find("evaporator"));
    }
}

class Summary {
public:
    Summary(const Draft& draft, Plant& plant) : _draft(draft), _network(draft.network), _plant(plant) {}

    void write() {
        std::ranges::for_each(_network.components(), [this](const auto& component) { addStep(*component); });
        std::ranges::for_each(_draft.levels, [this](const Levels& levels) { addCircuit(levels); });
        std::ranges::for_each(_network.couplings(), [this](const Coupling& coupling) { addExchanger(coupling); });
        addTotals();
        addWarnings();
    }

private:
    /// Points are numbered as the steps first meet them.
    std::size_t indexOf(const Port& port) {
        const auto [entry, isNew] = _indices.try_emplace(port.point, _plant.points.size());
        if (const Network::Junction& junction = _network.junction(port.point); isNew) {
            _plant.points.push_back(
                {junction.name.empty() ? Message::tr("%1 outlet", junction.feeder->label.name) : junction.name,
                 junction.fluid->circuit(), _network.state(port), static_cast<int>(entry->second) + 1});
        }
        return entry->second;
    }

    [[nodiscard]] std::optional<double> glideOf(const Component& component) const {
        if (dynamic_cast<const ControlledSide*>(&component) == nullptr) {
            return std::nullopt;
        }
        const auto [colder, warmer] =
            std::minmax(_network.state(component.inlets[0]), _network.state(component.outlets[0]),
                        [](const State& a, const State& b) { return a.enthalpy < b.enthalpy; });
        const bool boils = component.label.key != "economizer-liquid";
        return boils ? component.fluid->glideBetween(colder, warmer) : std::nullopt;
    }

    void addStep(const Component& component) {
        Step step{component.label.kind,     component.label.name,      {}, {},
                  _network.heat(component), component.power(_network), {}, glideOf(component),
                  component.label.key};
        for (const Port& port : component.inlets) {
            step.inlets.push_back({indexOf(port), _network.flow(port)});
        }
        for (const Port& port : component.outlets) {
            step.outlets.push_back({indexOf(port), _network.flow(port)});
        }
        _plant.steps.push_back(std::move(step));
    }

    void addCompressors(std::size_t circuit, CircuitFigures& figures) {
        const std::vector<const Compressor*> compressors = compressorsOf(_network, circuit);
        double highest = 0;
        for (const Compressor* compressor : compressors) {
            const Port& inlet = compressor->inlets[0];
            const State& outlet = _network.state(compressor->outlets[0]);
            _plant.compressors.push_back({compressor->label.key, compressor->label.name, circuit,
                                          _network.state(inlet).pressure, outlet.pressure, _network.flow(inlet),
                                          volumeFlow(_network, inlet), compressor->power(_network), outlet.temperature,
                                          compressor->efficiency()});
            if (outlet.pressure > highest) {
                highest = outlet.pressure;
                figures.dischargeTemperature = outlet.temperature;
                figures.discharge = indexOf(compressor->outlets[0]);
            }
            const bool isAlike = compressor == compressors[0] || figures.efficiency == compressor->efficiency();
            figures.efficiency = isAlike ? std::optional(compressor->efficiency()) : std::nullopt;
        }
        figures.suction = indexOf(suctionOf(_network, circuit));
        figures.pressureRatio = std::max(highest, figures.highPressure) / _plant.points[figures.suction].state.pressure;
    }

    void addSaturation(const Levels& levels, CircuitFigures& figures) const {
        const WorkingFluid& fluid = levels.fluid;
        const Glide glide = _draft.spec.glide;
        figures.lowDewPoint = fluid.dew(levels.low()).temperature;
        figures.superheat = levels.vapour.temperature - figures.lowDewPoint;
        figures.evaporatingTemperature = glide == Glide::Mean
                                             ? meanBoilingPoint(*_network.find("evaporator", fluid.circuit()))
                                             : figures.lowDewPoint;
        if (levels.condenses) {
            const double dew = fluid.dew(levels.high).temperature;
            const double bubble = fluid.bubble(levels.high).temperature;
            figures.highDewPoint = dew;
            figures.highBubblePoint = fluid.bubble(levels.liquid.pressure).temperature;
            figures.subcooling = *figures.highBubblePoint - levels.liquid.temperature;
            figures.condensingTemperature =
                std::array{dew, 0.5 * (dew + bubble), bubble}.at(static_cast<std::size_t>(glide));
        }
    }

    void addCircuit(const Levels& levels) {
        const std::size_t circuit = levels.fluid.circuit();
        const Step& evaporator = *_plant.step("evaporator", circuit);
        const Step* condenser = _plant.step("condenser", circuit);
        CircuitFigures figures{levels.low(), levels.high, levels.middle};
        addSaturation(levels, figures);
        figures.evaporatorGlide = evaporator.glide;
        figures.condenserGlide = condenser != nullptr ? condenser->glide : std::nullopt;
        figures.massFlow = massFlow(_network, circuit);
        figures.suctionVolumeFlow = suctionVolume(_draft, circuit);
        const double cooling = circuit == 0 ? _network.heat(StepKind::Evaporator) : evaporator.heat;
        figures.refrigeratingEffect = cooling / figures.massFlow;
        figures.volumetricCapacity = cooling / figures.suctionVolumeFlow;
        figures.evaporatorOutlet = evaporator.outlets[0].point;
        figures.condenserOutlet =
            (condenser != nullptr ? condenser->outlets : _plant.step("expansion-valve")->inlets)[0].point;
        addCompressors(circuit, figures);
        _plant.circuits.push_back(figures);
    }

    void addExchanger(const Coupling& coupling) {
        auto [warm, cold] = _network.sides(coupling);
        double heat = 0;
        for (const Component* side : {coupling.warm, coupling.cold}) {
            heat = side != nullptr ? std::abs(_network.heat(*side)) : heat;
        }
        Exchanger exchanger{coupling.key, coupling.name, heat, std::move(warm), std::move(cold)};
        if (exchanger.warm && exchanger.cold) {
            const std::vector<TemperatureGap> places = narrowPlaces(*exchanger.warm, *exchanger.cold);
            exchanger.pinch = pinchAmong(places);
            if (exchanger.pinch->kelvin > leastPinch) {
                exchanger.conductance = exchanger.heat * meanInverseGap(*exchanger.warm, *exchanger.cold, places);
            }
        }
        _plant.exchangers.push_back(std::move(exchanger));
    }

    [[nodiscard]] double meanBoilingPoint(const Component& evaporator) const {
        return evaporator.fluid->meanBoilingPoint(_network.state(evaporator.inlets[0]),
                                                  _network.state(evaporator.outlets[0]));
    }

    /// What a reversible plant would take between the refrigerant's own mean temperatures.
    [[nodiscard]] double carnotPower() const {
        const CircuitFigures& top = _plant.circuits.back();
        const double warm = top.highDewPoint ? 0.5 * (*top.highDewPoint + *top.highBubblePoint)
                                             : _draft.levels.back().liquid.temperature;
        double power = 0;
        for (const auto& component : _network.components()) {
            power += component->label.kind == StepKind::Evaporator
                         ? _network.heat(*component) * (warm / meanBoilingPoint(*component) - 1)
                         : 0;
        }
        return power;
    }

    void addTotals() {
        const PlantSpec& spec = _draft.spec;
        _plant.capacity = _network.heat(StepKind::Evaporator);
        if (_plant.compressors.empty()) {
            return;
        }
        const double power = _network.power();
        const double heating = -_network.heat(StepKind::Condenser);
        _plant.power = power;
        _plant.heatingCapacity = heating;
        _plant.cop = _plant.capacity / power;
        _plant.heatingCop = heating / power;
        _plant.carnotFraction = carnotPower() / power;
        if (spec.desuperheater) {
            _plant.desuperheaterHeat = std::abs(_network.heat(StepKind::Desuperheater));
        }
        if (spec.evaporator.by == SetBy::Stream && spec.condenser.by == SetBy::Stream && !spec.hasSecondLoad()) {
            _plant.lorenzFraction =
                heating / power *
                (1 - spec.evaporator.source.meanTemperature() / spec.condenser.sink.meanTemperature());
        }
        if (const auto* ejector = dynamic_cast<const Ejector*>(_network.find("ejector"))) {
            _plant.entrainment = ejector->entrainment(_network);
        }
    }

    void addWarnings() {
        for (const CyclePoint& point : _plant.points) {
            addOnce(_plant.warnings, _plant.fluids[point.circuit]->warnings(point.state));
        }
        std::ranges::for_each(_network.components(), [this](const auto& component) {
            addOnce(_plant.warnings, component->warnings(_network));
        });
        const Levels& top = _draft.levels.back();
        const double boiling = meanBoilingPoint(*_network.find("evaporator", top.fluid.circuit()));
        if (_draft.spec.condenser.by != SetBy::Stream && top.liquid.temperature < boiling) {
            _plant.warnings.push_back(
                Message::tr("The liquid, at %1, is colder than the evaporator, at %2. That needs a cold source which "
                            "this plant does not have, and which the COP does not pay for.",
                            kelvin(top.liquid.temperature), kelvin(boiling)));
        }
    }

    const Draft& _draft;
    const Network& _network;
    Plant& _plant;
    std::map<Point, std::size_t> _indices;
};

} // namespace

void summarise(Draft& draft, Plant& plant) {
    draft.network.scaleFlows(scaleFor(draft));
    Summary(draft, plant).write();
    if (plant.power) {
        accountForExergy(draft, plant);
    }
}

} // namespace dewline::network
