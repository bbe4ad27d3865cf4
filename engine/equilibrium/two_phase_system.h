#pragma once

#include "engine/equilibrium/surface.h"
#include "engine/equilibrium/tolerances.h"
#include "engine/numerics/linear.h"
#include "engine/states/state.h"

#include <optional>

namespace dewline {

/// ln T, the molar vapour fraction, then the logarithms of the liquid's and of the vapour's molar concentrations.
using Unknowns = LinearSystem::Vector;
inline constexpr std::size_t lnTemperatureSlot = 0;
inline constexpr std::size_t vapourFractionSlot = 1;
inline constexpr std::size_t firstLiquidSlot = 2;

struct Equilibrium {
    Unknowns unknowns{};
    Coordinates at{};
};

/// An Equilibrium on a curve, with derivatives along that curve.
struct PathNode : Equilibrium {
    Unknowns tangent{}; ///< of length one
    Coordinates slope{};
    bool isStable = true; ///< Mechanically, in both phases.
};

/// Those of a state that has two phases, for a start.
Unknowns unknownsOf(const Surface& surface, const State& state);

/// Liquid and vapour in equilibrium under any two specifications: one Newton system, with no inner density solve.
/// It is scratch space for one thread.
class TwoPhaseSystem {
public:
    explicit TwoPhaseSystem(const Surface& surface);

    [[nodiscard]] std::size_t size() const { return 2 * _count + 2; }

    /// Empty unless it converges to two distinct, mechanically stable phases like those of `guess`.
    std::optional<Equilibrium> solve(const Unknowns& guess, Fixed first, Fixed second);
    /// The same, moving from `guess` only at right angles to `normal`.
    std::optional<Equilibrium> solveAcross(const Unknowns& guess, Fixed fixed, const Unknowns& normal);

    /// The node at a solution, on the curve that holds `fixed`, pointing roughly along `direction`.
    std::optional<PathNode> node(const Unknowns& solution, Coordinate fixed, const Unknowns& direction);

private:
    struct Phase {
        PerComponent fractions;
        double density;
        double molarMass, volume;
        double enthalpy, entropy; ///< residual over RT; all but the ideal gas's temperature function, over R
        PerComponent pressureBy;  ///< ∂(p/RT)/∂ln c_i over ρ
        MixtureResidual residual;
    };

    bool evaluate(const Unknowns& unknowns);
    bool evaluatePhase(const double* lnConcentrations, Phase& phase) const;
    void fillEquilibriumRows(Unknowns& residuals);
    void fillGradient(Coordinate coordinate, double* row) const;
    [[nodiscard]] double gradientInPhase(Coordinate coordinate, bool isVapour, std::size_t component) const;
    [[nodiscard]] double slopeOf(Coordinate coordinate, const Unknowns& direction) const;
    double fillSpecification(Fixed fixed, double* row) const;
    std::optional<Equilibrium> iterate(const Unknowns& guess, Fixed first, Fixed second, const Unknowns* normal);
    /// Goes as far along a Newton step as gives two phases that can be evaluated. False if no part of it does.
    bool takeStep(const Unknowns& step);
    /// The point after a Newton step, if that is short enough to be taken along the tangent.
    [[nodiscard]] std::optional<Equilibrium> afterLastStep(const Unknowns& step) const;
    [[nodiscard]] double damping(const Unknowns& step) const;
    [[nodiscard]] PathNode nodeHere(const Unknowns& tangent) const;

    const Surface& _surface;
    std::size_t _count;
    std::size_t _mainComponent; ///< Its balance follows from the others'.
    LinearSystem _jacobian;
    Equilibrium _point;
    bool _evaluated = false;
    bool _allowsUnstable = false;
    double _temperature = 0;
    double _idealHeatCapacity = 0;
    double _volume = 0, _molarMass = 0;
    Phase _liquid;
    Phase _vapour;
};

} // namespace dewline
