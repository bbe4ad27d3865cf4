#pragma once

#include "engine/equilibrium/path.h"

namespace dewline {

/// The two-phase states whose phases differ by little more than a percent in density: a pure fluid's last
/// millikelvin. There rounding noise rules the equilibrium equations, while the states are a smooth function of
/// w = Δ² and u = Δ(2q − 1), Δ being the Separation. So they are expanded in those, from exact solutions on the rim.
class CriticalTip {
public:
    /// `dew` and `beyond` lie on the dew curve and on its continuation, equally far from the critical point.
    CriticalTip(TwoPhaseSystem& system, const PathNode& dew, const PathNode& beyond);

    [[nodiscard]] double radius() const { return _radius; }
    /// Between the radius and this, the expansion only starts Newton's method.
    [[nodiscard]] double reach() const { return 6 * _radius; }
    [[nodiscard]] Equilibrium at(double separation, double quality) const;
    /// For any Separation: by the expansion within the tip, and outside it solved from `guess`.
    [[nodiscard]] std::optional<Equilibrium> atOrSolved(TwoPhaseSystem& system, const Unknowns& guess,
                                                        double separation, double quality) const;
    /// The states in and just around the tip, on an isotherm or isobar, that meet `target`: usually none.
    [[nodiscard]] std::vector<Equilibrium> find(TwoPhaseSystem& system, Fixed line, Fixed target) const;

private:
    /// A quantity along the boundary, as a cubic in Δ, which counts as negative on the bubble curve.
    struct Cubic {
        double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
        double bulge = 0; ///< What the inside adds, per w − u².

        Cubic() = default;
        Cubic(double radius, double near, double nearSlope, double far, double farSlope);
        [[nodiscard]] double at(double u, double w) const {
            return c0 + c1 * u + (c2 + c3 * u) * w + bulge * (w - u * u);
        }
        [[nodiscard]] double byU(double u, double w) const { return c1 + c3 * w - 2 * bulge * u; }
        [[nodiscard]] double byW(double u) const { return c2 + c3 * u + bulge; }
    };

    [[nodiscard]] std::vector<Equilibrium> findQuality(Fixed line, double quality) const;
    [[nodiscard]] std::vector<Equilibrium> findProperty(Fixed line, Fixed target) const;

    double _radius;
    std::size_t _count;
    PerCoordinate<Cubic> _coordinates;
    std::array<Cubic, LinearSystem::capacity> _unknowns;
    Unknowns _unknownsBulge{};
};

} // namespace dewline
