#include "engine/equilibrium/isobar_starts.h"

#include "engine/numerics/hermite.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

/// In ln T from the edge. They are closest there, where an isobar bends most.
constexpr std::array vapourStations{0.0, 0.025, 0.08, 0.2, 0.45};
constexpr std::array liquidStations{0.0, -0.025, -0.08, -0.2, -0.45};
/// Below this Separation, neighbouring isobars are too unlike to interpolate between.
constexpr double tooNearCritical = 0.6;
/// In ln ρ. A station that needs more correction than this is not near enough for one Newton step.
constexpr double longestCorrection = 0.1;
/// As a part of its distance from the edge. Where the range ends so soon after the last station, it gets no other.
constexpr double shortestLeg = 0.05;
/// In ln T. An edge farther than this from those of the isobars held is on another part of the curve.
constexpr double sameEdge = 0.005;

} // namespace

IsobarStarts::IsobarStarts(const Surface& surface, const Path& side, bool isLiquid, Interval lnTemperatures) {
    for (auto node = side.nodes().rbegin(); node != side.nodes().rend(); ++node) {
        const double lnPressure = node->at[Coordinate::LnPressure];
        if (_isobars.empty() && node->at[Coordinate::Separation] < tooNearCritical) {
            continue;
        }
        if (!node->isStable || (!_isobars.empty() && lnPressure >= _lnPressures.back())) {
            break;
        }
        _lnPressures.push_back(lnPressure);
        _isobars.push_back(follow(surface, node->at, isLiquid, lnTemperatures));
    }
}

IsobarStarts::Isobar IsobarStarts::follow(const Surface& surface, const Coordinates& edge, bool isLiquid,
                                          Interval lnTemperatures) {
    using C = Coordinate;
    Isobar isobar{edge[C::LnTemperature], {}, 0};
    Station last{};
    for (const double wanted : isLiquid ? liquidStations : vapourStations) {
        const double offset = std::clamp(edge[C::LnTemperature] + wanted, lnTemperatures.low, lnTemperatures.high) -
                              edge[C::LnTemperature];
        if (wanted != 0 && !((offset - last.lnTemperature) / wanted > shortestLeg)) {
            break;
        }
        const double warming = wanted != 0 ? offset : 0;
        const double predicted = last.lnDensity + last.expansion * (warming - last.lnTemperature);
        const PhasePoint point = surface.at(edge[C::LnTemperature] + warming, edge[C::LnDensity] + predicted);
        const Slopes p = surface.distance(point, {C::LnPressure, edge[C::LnPressure]}, isLiquid);
        const double correction = -p.value / p.byLnDensity;
        if (!(std::abs(correction) < longestCorrection && p.byLnDensity > 0 && point.isochoricHeatCapacity > 0)) {
            break;
        }
        last = {warming, predicted + correction, -p.byLnTemperature / p.byLnDensity, {}, {}};
        for (std::size_t which = 0; which < 2; ++which) {
            const C coordinate = which == 0 ? C::Enthalpy : C::Entropy;
            const Slopes caloric = surface.distance(point, {coordinate, edge[coordinate]}, isLiquid);
            last.caloric.at(which) = caloric.value + caloric.byLnDensity * correction;
            last.caloricSlope.at(which) = caloric.byLnTemperature + caloric.byLnDensity * last.expansion;
        }
        isobar.stations.at(isobar.count++) = last;
    }
    return isobar;
}

std::optional<IsobarStarts::Start> IsobarStarts::Isobar::at(std::size_t which, double difference) const {
    std::size_t next = 1;
    for (std::size_t i = 1; i < count; ++i) {
        next += std::abs(difference) > std::abs(stations[i].caloric[which]) ? 1 : 0;
    }
    if (next >= count) {
        return std::nullopt;
    }
    const Station& a = stations[next - 1];
    const Station& b = stations[next];
    const double span = b.caloric[which] - a.caloric[which];
    const HermiteBasis basis((difference - a.caloric[which]) / span, span);
    const double aSlope = 1 / a.caloricSlope[which];
    const double bSlope = 1 / b.caloricSlope[which];
    return Start{basis.value(a.lnTemperature, aSlope, b.lnTemperature, bSlope),
                 basis.value(a.lnDensity, a.expansion * aSlope, b.lnDensity, b.expansion * bSlope)};
}

std::optional<IsobarStarts::Start> IsobarStarts::find(const Coordinates& edge, Fixed target) const {
    const double lnPressure = edge[Coordinate::LnPressure];
    const bool isCaloric = target.coordinate == Coordinate::Enthalpy || target.coordinate == Coordinate::Entropy;
    if (!isCaloric || _isobars.size() < 2 || lnPressure > _lnPressures.front() || lnPressure < _lnPressures.back()) {
        return std::nullopt;
    }
    const std::size_t above =
        lastBefore(_lnPressures, 0, _isobars.size() - 1, [=](double value) { return value > lnPressure; });
    const double part = (lnPressure - _lnPressures[above]) / (_lnPressures[above + 1] - _lnPressures[above]);
    const auto between = [part](double upper, double lower) { return upper + part * (lower - upper); };
    const std::size_t which = target.coordinate == Coordinate::Enthalpy ? 0 : 1;
    const double difference = target.value - edge[target.coordinate];
    const std::optional<Start> upper = _isobars[above].at(which, difference);
    const std::optional<Start> lower = _isobars[above + 1].at(which, difference);
    const double lnTemperature = edge[Coordinate::LnTemperature];
    if (!upper || !lower ||
        std::abs(between(_isobars[above].lnTemperature, _isobars[above + 1].lnTemperature) - lnTemperature) >
            sameEdge) {
        return std::nullopt;
    }
    return Start{lnTemperature + between(upper->lnTemperature, lower->lnTemperature),
                 edge[Coordinate::LnDensity] + between(upper->lnDensity, lower->lnDensity)};
}

} // namespace dewline
