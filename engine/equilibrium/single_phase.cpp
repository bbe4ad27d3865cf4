// States of one phase. On an isotherm the unknown is ln ρ. Within a stretch pressure rises and entropy falls with it,
// so a safeguarded Newton search cannot miss.
//
// On an isobar the unknowns are ln T and ln ρ, and Newton's method starts from IsobarStarts, or else at the
// stretch's edge. That is quick but not sure, so its answer is checked to be stable and outside the dome. If it is not,
// a safeguarded search in ln T over the isotherm's solver takes over: enthalpy, entropy and volume all rise with
// temperature.
#include "engine/equilibrium/single_phase.h"

#include "engine/numerics/roots.h"

namespace dewline {
namespace {

using C = Coordinate;

/// In ln ρ. An interpolated edge may lie this far outside the dome.
constexpr double widestPadding = 1e-4;
/// Near the critical point the spinodal is a fifth of the Separation from the edge, and must not be reached.
constexpr double paddingPerSeparation = 0.02;
/// The padding in ln T, as a part of that in ln ρ. Edges are that much better known in temperature.
constexpr double lnTemperaturePadding = 0.05;
/// In ln ρ. Two roots closer than this are one; a false one is tens of percent away.
constexpr double sameLiquid = 1e-6;
/// Newton's method on an isobar ends at a step this short in ln T and ln ρ, a thousandth of inputReproduced.
constexpr double isobarStepDone = 1e-11;
/// In ln T and ln ρ. The starts lie on the stable branch, and a false root is tens of percent from that, so an answer
/// this near its start is outside the dome.
constexpr double staysByStart = 0.005;
/// It takes two to four. One that needs this many has strayed, and the safeguarded search is the better bet.
constexpr int mostIsobarSteps = 25;
/// In ln T: the longest step over which the equation is still near its tangent.
constexpr double longestWarming = 0.25;
/// The same in a liquid's ln ρ.
constexpr double longestPacking = 0.3;
/// In ln ρ above the critical density. Beyond this, which is twice as dense, no stable liquid is soft.
constexpr double wellIntoLiquid = 0.7;
/// A search on an isotherm that ends farther than this from its target has met the end of the equation, not a root.
constexpr double isothermReached = 1e-7;
/// In ln p. Closer than this to the interpolated saturation line, the caller knows the side better.
constexpr double sideOfSaturation = 1e-5;

/// How far a search may reach past an edge.
double padding(const Coordinates& edge) {
    return std::min(widestPadding, paddingPerSeparation * edge[C::Separation]);
}

bool isOutsideDome(const Prepared& fluid, const PhasePoint& point) {
    const Edges edges = fluid.envelope.edges({C::LnTemperature, point.lnTemperature});
    for (std::size_t i = 0; i < edges.size(); i += 2) {
        const Coordinates& entry = edges[i].crossing.at;
        const Coordinates* exit = i + 1 < edges.size() ? &edges[i + 1].crossing.at : nullptr;
        if (point.lnDensity > entry[C::LnDensity] + padding(entry) &&
            (exit == nullptr || point.lnDensity < (*exit)[C::LnDensity] - padding(*exit))) {
            return false;
        }
    }
    return true;
}

/// Far beyond its range an equation may turn over and rise again, and so give a false state of plausible pressure.
bool isOnLiquidBranch(const Prepared& fluid, const PhasePoint& point) {
    if (point.lnDensity < fluid.envelope.highestLnDensity()) {
        return true;
    }
    const Solution again = solveBesideDome(fluid, point.lnTemperature, std::log(point.pressure), true);
    return again.miss() == nullptr && std::abs(again.at(C::LnDensity) - point.lnDensity) < sameLiquid;
}

std::optional<IsobarStarts::Start> closeStart(const Prepared& fluid, Fixed target, Stretch stretch) {
    if ((stretch.diluteEnd == nullptr) == (stretch.denseEnd == nullptr)) {
        return std::nullopt;
    }
    return stretch.diluteEnd != nullptr ? fluid.liquidStarts.find(*stretch.diluteEnd, target)
                                        : fluid.vapourStarts.find(*stretch.denseEnd, target);
}

std::optional<PhasePoint> newtonOnIsobar(const Prepared& fluid, Fixed isobar, Fixed target, Stretch stretch,
                                         const std::optional<IsobarStarts::Start>& start) {
    const Coordinates& critical = fluid.envelope.critical().at;
    const Coordinates* edge = stretch.diluteEnd != nullptr ? stretch.diluteEnd : stretch.denseEnd;
    const bool isDense = edge != nullptr ? edge == stretch.diluteEnd : isobar.value >= critical[C::LnPressure];
    double lnTemperature = (edge != nullptr ? *edge : critical)[C::LnTemperature];
    double lnDensity = (edge != nullptr ? *edge : critical)[C::LnDensity];
    if (start) {
        lnTemperature = start->lnTemperature;
        lnDensity = start->lnDensity;
    } else if (edge == nullptr && !isDense) {
        lnDensity = isobar.value - lnTemperature - std::log(fluid.surface.gasConstant());
    }
    for (int iteration = 0; iteration < mostIsobarSteps; ++iteration) {
        const PhasePoint point = fluid.surface.at(lnTemperature, lnDensity);
        const Slopes p = fluid.surface.distance(point, isobar, isDense && point.lnDensity > critical[C::LnDensity]);
        const Slopes other = fluid.surface.distance(point, target, isDense);
        const double determinant = p.byLnTemperature * other.byLnDensity - p.byLnDensity * other.byLnTemperature;
        const double warming = (p.byLnDensity * other.value - other.byLnDensity * p.value) / determinant;
        const double packing = (other.byLnTemperature * p.value - p.byLnTemperature * other.value) / determinant;
        const double step = std::max(std::abs(warming), std::abs(packing));
        if (step < isobarStepDone || step * step < lastStepSquared * std::min(1.0, point.residual.stiffness())) {
            return fluid.surface.nudged(point, warming, packing);
        }
        const double excess =
            std::max({1.0, std::abs(warming) / longestWarming, std::abs(packing) / (isDense ? longestPacking : 1)});
        lnTemperature += warming / excess;
        lnDensity = std::min(lnDensity + packing / excess, 0.5 * (lnDensity + fluid.surface.lnDensityLimit()));
        if (!std::isfinite(lnTemperature + lnDensity)) {
            break;
        }
    }
    return std::nullopt;
}

Solution bracketOnIsobar(const Prepared& fluid, Fixed isobar, Fixed target, Interval lnTemperatures, bool isLiquid) {
    const double sign = target.coordinate == C::LnDensity ? -1 : 1;
    Solution solution;
    const auto offset = [&](double lnTemperature) {
        solution = solveBesideDome(fluid, lnTemperature, isobar.value, isLiquid);
        const PhasePoint* point = solution.onePhase();
        if (point == nullptr) {
            // A liquid gives out in the padding past its bubble point, and in the cold, where it would be a solid.
            const bool isPastBubble = isLiquid && lnTemperature > lnTemperatures.high - widestPadding;
            return ValueAndSlope{isPastBubble ? 1.0 : -1.0, 0};
        }
        const Slopes other = fluid.surface.distance(*point, target, true);
        const double expansion = point->residual.thermalPressure() / point->residual.stiffness();
        return ValueAndSlope{sign * other.value, sign * (other.byLnTemperature - other.byLnDensity * expansion)};
    };
    const double start = fluid.envelope.critical().at[C::LnTemperature];
    switch (solveRising(offset, start, lnTemperatures, 0.2, lnTemperatureTolerance).outcome) {
    case Root::Outcome::BelowRange:
        return {Miss::TooCold};
    case Root::Outcome::AboveRange:
        return {lnTemperatures.high == fluid.lnTemperatures.high ? Miss::TooHot : Miss::NotConverged};
    case Root::Outcome::Found:
        return solution;
    default:
        return {Miss::NotConverged};
    }
}

} // namespace

Interval lnDensitiesOf(const Prepared& fluid, double lnTemperature, Stretch stretch) {
    const double lnRt = lnTemperature + std::log(fluid.surface.gasConstant());
    Interval range{fluid.lnPressures.low - lnRt - 1, fluid.surface.lnDensityLimit()};
    if (stretch.denseEnd != nullptr) {
        range.high = (*stretch.denseEnd)[C::LnDensity] + padding(*stretch.denseEnd);
    }
    if (stretch.diluteEnd != nullptr) {
        range.low = (*stretch.diluteEnd)[C::LnDensity] - padding(*stretch.diluteEnd);
    }
    return range;
}

bool hasTurnedOver(const Prepared& fluid, const PhasePoint& point) {
    return point.lnDensity > fluid.envelope.critical().at[C::LnDensity] + wellIntoLiquid &&
           point.residual.stiffness() <= 0;
}

Solution solveOnIsotherm(const Prepared& fluid, double lnTemperature, Fixed target, Stretch stretch) {
    const Surface& surface = fluid.surface;
    if (target.coordinate == C::LnDensity) {
        if (target.value >= surface.lnDensityLimit()) {
            return {Miss::PressureTooHigh};
        }
        const PhasePoint point = surface.at(lnTemperature, target.value);
        return isOnLiquidBranch(fluid, point) ? Solution{point} : Solution{Miss::PressureTooHigh};
    }
    const double lnRt = lnTemperature + std::log(surface.gasConstant());
    const double criticalDensity = fluid.envelope.critical().at[C::LnDensity];
    const Interval range = lnDensitiesOf(fluid, lnTemperature, stretch);
    double start =
        target.coordinate == C::LnPressure ? std::min(target.value - lnRt, criticalDensity + 0.5) : criticalDensity;
    if (stretch.diluteEnd != nullptr) {
        start = (*stretch.diluteEnd)[C::LnDensity];
    }
    const double sign = target.coordinate == C::Entropy ? -1 : 1;
    PhasePoint point;
    const auto offset = [&](double lnDensity) {
        point = surface.at(lnTemperature, lnDensity);
        const Slopes slopes = surface.distance(point, target, lnDensity > criticalDensity);
        const double leastSlope = lnDensity > criticalDensity ? std::abs(slopes.value) / longestDenseStep : 0;
        return hasTurnedOver(fluid, point)
                   ? ValueAndSlope{1, 0}
                   : ValueAndSlope{sign * slopes.value, std::max(sign * slopes.byLnDensity, leastSlope)};
    };
    const Root root =
        solveRising(offset, start, range, stretch.denseEnd != nullptr || start < criticalDensity - 2 ? 20 : 0.7,
                    lnDensityTolerance);
    if (root.outcome == Root::Outcome::BelowRange && stretch.diluteEnd == nullptr) {
        return {Miss::PressureTooLow};
    }
    const bool reached = std::abs(offset(root.x).value) < isothermReached;
    if (!reached) {
        return {stretch.denseEnd == nullptr && root.x > criticalDensity + wellIntoLiquid ? Miss::PressureTooHigh
                                                                                         : Miss::NotConverged};
    }
    return {point};
}

Solution solveBesideDome(const Prepared& fluid, double lnTemperature, double lnPressure, bool preferLiquid) {
    const Edges edges = fluid.envelope.edges({C::LnTemperature, lnTemperature});
    Stretch stretch;
    if (edges.size() > 1 && !edges[1].isDew) {
        const Coordinates& dew = edges[0].crossing.at;
        const Coordinates& bubble = edges[1].crossing.at;
        const double above = lnPressure - 0.5 * (dew[C::LnPressure] + bubble[C::LnPressure]);
        const bool isLiquid = std::abs(above) < sideOfSaturation ? preferLiquid : above > 0;
        stretch = isLiquid ? Stretch{&bubble, nullptr} : Stretch{nullptr, &dew};
    }
    return solveOnIsotherm(fluid, lnTemperature, {C::LnPressure, lnPressure}, stretch);
}

Solution solveOnIsobar(const Prepared& fluid, double lnPressure, Fixed target, Stretch stretch) {
    const Fixed isobar{C::LnPressure, lnPressure};
    Interval lnTemperatures = fluid.lnTemperatures;
    if (stretch.diluteEnd != nullptr) {
        lnTemperatures.high = std::min(lnTemperatures.high, (*stretch.diluteEnd)[C::LnTemperature] +
                                                                lnTemperaturePadding * padding(*stretch.diluteEnd));
    }
    if (stretch.denseEnd != nullptr) {
        lnTemperatures.low = std::max(lnTemperatures.low, (*stretch.denseEnd)[C::LnTemperature] -
                                                              lnTemperaturePadding * padding(*stretch.denseEnd));
    }
    if (lnTemperatures.width() < 0) {
        return {lnTemperatures.high < fluid.lnTemperatures.low ? Miss::TooCold : Miss::TooHot};
    }
    const std::optional<IsobarStarts::Start> start = closeStart(fluid, target, stretch);
    const std::optional<PhasePoint> point = newtonOnIsobar(fluid, isobar, target, stretch, start);
    const bool isByStart = point && start && std::abs(point->lnTemperature - start->lnTemperature) < staysByStart &&
                           std::abs(point->lnDensity - start->lnDensity) < staysByStart;
    if (point && lnTemperatures.contains(point->lnTemperature) && point->residual.stiffness() > 0 &&
        point->isochoricHeatCapacity > 0 && (isByStart || isOutsideDome(fluid, *point)) &&
        isOnLiquidBranch(fluid, *point)) {
        return {*point};
    }
    return bracketOnIsobar(fluid, isobar, target, lnTemperatures, stretch.diluteEnd != nullptr);
}

} // namespace dewline
