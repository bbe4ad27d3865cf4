// The first dew point of an envelope, which has no neighbour to start from. Wilson's K-values (1968) give a liquid
// composition and a pressure. Successive substitution, which converges slowly but from far off while the vapour is
// thin, improves both until Newton's method can finish.
#include "engine/equilibrium/dew_start.h"

#include "engine/numerics/roots.h"

namespace dewline {
namespace {

/// In ln x. From here Newton's method is sure, and far faster.
constexpr double substitutionSettled = 1e-4;
/// It takes about ten; a liquid that is near splitting takes a hundred.
constexpr int mostSubstitutions = 200;
/// In ln ρ. It moves a liquid's chemical potentials far less than substitutionSettled.
constexpr double startDensityTolerance = 1e-8;
/// In ln ρ. A liquid that ended at its spinodal is packed this much closer, to be stable.
constexpr double offSpinodal = 1e-3;

/// Comes down from above, so as to stay clear of the loops inside the dome.
std::optional<double> liquidDensity(const Surface& surface, double temperature, double pressure,
                                    const PerComponent& x) {
    double volume = 0;
    for (std::size_t i = 0; i < surface.size(); ++i) {
        volume += x[i] * surface.volumes()[i];
    }
    const double limit = surface.model().densityLimit(x);
    bool stable = true;
    const auto excess = [&](double lnDensity) {
        const double density = std::exp(lnDensity);
        const Residual alpha = surface.model().residual(temperature, density, x);
        stable = alpha.stiffness() > 0;
        const double offset = alpha.compressibility() - pressure / (density * surface.gasConstant() * temperature);
        return ValueAndSlope{stable ? offset : -1, alpha.stiffness()};
    };
    // Without a root this ends at the spinodal, which is still a start.
    const Root root = solveRising(excess, std::log(std::min(3.1 / volume, 0.9 * limit)),
                                  {std::log(1.2 / volume), std::log(0.999 * limit)}, 0.05, startDensityTolerance);
    return root.found() ? std::optional(std::exp(root.x + (stable ? 0 : offSpinodal))) : std::nullopt;
}

} // namespace

std::optional<Equilibrium> findDewPoint(const Surface& surface, double temperature) {
    const std::size_t count = surface.size();
    const PerComponent& z = surface.refrigerant().moleFractions();
    const double rt = surface.gasConstant() * temperature;

    PerComponent x{}; // Wilson's estimate
    double sum = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Landmarks mark = surface.model().landmarks(i);
        sum += x[i] = z[i] / (mark.criticalPressure * std::exp(5.373 * (1 + mark.acentricFactor) *
                                                               (1 - mark.criticalTemperature / temperature)));
    }
    double vapourDensity = 1 / (sum * rt);

    Unknowns guess{std::log(temperature), 1};
    MixtureResidual liquid;
    MixtureResidual vapour;
    double change = 1;
    for (int iteration = 0; iteration < mostSubstitutions && change > substitutionSettled;
         ++iteration) { // successive substitution
        for (double& fraction : x) {
            fraction /= sum;
        }
        surface.mixtureResidual(temperature, vapourDensity, z, vapour);
        const std::optional<double> density =
            liquidDensity(surface, temperature, vapourDensity * rt * vapour.overall.compressibility(), x);
        if (!density) {
            return std::nullopt;
        }
        surface.mixtureResidual(temperature, *density, x, liquid);
        sum = change = 0;
        for (std::size_t i = 0; i < count; ++i) {
            guess[firstLiquidSlot + i] = std::log(*density * x[i]);
            guess[firstLiquidSlot + count + i] = std::log(vapourDensity * z[i]);
            const double next = vapourDensity * z[i] / *density * std::exp(vapour.potential[i] - liquid.potential[i]);
            change = std::max(change, std::abs(std::log(next / x[i])));
            sum += x[i] = next;
        }
        vapourDensity /= std::clamp(sum, 0.5, 100.0);
    }
    return TwoPhaseSystem(surface).solve(guess, {Coordinate::Quality, 1},
                                         {Coordinate::LnTemperature, std::log(temperature)});
}

} // namespace dewline
