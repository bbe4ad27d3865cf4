// Solves a network at given pressures, with no starting values and no iteration.
//
// Every loop has a component that fixes its outlet, such as a condenser or a tank, so the states follow one another
// from there, as far as the first mixing point. Given those states, every balance of mass and energy is linear in the
// flows, even behind a mixing point, which passes on the sum of what enters. One linear system thus closes all recycles
// at once: flash gas, side streams and entrained vapour. The remaining states follow from the flows.
#include "engine/cycles/network/network.h"

#include <numeric>

namespace dewline::network {
namespace {

/// As a part of the largest flow. Less is the rounding of a flow that is zero.
constexpr double noFlow = 1e-11;
/// In K. Temperatures may touch, as with an effectiveness of 1, and a flash places them no better.
constexpr double touching = 1e-6;

bool hasOneWayThrough(const Component& component) {
    return component.inlets.size() == 1 && component.outlets.size() == 1;
}

} // namespace

Balances& Balances::require(double sum) {
    _rows.emplace_back(_branches);
    _sums.push_back(sum);
    return *this;
}

Balances& Balances::add(const Port& port, double factor) {
    _rows.back()[port.branch] += factor;
    return *this;
}

Point Network::point(const WorkingFluid& fluid, Message name) {
    constexpr std::size_t usualMost = 24; // a junction holds a whole state, and is slow to move
    _points.reserve(usualMost);
    _points.push_back({&fluid, std::move(name)});
    return _points.size() - 1;
}

void Network::connect(std::unique_ptr<Component> component, const Label& label, const std::vector<Point>& inlets,
                      const std::vector<Point>& outlets) {
    component->label = label;
    component->fluid = _points[inlets.at(0)].fluid;
    for (const Point inlet : inlets) {
        component->inlets.push_back({inlet});
    }
    for (const Point outlet : outlets) {
        component->outlets.push_back({outlet});
        _points[outlet].feeder = component.get();
    }
    _components.push_back(std::move(component));
}

void Network::close(Point end, Point start) {
    _points[start].feeder = std::exchange(_points[end].feeder, nullptr);
    for (const auto& component : _components) {
        for (Port& outlet : component->outlets) {
            outlet.point = outlet.point == end ? start : outlet.point;
        }
    }
}

std::size_t Network::numberBranches() {
    std::vector<Port*> ports;
    _drawers.assign(_points.size(), {});
    for (const auto& component : _components) {
        for (Port& port : component->inlets) {
            _drawers[port.point].push_back(&port);
            port.branch = ports.size();
            ports.push_back(&port);
        }
        for (Port& port : component->outlets) {
            port.branch = hasOneWayThrough(*component) ? component->inlets[0].branch : ports.size();
            ports.push_back(&port);
        }
    }
    for (const auto& component : _components) {
        for (const Port& outlet : component->outlets) {
            const std::vector<Port*>& drawers = _drawers[outlet.point];
            const std::size_t joined = drawers.size() == 1 ? drawers[0]->branch : outlet.branch;
            std::ranges::for_each(ports, [=, kept = outlet.branch](Port* port) {
                port->branch = port->branch == joined ? kept : port->branch;
            });
        }
    }
    std::vector<std::size_t> numbers(ports.size(), SIZE_MAX);
    std::size_t count = 0;
    for (Port* port : ports) {
        std::size_t& number = numbers[port->branch];
        port->branch = number = number == SIZE_MAX ? count++ : number;
    }
    return count;
}

void Network::addEnthalpyFlow(const Port& port, double sign, Balances& balances) const {
    if (knows(port.point)) {
        balances.add(port, sign * state(port).enthalpy / Balances::typicalEnthalpy);
        return;
    }
    for (const Port& inlet : _points[port.point].feeder->inlets) { // it mixes, and waits for the flows
        addEnthalpyFlow(inlet, sign, balances);
    }
}

void Network::addEnthalpyGain(const Component& component, Balances& balances) const {
    std::ranges::for_each(component.inlets, [&](const Port& port) { addEnthalpyFlow(port, -1, balances); });
    std::ranges::for_each(component.outlets, [&](const Port& port) { addEnthalpyFlow(port, 1, balances); });
}

Balances Network::allBalances(std::size_t branches) const {
    Balances balances(branches);
    for (const auto& component : _components) {
        if (!hasOneWayThrough(*component)) {
            balances.require();
            std::ranges::for_each(component->inlets, [&](const Port& port) { balances.add(port, -1); });
            std::ranges::for_each(component->outlets, [&](const Port& port) { balances.add(port, 1); });
        }
        for (const Port& outlet : component->outlets) {
            if (_drawers[outlet.point].size() > 1) {
                balances.require().add(outlet, 1);
                std::ranges::for_each(_drawers[outlet.point], [&](const Port* port) { balances.add(*port, -1); });
            }
        }
        component->addBalances(*this, balances);
    }
    for (const Coupling& coupling : _couplings) {
        if (coupling.isInternal()) {
            addEnthalpyGain(*coupling.warm, balances.require());
            addEnthalpyGain(*coupling.cold, balances);
        }
    }
    return balances;
}

void Network::transferAll(std::vector<Component*>& waiting) {
    while (std::erase_if(waiting, [this](Component* component) { return component->transfer(*this); }) > 0) {
    }
}

void Network::solve() {
    const std::size_t branches = numberBranches();
    std::vector<Component*> waiting(_components.size());
    std::ranges::transform(_components, waiting.begin(), [](const auto& component) { return component.get(); });
    transferAll(waiting);
    do {
        _flows = allBalances(branches).solve().value_or(Numbers());
        if (_flows.empty()) {
            throw Error(Cause::BadInput, Message::tr("No flows balance this plant; change its pressures."));
        }
    } while (std::ranges::any_of(_components, [this](const auto& component) { return component->revise(*this); }));
    const double least = noFlow * std::ranges::max(_flows);
    std::ranges::replace_if(
        _flows, [=](double flow) { return std::abs(flow) < least; }, 0.0);
    transferAll(waiting);
    if (!waiting.empty()) {
        throw std::logic_error("a layout has a loop in which no component fixes a state");
    }
}

void Network::checkCrossing(const Coupling& coupling) const {
    const auto [warm, cold] = sides(coupling);
    const auto ends = [](const ExchangerSide& side) {
        return std::minmax(side.coldEnd.temperature, side.warmEnd.temperature);
    };
    if (ends(*warm).first >= ends(*cold).second) {
        return;
    }
    if (const TemperatureGap pinch = pinchAmong(narrowPlaces(*warm, *cold)); pinch.kelvin < -touching) {
        throw Error(Cause::BadInput,
                    Message::tr("%1: the temperatures cross by %2, at %3 of the duty from the cold end; %4.",
                                coupling.name, kelvinDifference(-pinch.kelvin),
                                Quantity{std::round(100 * pinch.share), Dimension::Percent}, coupling.advice),
                    coupling.field);
    }
}

void Network::check() const {
    if (_objection) {
        throw Error(*_objection);
    }
    std::ranges::for_each(_components, [this](const auto& component) { component->check(*this); });
    for (const auto& component : _components) {
        if (std::ranges::any_of(component->inlets, [this](const Port& port) { return flow(port) < 0; })) {
            throw Error(Cause::BadInput, Message::tr("%1: the refrigerant would have to flow backwards; cool the high "
                                                     "side further, or raise its pressure.",
                                                     component->label.name));
        }
    }
    for (const Coupling& coupling : _couplings) {
        if (coupling.isInternal()) {
            checkCrossing(coupling);
        }
    }
}

void Network::scaleFlows(double factor) {
    std::ranges::for_each(_flows, [=](double& flow) { flow *= factor; });
}

const Component* Network::find(std::string_view key, std::size_t circuit) const {
    const auto found = std::ranges::find_if(_components, [&](const auto& component) {
        return component->label.key == key && component->fluid->circuit() == circuit;
    });
    return found != _components.end() ? found->get() : nullptr;
}

double Network::gain(const Component& component, double State::*property) const {
    const auto add = [&](double sum, const Port& port) { return sum + flow(port) * state(port).*property; };
    return std::accumulate(component.outlets.begin(), component.outlets.end(), 0.0, add) -
           std::accumulate(component.inlets.begin(), component.inlets.end(), 0.0, add);
}

double Network::heat(const Component& component) const {
    return hasOneWayThrough(component) ? gain(component, &State::enthalpy) - component.power(*this) : 0;
}

double Network::heat(StepKind kind) const {
    return std::accumulate(_components.begin(), _components.end(), 0.0, [&](double sum, const auto& component) {
        return sum + (component->label.kind == kind ? heat(*component) : 0);
    });
}

double Network::power() const {
    return std::accumulate(_components.begin(), _components.end(), 0.0,
                           [this](double sum, const auto& component) { return sum + component->power(*this); });
}

std::pair<std::optional<ExchangerSide>, std::optional<ExchangerSide>> Network::sides(const Coupling& coupling) const {
    const auto sideOf = [&](const Component* component, bool isWarm) -> std::optional<ExchangerSide> {
        ExchangerSide side;
        if (component != nullptr) {
            const bool isOneFluid = coupling.isInternal() && coupling.warm->fluid == coupling.cold->fluid;
            side = {isOneFluid ? component->label.name : Message::literal(component->fluid->refrigerant().name()),
                    component->fluid->pointer(), state(component->inlets[0]), state(component->outlets[0])};
        } else if (coupling.stream) {
            side = {isWarm ? Message::tr("Heat source") : Message::tr("Heat sink"),
                    nullptr,
                    {.temperature = coupling.stream->inlet},
                    {.temperature = coupling.stream->outlet}};
        } else {
            return std::nullopt;
        }
        if (isWarm) {
            std::swap(side.coldEnd, side.warmEnd);
        }
        return side;
    };
    return {sideOf(coupling.warm, true), sideOf(coupling.cold, false)};
}

} // namespace dewline::network
