// An analytic equation of state is classical at its critical point: along the boundary every quantity is a power
// series in the Separation Δ. Values and slopes at the two ends of the rim fix a cubic, and one more exact state, of
// quality ½, fixes the bulge inside. A state is found on that polynomial: by a bracketed search for a quality, and
// otherwise by Newton's method in u and w, in which it is nearly linear.
#include "engine/equilibrium/critical_tip.h"

#include "engine/numerics/roots.h"

namespace dewline {
namespace {

/// In Δ. A peak is flat, so doubles place it only to the root of their rounding.
constexpr double tipPeakTolerance = 1e-8;
/// In Δ, far below what the expansion itself is good for.
constexpr double tipRootTolerance = 1e-12;
/// Newton's method on so nearly linear a function is done in four.
constexpr int tipSteps = 12;
/// Out to this many radii, the expansion is the answer if Newton's method on the equations fails.
constexpr double trustedRadii = 1.5;
/// A state that was moved onto the boundary must still be this close to its line: a twentieth of tipResolution.
constexpr double onTipLine = 1e-7;
/// And this close to its target: half of it.
constexpr double onTipTarget = 1e-6;

} // namespace

CriticalTip::Cubic::Cubic(double radius, double near, double nearSlope, double far, double farSlope)
    : c2((nearSlope - farSlope) / (4 * radius)),
      c3(((nearSlope + farSlope) - (near - far) / radius) / (4 * radius * radius)) {
    c0 = 0.5 * (near + far) - c2 * radius * radius;
    c1 = (near - far) / (2 * radius) - c3 * radius * radius;
}

CriticalTip::CriticalTip(TwoPhaseSystem& system, const PathNode& dew, const PathNode& beyond)
    : _radius(dew.at[Coordinate::Separation]), _count(system.size() / 2 - 1) {
    const double nearRate = dew.slope[Coordinate::Separation];
    const double farRate = beyond.slope[Coordinate::Separation];
    for (const Coordinate c : allCoordinates) {
        _coordinates[c] = Cubic(_radius, dew.at[c], dew.slope[c] / nearRate, beyond.at[c], beyond.slope[c] / farRate);
    }
    for (std::size_t i = 0; i < system.size(); ++i) {
        _unknowns[i] =
            Cubic(_radius, dew.unknowns[i], dew.tangent[i] / nearRate, beyond.unknowns[i], beyond.tangent[i] / farRate);
    }
    const Equilibrium flat = at(_radius, 0.5);
    if (const auto middle =
            system.solve(flat.unknowns, {Coordinate::Quality, 0.5}, {Coordinate::Separation, _radius})) {
        _unknownsBulge = difference(middle->unknowns, flat.unknowns);
        for (const Coordinate c : allCoordinates) {
            _coordinates[c].bulge = (middle->at[c] - flat.at[c]) / (_radius * _radius);
        }
    }
}

std::optional<Equilibrium> CriticalTip::atOrSolved(TwoPhaseSystem& system, const Unknowns& guess, double separation,
                                                   double quality) const {
    return separation <= _radius
               ? at(separation, quality)
               : system.solve(guess, {Coordinate::Quality, quality}, {Coordinate::Separation, separation});
}

Equilibrium CriticalTip::at(double separation, double quality) const {
    const double w = separation * separation;
    const double u = separation * (2 * quality - 1);
    Equilibrium result;
    for (const Coordinate c : allCoordinates) {
        result.at[c] = _coordinates[c].at(u, w);
    }
    result.at[Coordinate::Quality] = quality;
    result.at[Coordinate::Separation] = separation;
    const double depth = (w - u * u) / (_radius * _radius);
    for (std::size_t i = firstLiquidSlot; i < firstLiquidSlot + 2 * _count; ++i) {
        const std::size_t twin = i < firstLiquidSlot + _count ? i + _count : i - _count; // the phases swap names beyond
        result.unknowns[i] = quality * _unknowns[i].at(separation, w) +
                             (1 - quality) * _unknowns[twin].at(-separation, w) + depth * _unknownsBulge[i];
    }
    result.unknowns[lnTemperatureSlot] = result.at[Coordinate::LnTemperature];
    result.unknowns[vapourFractionSlot] = quality;
    return result;
}

std::vector<Equilibrium> CriticalTip::findQuality(Fixed line, double quality) const {
    const auto offset = [&](double separation) {
        return _coordinates[line.coordinate].at(separation * (2 * quality - 1), separation * separation) - line.value;
    };
    const double peak = maximise(offset, {0, reach()}, tipPeakTolerance);
    std::vector<Equilibrium> result;
    for (const Interval part : {Interval{0, peak}, Interval{peak, reach()}}) {
        if (const Root separation = solveBetween(offset, part, tipRootTolerance); separation.found()) {
            result.push_back(at(separation.x, quality));
        }
    }
    return result;
}

std::vector<Equilibrium> CriticalTip::find(TwoPhaseSystem& system, Fixed line, Fixed target) const {
    const Cubic& a = _coordinates[line.coordinate];
    std::vector<Equilibrium> result;
    if (std::abs(line.value - a.c0) > reach() * (std::abs(a.c1) + reach() * (std::abs(a.c2) + std::abs(a.bulge)))) {
        return result;
    }
    for (const Equilibrium& near :
         target.coordinate == Coordinate::Quality ? findQuality(line, target.value) : findProperty(line, target)) {
        const double separation = near.at[Coordinate::Separation];
        const std::optional<Equilibrium> exact =
            separation > _radius ? system.solve(near.unknowns, line, target) : std::nullopt;
        if (exact || separation < trustedRadii * _radius) {
            result.push_back(exact.value_or(near));
        }
    }
    return result;
}

std::vector<Equilibrium> CriticalTip::findProperty(Fixed line, Fixed target) const {
    const Cubic& a = _coordinates[line.coordinate];
    const Cubic& b = _coordinates[target.coordinate];
    double u = 0;
    double w = 0;
    for (int iteration = 0; iteration < tipSteps; ++iteration) {
        const double offA = a.at(u, w) - line.value;
        const double offB = b.at(u, w) - target.value;
        const double determinant = a.byU(u, w) * b.byW(u) - a.byW(u) * b.byU(u, w);
        const double stepW = (a.byU(u, w) * offB - b.byU(u, w) * offA) / determinant;
        u -= (b.byW(u) * offA - a.byW(u) * offB) / determinant;
        w -= stepW;
    }
    // Just outside the boundary, the state on it serves.
    const double separation = std::max(std::abs(u), std::sqrt(std::max(w, 0.0)));
    if (!(separation < reach())) {
        return {};
    }
    const Equilibrium found = at(separation, separation > 0 ? 0.5 + 0.5 * u / separation : 0.5);
    const bool fits = std::abs(found.at[line.coordinate] - line.value) < onTipLine &&
                      std::abs(found.at[target.coordinate] - target.value) < onTipTarget;
    return fits || separation > trustedRadii * _radius ? std::vector{found} : std::vector<Equilibrium>();
}

} // namespace dewline
