#pragma once

#include "engine/cycles/heat_profile.h"
#include "engine/cycles/network/working_fluid.h"
#include "engine/cycles/plant_spec.h"
#include "engine/cycles/steps.h"
#include "engine/numerics/least_squares.h"

namespace dewline::network {

class Network;

/// A place of one state. One component feeds it, and any number draw from it.
using Point = std::size_t;

struct Port {
    Point point = 0;
    std::size_t branch = 0; ///< Ports of one branch carry the same flow.
};

/// Linear equations in the branches' flows.
class Balances {
public:
    explicit Balances(std::size_t branches) : _branches(branches) {}

    /// Begins an equation, whose terms are to add up to `sum`.
    Balances& require(double sum = 0);
    Balances& add(const Port& port, double factor);
    /// Empty if they do not fix every flow.
    [[nodiscard]] std::optional<Numbers> solve() const { return solveLeastSquares(_rows, _sums); }

    /// In J/kg. Energy balances are divided by it, so that they weigh as much as mass balances.
    static constexpr double typicalEnthalpy = 1e5;

private:
    std::size_t _branches;
    std::vector<Numbers> _rows;
    Numbers _sums;
};

struct Label {
    StepKind kind;
    std::string key;
    Message name;
};

class Component {
public:
    Component() = default;
    Component(const Component&) = delete;
    Component& operator=(const Component&) = delete;
    virtual ~Component() = default;

    /// Gives its outlets their states. False while it waits for another state, or for the flows.
    virtual bool transfer(Network& network) = 0;
    /// Besides that of mass, which every component keeps.
    virtual void addBalances(const Network& /*network*/, Balances& /*balances*/) const {}
    /// True if the flows have made it change its balances.
    virtual bool revise(const Network& /*network*/) { return false; }
    /// Throws if it cannot work as the network has it.
    virtual void check(const Network& /*network*/) const {}
    [[nodiscard]] virtual double power(const Network& /*network*/) const { return 0; }
    [[nodiscard]] virtual Messages warnings(const Network& /*network*/) const { return {}; }

    Label label{};
    const WorkingFluid* fluid = nullptr;
    std::vector<Port> inlets, outlets;
};

/// An exchanger. A side that is no component is the stream, or is not known.
struct Coupling {
    std::string key;
    Message name;
    const Component* warm = nullptr;
    const Component* cold = nullptr;
    std::optional<StreamSpec> stream = {};
    /// What to change if the temperatures of two components cross.
    Message advice = {};
    std::string field = {};

    [[nodiscard]] bool isInternal() const { return warm != nullptr && cold != nullptr; }
};

/// Components, the points that join them, and their states and flows at given pressures.
class Network {
public:
    struct Junction {
        const WorkingFluid* fluid;
        Message name; ///< If empty, it is named after the component that feeds it.
        std::optional<State> state = {};
        const Component* feeder = nullptr;
    };

    Point point(const WorkingFluid& fluid, Message name = {});

    template <typename Kind, typename... Parameters>
    Kind& add(const Label& label, const std::vector<Point>& inlets, const std::vector<Point>& outlets,
              Parameters&&... parameters) {
        auto component = std::make_unique<Kind>(std::forward<Parameters>(parameters)...);
        Kind& added = *component;
        connect(std::move(component), label, inlets, outlets);
        return added;
    }

    /// Adds a component with one outlet, and returns the new point there.
    template <typename Kind, typename... Parameters>
    Point pass(const std::vector<Point>& inlets, const Label& label, Parameters&&... parameters) {
        const Point outlet = point(*_points[inlets.at(0)].fluid);
        add<Kind>(label, inlets, {outlet}, std::forward<Parameters>(parameters)...);
        return outlet;
    }

    /// Closes a loop: what fed `end` now feeds `start`.
    void close(Point end, Point start);
    void couple(Coupling coupling) { _couplings.push_back(std::move(coupling)); }
    /// Notes why this plant cannot be. The network is still solved, so that a search may pass through it.
    void object(const Error& error) { _objection = _objection ? _objection : error; }
    [[nodiscard]] const std::optional<Error>& objection() const { return _objection; }

    /// Finds all states and flows.
    void solve();
    /// Throws for an objection, a component that cannot work, a backward flow or temperatures that cross.
    void check() const;
    void scaleFlows(double factor);

    [[nodiscard]] const std::vector<std::unique_ptr<Component>>& components() const { return _components; }
    [[nodiscard]] const std::vector<Coupling>& couplings() const { return _couplings; }
    [[nodiscard]] const Junction& junction(Point point) const { return _points[point]; }
    /// Null if that circuit has none of this key.
    [[nodiscard]] const Component* find(std::string_view key, std::size_t circuit = 0) const;

    [[nodiscard]] bool knows(Point point) const { return _points[point].state.has_value(); }
    [[nodiscard]] bool knowsFlows() const { return !_flows.empty(); }
    [[nodiscard]] const State& state(const Port& port) const { return _points[port.point].state.value(); }
    void setState(Point point, const State& state) { _points[point].state = state; }
    [[nodiscard]] double flow(const Port& port) const { return _flows[port.branch]; }
    /// What the outlets carry of enthalpy or entropy, less what the inlets do.
    [[nodiscard]] double gain(const Component& component, double State::*property) const;
    /// Into the refrigerant.
    [[nodiscard]] double heat(const Component& component) const;
    [[nodiscard]] double heat(StepKind kind) const;
    [[nodiscard]] double power() const;
    /// The warm and the cold side, as far as they are known.
    [[nodiscard]] std::pair<std::optional<ExchangerSide>, std::optional<ExchangerSide>>
    sides(const Coupling& coupling) const;

    /// Adds the component's gain in enthalpy to the open equation.
    void addEnthalpyGain(const Component& component, Balances& balances) const;

private:
    void connect(std::unique_ptr<Component> component, const Label& label, const std::vector<Point>& inlets,
                 const std::vector<Point>& outlets);
    std::size_t numberBranches();
    void transferAll(std::vector<Component*>& waiting);
    [[nodiscard]] Balances allBalances(std::size_t branches) const;
    void addEnthalpyFlow(const Port& port, double sign, Balances& balances) const;
    void checkCrossing(const Coupling& coupling) const;

    std::vector<Junction> _points;
    std::vector<std::unique_ptr<Component>> _components;
    std::vector<Coupling> _couplings;
    std::vector<std::vector<Port*>> _drawers; ///< The inlets at each point.
    Numbers _flows;
    std::optional<Error> _objection;
};

} // namespace dewline::network
