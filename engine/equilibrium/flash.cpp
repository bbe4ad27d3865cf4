#include "engine/equilibrium/flash.h"

#include "engine/equilibrium/isotherm_enthalpy.h"
#include "engine/equilibrium/line_flash.h"
#include "engine/equilibrium/single_phase.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

using C = Coordinate;

/// In every phase, enthalpy rises with pressure along an isentrope; and enthalpy, internal energy and entropy all rise
/// with temperature along an isochore. So each is one safeguarded Newton search over the direct flashes.
Solution searchAlong(const Prepared& fluid, Fixed held, Fixed target) {
    const bool onIsentrope = held.coordinate == C::Entropy;
    const C searched = onIsentrope ? C::LnPressure : C::LnTemperature;
    const double energyScale = fluid.surface.gasConstant() * fluid.surface.temperatureScale();
    Solution nearest;
    double leastExcess = 1e-6;
    Miss lastMiss = Miss::NotConverged;
    std::optional<std::pair<double, double>> earlier;
    const auto offset = [&](double x) -> ValueAndSlope {
        const Solution solution = flashOnLine(fluid, {searched, x}, held);
        if (solution.miss() != nullptr || solution.at(C::LnTemperature) < fluid.lnTemperatures.low) {
            lastMiss = solution.miss() != nullptr ? *solution.miss() : Miss::TooCold;
            const bool cooledByPressure = fluid.hasDensityMaximum && onIsentrope && x > std::log(1e3);
            return {lastMiss == Miss::TooCold && !cooledByPressure ? -1.0 : 1.0, 0};
        }
        const double excess = solution.at(target.coordinate) - target.value;
        // Near the critical point h has a tiny step at the boundary, which only the wet side's resolution spans.
        const double allowance = solution.onePhase() != nullptr ? 1 : 1 + resolution(solution.at(C::Separation)) / 1e-8;
        if (std::abs(excess) < 1e-6 && std::abs(excess) / allowance < leastExcess) {
            leastExcess = std::abs(excess) / allowance;
            nearest = solution;
        }
        double slope = 10;
        if (onIsentrope) {
            slope = std::exp(x - solution.at(C::LnDensity)) / energyScale;
            if (solution.onePhase() != nullptr && solution.onePhase()->residual.stiffness() > 1 && excess != 0) {
                slope = excess / -std::log1p(-std::min(excess / slope, 0.99)); // in a liquid, h is linear in p
            }
        } else if (const PhasePoint* point = solution.onePhase()) {
            slope = fluid.surface.distance(*point, target, true).byLnTemperature;
        } else if (earlier) {
            slope = (excess - earlier->second) / (x - earlier->first);
        }
        earlier = {x, excess};
        return {std::abs(excess) < 1e-11 ? 0 : excess, slope};
    };
    const double critical = fluid.envelope.critical().at[searched];
    const Root root = onIsentrope ? solveRising(offset, critical - 1, fluid.lnPressures, 4, 1e-12)
                                  : solveRising(offset, critical - 0.2, fluid.lnTemperatures, 0.2, 1e-13);
    if (nearest.miss() == nullptr) {
        return nearest;
    }
    if (root.outcome == Root::Outcome::BelowRange) {
        return {onIsentrope ? Miss::PressureTooLow : Miss::TooCold};
    }
    if (root.outcome == Root::Outcome::AboveRange) {
        return {onIsentrope ? Miss::PressureTooHigh : Miss::TooHot};
    }
    return {lastMiss};
}

/// On water's cold isobars, the state below the density maximum, if one has this density.
std::optional<Solution> belowDensityMaximum(const Prepared& fluid, double lnPressure, double lnDensity) {
    Interval range = fluid.lnTemperatures;
    range.high = std::min(range.low + 0.2, fluid.envelope.critical().at[C::LnTemperature]);
    for (const Edge& edge : fluid.envelope.edges({C::LnPressure, lnPressure})) {
        range.high = std::min(range.high, edge.crossing.at[C::LnTemperature]);
    }
    const auto excess = [&](double lnTemperature) {
        const Solution liquid = solveBesideDome(fluid, lnTemperature, lnPressure, true);
        return liquid.miss() != nullptr ? NAN : liquid.at(C::LnDensity) - lnDensity;
    };
    if (range.width() <= 0 || !(std::abs(excess(range.low) + 0.005) <= 0.005)) {
        return std::nullopt;
    }
    const Root root = solveBetween(excess, {range.low, maximise(excess, range, 1e-8)}, 1e-13);
    if (!root.found()) {
        return root.isLost() ? std::optional(Solution{Miss::NotConverged}) : std::nullopt;
    }
    return Solution{fluid.surface.at(root.x, lnDensity), Caution::AnotherStateFits};
}

/// Below 4 °C, compressing water first raises its entropy, so a barely wet state has a compressed twin.
bool hasCompressedTwin(const Prepared& fluid, double lnTemperature, double entropy) {
    const Solution saturated = flashOnLine(fluid, {C::LnTemperature, lnTemperature}, {C::Quality, 0});
    if (saturated.miss() != nullptr) {
        return false;
    }
    const double liquid = saturated.at(C::LnDensity);
    const auto along = [&](double lnDensity) { return fluid.surface.at(lnTemperature, lnDensity).entropy; };
    return along(maximise(along, {liquid, liquid + 0.05}, 1e-6)) > entropy + 1e-9;
}

bool isPhysical(const PhasePoint& point) {
    return point.isochoricHeatCapacity > 0 && point.residual.stiffness() > -1e-6;
}

/// The state at the lower pressure, and whether a compressed one fits too.
Solution byTemperatureAndEnthalpy(const Prepared& fluid, Fixed isotherm, Fixed enthalpy) {
    constexpr double sameDensity = 1e-7; // at a bubble point both branches find the one state
    Solution solution = flashOnLine(fluid, isotherm, enthalpy);
    const Solution compressed = solveOnRisingEnthalpy(fluid, isotherm.value, enthalpy.value);
    if (const Miss* miss = solution.miss()) {
        solution = *miss == Miss::NoSuchEnthalpy ? compressed : solution;
    } else if (const PhasePoint* twin = compressed.onePhase();
               twin != nullptr && isPhysical(*twin) && twin->lnDensity > solution.at(C::LnDensity) + sameDensity) {
        solution.caution = Caution::AnotherStateFits;
        solution.twinPressure = twin->pressure;
    }
    solution.hasLoosePressure = solution.onePhase() != nullptr && enthalpyHardlyFixesPressure(*solution.onePhase());
    return solution;
}

Solution solve(const Prepared& fluid, Fixed first, Fixed second) {
    if (first.coordinate == C::LnDensity) {
        return searchAlong(fluid, first, second);
    }
    if (first.coordinate == C::Enthalpy) {
        return searchAlong(fluid, second, first);
    }
    if (first.coordinate == C::LnTemperature && second.coordinate == C::Enthalpy) {
        return byTemperatureAndEnthalpy(fluid, first, second);
    }
    if (fluid.hasDensityMaximum && first.coordinate == C::LnPressure && second.coordinate == C::LnDensity) {
        if (const std::optional<Solution> cold = belowDensityMaximum(fluid, first.value, second.value)) {
            return *cold;
        }
    }
    Solution solution = flashOnLine(fluid, first, second);
    if (fluid.hasDensityMaximum && first.coordinate == C::LnTemperature && second.coordinate == C::Entropy &&
        solution.twoPhases() != nullptr && hasCompressedTwin(fluid, first.value, second.value)) {
        solution.caution = Caution::AnotherStateFits;
    }
    return solution;
}

bool reproduces(const Prepared& fluid, const Solution& solution, Fixed input) {
    if (const PhasePoint* point = solution.onePhase()) {
        const Slopes slopes = fluid.surface.distance(*point, input, point->residual.stiffness() > 1.5);
        const bool nearCritical = point->residual.stiffness() < 1e-3;
        return std::abs(slopes.value) < (nearCritical ? resolution(0) : 1e-8 * (1 + std::abs(slopes.byLnDensity)));
    }
    const double separation = solution.at(C::Separation);
    if (input.coordinate == C::Quality && separation < 1e-6) {
        return true; // at the critical point every quality is the same state
    }
    return std::abs(solution.at(input.coordinate) - input.value) < 1e-8 + resolution(separation);
}

std::optional<Miss> outOfRange(const Prepared& fluid, C coordinate, double value) {
    const bool isTemperature = coordinate == C::LnTemperature;
    const Interval& range = isTemperature ? fluid.lnTemperatures : fluid.lnPressures;
    if ((!isTemperature && coordinate != C::LnPressure) || range.contains(value)) {
        return std::nullopt;
    }
    if (value > range.high) {
        return isTemperature ? Miss::TooHot : Miss::PressureTooHigh;
    }
    return isTemperature ? Miss::TooCold : Miss::PressureTooLow;
}

} // namespace

Solution flash(const Prepared& fluid, Fixed first, Fixed second) {
    for (const Fixed& input : {first, second}) {
        if (const std::optional<Miss> miss = outOfRange(fluid, input.coordinate, input.value)) {
            return {*miss};
        }
    }
    Solution solution = solve(fluid, first, second);
    if (solution.miss() != nullptr) {
        return solution;
    }
    for (const C coordinate : {C::LnTemperature, C::LnPressure}) {
        const bool isInput = coordinate == first.coordinate || coordinate == second.coordinate;
        if (const std::optional<Miss> miss =
                isInput ? std::nullopt : outOfRange(fluid, coordinate, solution.at(coordinate))) {
            return {*miss};
        }
    }
    const PhasePoint* point = solution.onePhase();
    if (point != nullptr && !isPhysical(*point)) {
        return {Miss::Unphysical};
    }
    return reproduces(fluid, solution, first) && reproduces(fluid, solution, second) ? solution
                                                                                     : Solution{Miss::NotConverged};
}

} // namespace dewline
