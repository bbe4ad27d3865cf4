#pragma once

#include "engine/cycles/layouts.h"
#include "engine/cycles/network/network.h"

namespace dewline::network {

/// The values that a search has chosen, where the spec leaves them open.
struct Trial {
    std::optional<double> lowPressure, upperLowPressure, highPressure;
    std::optional<double> gasCoolerExit;
    std::optional<double> ejectorLift; ///< The separator's pressure over the evaporator's.
    std::optional<double> middleShare; ///< From 0 to 1 over the possible middle pressures, on a log scale.

    bool operator==(const Trial&) const = default;
};

/// What is fixed in a circuit before anything flows.
struct Levels {
    const WorkingFluid& fluid;
    State vapour = {}; ///< It leaves the main evaporator, or its drum.
    State liquid = {}; ///< It leaves the condenser or gas cooler.
    double high = 0;   ///< The pressure where that begins.
    std::optional<double> middle = {};
    bool condenses = true;

    [[nodiscard]] double low() const { return vapour.pressure; }
};

/// A plant at one Trial, solved but not yet checked.
struct Draft {
    /// `spec` must be an effectiveSpec(), and outlive the draft, as must `fluids`.
    Draft(const PlantSpec& effective, const std::vector<WorkingFluid>& fluids, const Trial& trial);

    const PlantSpec& spec;
    const Layout& layout;
    std::vector<Levels> levels; ///< Of each circuit.
    Network network;
};

/// A copy in which each switch holds what it comes to, and each number that does not apply has its default. So nothing
/// that a result does not list among its inputs can affect it. `top` is the fluid of the high side.
PlantSpec effectiveSpec(const PlantSpec& spec, const Fluid& top);

/// The evaporating temperature that the spec gives this circuit.
double nominalEvaporating(const PlantSpec& spec, std::size_t circuit);
/// The key of the input that sets this circuit's low pressure.
std::string lowSideField(const PlantSpec& spec, std::size_t circuit);
/// The key of the input that sets how warm the high side's exit is.
std::string highSideField(const PlantSpec& spec);

} // namespace dewline::network
