// The input pairs that hold neither T nor p. In every phase, enthalpy rises with pressure along an isentrope; and
// enthalpy, internal energy and entropy all rise with temperature along an isochore. So each has one root in ln p or
// ln T, which a safeguarded Newton search over the direct flashes must find.
#include "engine/equilibrium/nested_search.h"

#include "engine/equilibrium/line_flash.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

using C = Coordinate;

/// A trial that misses its target by more than this is no candidate for the answer. The flash's own check is finer.
constexpr double nearTarget = 1e-6;
/// A trial this close ends the search: it is what the inner flashes themselves leave.
constexpr double onTarget = 1e-11;
/// Where a search in ln p ends. Ten times that in ln T, since ln p runs to 20.
constexpr double lnPressureTolerance = 1e-12;

/// One search. Its variable is ln p on an isentrope, and ln T on an isochore.
class NestedSearch {
public:
    NestedSearch(const Prepared& fluid, Fixed held, Fixed target)
        : _fluid(fluid), _held(held), _target(target), _onIsentrope(held.coordinate == C::Entropy),
          _searched(_onIsentrope ? C::LnPressure : C::LnTemperature) {}

    Solution solve() {
        const auto offset = [this](double x) { return tryAt(x); };
        const double critical = _fluid.envelope.critical().at[_searched];
        const Root root = _onIsentrope
                              ? solveRising(offset, critical - 1, _fluid.lnPressures, 4, lnPressureTolerance)
                              : solveRising(offset, critical - 0.2, _fluid.lnTemperatures, 0.2, lnTemperatureTolerance);
        if (_nearest.miss() == nullptr) {
            return _nearest;
        }
        if (root.outcome == Root::Outcome::BelowRange) {
            return {_onIsentrope ? Miss::PressureTooLow : Miss::TooCold};
        }
        if (root.outcome == Root::Outcome::AboveRange) {
            return {_onIsentrope ? Miss::PressureTooHigh : Miss::TooHot};
        }
        return {_lastMiss};
    }

private:
    ValueAndSlope tryAt(double x) {
        const Solution solution = flashOnLine(_fluid, {_searched, x}, _held);
        if (solution.miss() != nullptr || solution.at(C::LnTemperature) < _fluid.lnTemperatures.low) {
            _lastMiss = solution.miss() != nullptr ? *solution.miss() : Miss::TooCold;
            const bool cooledByPressure = _fluid.hasDensityMaximum && _onIsentrope && x > std::log(1e3);
            return {_lastMiss == Miss::TooCold && !cooledByPressure ? -1.0 : 1.0, 0};
        }
        const double excess = solution.at(_target.coordinate) - _target.value;
        // Near the critical point h has a tiny step at the boundary, which only the wet side's resolution spans.
        const double allowance =
            solution.onePhase() != nullptr ? 1 : 1 + resolution(solution.at(C::Separation)) / inputReproduced;
        if (std::abs(excess) < nearTarget && std::abs(excess) / allowance < _leastExcess) {
            _leastExcess = std::abs(excess) / allowance;
            _nearest = solution;
        }
        const double slope =
            _onIsentrope ? slopeOnIsentrope(solution, x, excess) : slopeOnIsochore(solution, x, excess);
        _earlier = {x, excess};
        return {std::abs(excess) < onTarget ? 0 : excess, slope};
    }

    /// dh = v dp, in any phase.
    [[nodiscard]] double slopeOnIsentrope(const Solution& solution, double lnPressure, double excess) const {
        const double energyScale = _fluid.surface.gasConstant() * _fluid.surface.temperatureScale();
        const double slope = std::exp(lnPressure - solution.at(C::LnDensity)) / energyScale;
        const bool isLiquid = solution.onePhase() != nullptr && solution.onePhase()->residual.stiffness() > 1;
        // In a liquid h is linear in p, not in ln p. The step lowers p by 99 % at most.
        return isLiquid && excess != 0 ? excess / -std::log1p(-std::min(excess / slope, 0.99)) : slope;
    }

    /// In two phases it is a secant's, after a first guess.
    [[nodiscard]] double slopeOnIsochore(const Solution& solution, double lnTemperature, double excess) const {
        constexpr double typicalSlope = 10;
        if (const PhasePoint* point = solution.onePhase()) {
            return _fluid.surface.distance(*point, _target, true).byLnTemperature;
        }
        return _earlier ? (excess - _earlier->second) / (lnTemperature - _earlier->first) : typicalSlope;
    }

    const Prepared& _fluid;
    Fixed _held, _target;
    bool _onIsentrope;
    C _searched;
    Solution _nearest;
    double _leastExcess = nearTarget;
    Miss _lastMiss = Miss::NotConverged;
    std::optional<std::pair<double, double>> _earlier;
};

} // namespace

Solution searchAlong(const Prepared& fluid, Fixed held, Fixed target) {
    return NestedSearch(fluid, held, target).solve();
}

} // namespace dewline
