#include "engine/equilibrium/isotherm_enthalpy.h"

#include "engine/numerics/roots.h"

namespace dewline {
namespace {

using C = Coordinate;

enum class Branch { Falling, Rising };

/// In units of R Tc, about 30 µJ/kg. A search that ends farther off has found the minimum or a limit, and no root.
constexpr double enthalpyReached = 1e-9;
/// Of |∂h/∂ln p| over RT. Below it, 0.1 kJ/kg moves the pressure of a typical halocarbon by over 10 %.
constexpr double looseSlope = 0.03;

Solution solveOnBranch(const Prepared& fluid, double lnTemperature, double enthalpy, Branch branch, Interval range,
                       double start) {
    const double criticalDensity = fluid.envelope.critical().at[C::LnDensity];
    const double highestPressure = std::exp(fluid.lnPressures.high);
    const double sign = branch == Branch::Rising ? 1 : -1;
    PhasePoint point;
    double remaining = HUGE_VAL;
    const auto offset = [&](double lnDensity) {
        point = fluid.surface.at(lnTemperature, lnDensity);
        const Slopes slopes = fluid.surface.distance(point, {C::Enthalpy, enthalpy}, true);
        const double longestStep = lnDensity > criticalDensity ? longestDenseStep : 1;
        const bool isPastEnd = point.pressure > highestPressure || hasTurnedOver(fluid, point);
        if (isPastEnd || sign * slopes.byLnDensity <= 0) {
            remaining = HUGE_VAL;
            return ValueAndSlope{isPastEnd ? 1 : -sign, 1 / longestStep};
        }
        remaining = std::abs(slopes.value);
        return ValueAndSlope{sign * slopes.value, std::max(sign * slopes.byLnDensity, remaining / longestStep)};
    };
    const bool found = solveRising(offset, start, range, 1, lnDensityTolerance).found() && remaining < enthalpyReached;
    return found ? Solution{point} : Solution{Miss::NoSuchEnthalpy};
}

} // namespace

Solution solveOnFallingEnthalpy(const Prepared& fluid, double lnTemperature, double enthalpy, Stretch stretch) {
    const Coordinates* edge = stretch.diluteEnd != nullptr ? stretch.diluteEnd : stretch.denseEnd;
    const double start = (edge != nullptr ? *edge : fluid.envelope.critical().at)[C::LnDensity];
    return solveOnBranch(fluid, lnTemperature, enthalpy, Branch::Falling, lnDensitiesOf(fluid, lnTemperature, stretch),
                         start);
}

Solution solveOnRisingEnthalpy(const Prepared& fluid, double lnTemperature, double enthalpy) {
    const Fixed isotherm{C::LnTemperature, lnTemperature};
    const Edges edges = fluid.envelope.edges(isotherm);
    Interval range = lnDensitiesOf(fluid, lnTemperature, {});
    if (edges.size() % 2 == 1) { // the isotherm never leaves the two-phase region
        return {Miss::NoSuchEnthalpy};
    }
    if (edges.size() > 0) { // the exact edge, or a metastable liquid just inside the dome would count
        const Edge& last = edges[edges.size() - 1];
        TwoPhaseSystem system(fluid.surface);
        const std::optional<Equilibrium> edge = last.path->exact(system, last.crossing, isotherm);
        if (!edge) {
            return {Miss::NotConverged};
        }
        range.low = edge->at[C::LnDensity];
    }
    return solveOnBranch(fluid, lnTemperature, enthalpy, Branch::Rising, range,
                         fluid.envelope.critical().at[C::LnDensity]);
}

bool enthalpyHardlyFixesPressure(const PhasePoint& point) {
    const Residual& alpha = point.residual;
    return std::abs(alpha.stiffness() - alpha.thermalPressure()) * alpha.compressibility() <
           looseSlope * alpha.stiffness();
}

} // namespace dewline
