// Chooses the method for an input pair, and checks its answer against both inputs and the range. Whatever a method
// returns, only a state that passes here is given out.
#include "engine/equilibrium/flash.h"

#include "engine/equilibrium/cold_water.h"
#include "engine/equilibrium/isotherm_enthalpy.h"
#include "engine/equilibrium/line_flash.h"
#include "engine/equilibrium/nested_search.h"

namespace dewline {
namespace {

using C = Coordinate;

/// At a critical point the stiffness is zero, and may come out this far below.
constexpr double criticalStiffnessNoise = 1e-6;
/// Below this stiffness a single phase lies beside the CriticalTip, and is placed no better than a state inside it.
constexpr double nearCriticalStiffness = 1e-3;
/// Above this stiffness the pressure is judged by itself, not by its logarithm, since a liquid's may be near zero.
constexpr double liquidStiffness = 1.5;
/// Below this Separation the two phases are one, and every quality is the same state.
constexpr double mergedPhases = 1e-6;

bool isPhysical(const PhasePoint& point) {
    return point.isochoricHeatCapacity > 0 && point.residual.stiffness() > -criticalStiffnessNoise;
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
        const Slopes slopes = fluid.surface.distance(*point, input, point->residual.stiffness() > liquidStiffness);
        const bool nearCritical = point->residual.stiffness() < nearCriticalStiffness;
        return std::abs(slopes.value) <
               (nearCritical ? tipResolution : inputReproduced * (1 + std::abs(slopes.byLnDensity)));
    }
    const double separation = solution.at(C::Separation);
    if (input.coordinate == C::Quality && separation < mergedPhases) {
        return true;
    }
    return std::abs(solution.at(input.coordinate) - input.value) < inputReproduced + resolution(separation);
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
