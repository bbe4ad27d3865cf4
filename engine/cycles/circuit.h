#pragma once

#include "engine/cycles/cycle.h"

namespace dewline {

/// A cycle while it is being laid out, for one kilogram a second through the evaporator.
struct Plant {
    Cycle& cycle;
    /// For each circuit, how far the evaporator's dew point lies above its mean temperature.
    std::array<double, 2> dewShifts{};
    double sourceTemperature = 0, sinkTemperature = 0; ///< For Carnot's COP.
};

/// Refrigerant on its way between two steps.
struct Flow : Stream {
    State state;
};

/// The steps that layouts are made of, for one closed loop of one fluid. Its pressure levels are those of the
/// evaporator's outlet and of the condenser's inlet. Each step records a component and numbers its outlet.
class Circuit {
public:
    /// `index` 1 is a cascade's upper circuit.
    Circuit(Plant& plant, std::size_t index);

    [[nodiscard]] const Fluid& fluid() const { return _fluid; }
    [[nodiscard]] const CycleSpec& spec() const { return _plant.cycle.spec; }
    [[nodiscard]] double dischargePressure() const { return _high + spec().dischargeDrop; }
    /// By the spec's rule, checked against the other two.
    double middlePressure();

    /// The states that the inputs fix before anything flows.
    [[nodiscard]] const State& evaporatorOutlet() const { return _vapour; }
    [[nodiscard]] const State& condenserOutlet() const { return _liquid; }
    [[nodiscard]] State at(double pressure, double enthalpy) const {
        return _fluid.flash(givenP(pressure), givenH(enthalpy));
    }
    /// The liquid as it leaves the liquid line.
    [[nodiscard]] State deliveredLiquid() const;

    /// Opens the loop at the compressor's inlet, given the liquid that will come to the last valve.
    Flow start(const State& liquidToCome, double flow = 1);
    Flow compress(const Flow& inlet, double pressure, const Message& name, Spot spot);
    /// Through the discharge line, the condenser or gas cooler, and the liquid line.
    Flow condense(const Flow& inlet, Spot spot);
    Flow throttle(const Flow& inlet, double pressure, const Message& name, Spot spot);
    /// One side of a heat exchanger between two streams of the cycle.
    Flow exchange(const Flow& inlet, const State& outlet, const Message& name, Spot spot);
    Flow mix(const Flow& a, const Flow& b, Spot spot);
    /// Vapour at the middle pressure that a later step will make, so that the loop can be followed in one pass.
    Flow promise(const State& vapour, double flow);
    /// The side of an exchanger that makes the promised vapour.
    void deliver(const Flow& inlet, const Flow& promised, const Message& name, Spot spot);
    /// A tank that makes the promised vapour. All else that enters leaves as saturated liquid.
    Flow separate(const std::vector<Flow>& inlets, const Flow& promised, const Message& name, Spot spot);
    /// Closes the loop through the suction-line exchanger, the last valve, the evaporator and the suction line.
    /// Returns the state that enters the evaporator.
    State close(const Flow& liquid, Spot valve, Spot evaporator);

    /// Throws for a blend that a tank would split.
    void requireNoGlide(double pressure) const;
    /// The enthalpy that the evaporator takes up per kilogram, given the liquid that will come to the last valve.
    [[nodiscard]] double effect(const State& liquidToCome) const;

private:
    [[nodiscard]] bool isLowest() const { return _index == 0; }
    [[nodiscard]] bool isHighest() const { return _index + 1 == _plant.cycle.fluids.size(); }
    void findEvaporator();
    void findGasCooler();
    void findCondenser();
    [[nodiscard]] State afterExchanger(const State& liquid) const;
    Flow point(const State& state, double flow, const Message& name);
    Step& record(StepKind kind, const Message& name, const std::vector<Flow>& inlets, const std::vector<Flow>& outlets,
                 Spot spot);
    Flow link(StepKind kind, const Flow& inlet, const Flow& outlet, const Message& name, Spot spot);
    Flow pass(StepKind kind, const Flow& inlet, const State& outlet, const Message& name, Spot spot);

    Plant& _plant;
    std::size_t _index;
    const Fluid& _fluid;
    double _low = 0, _high = 0;
    State _vapour, _liquid;
    Flow _suction;
    Spot _firstCompressor, _lastCompressor;
};

} // namespace dewline
