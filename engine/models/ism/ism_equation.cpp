#include "engine/models/ism/ism_equation.h"

#include "engine/core/error.h"
#include "engine/models/one_phase/density_tolerances.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

/// λ is about 0.4. Zero would put the equation's pole at an infinite density.
constexpr double leastLambda = 1e-3;
/// The liquid's pressure is so steep in λ that 1 atm needs all its digits.
constexpr double lambdaTolerance = 1e-14;
/// In ln ρ. The softest point only parts the two searches, and is sought no nearer to the pole than ten times this.
constexpr double softestTolerance = 1e-4;
/// In ln ρ. At the pole itself the pressure is infinite.
constexpr double belowPole = 1e-6;

struct Parameters {
    double virial, alpha, b;
};

Parameters parameters(const BoilingData& boiling, double temperature) {
    constexpr double a1 = -0.1053;
    constexpr double a2 = 2.9359;
    const double x = boiling.latentHeat / (universalGasConstant * temperature);
    const double first = 5.7862 / x;
    const double second = 0.7966 * std::pow(x, 0.25);
    const double volume = 1 / boiling.liquidDensity;
    return {volume * (0.403891 - 0.076484 * x * x - 0.0002504 * std::pow(x, 4)),
            volume * (a1 * std::exp(-first) + a2 * (1 - std::exp(-second))),
            volume * (a1 * (1 - first) * std::exp(-first) + a2 * (1 - (1 + 0.25 * second) * std::exp(-second)))};
}

} // namespace

IsmEquation IsmEquation::solved(const BoilingData& boiling) {
    const auto excess = [&](double lambda) {
        return IsmEquation{boiling, lambda}.pressure(boiling.temperature, boiling.liquidDensity).value -
               standardAtmosphere;
    };
    const double pole = 1 / (parameters(boiling, boiling.temperature).b * boiling.liquidDensity);
    const Root lambda = solveBetween(excess, {leastLambda, 0.99 * pole}, lambdaTolerance);
    if (!lambda.found()) {
        throw Error(Cause::NotCovered,
                    Message::tr("No λ lets the ISM equation meet these boiling-point data; check the latent heat."),
                    "model");
    }
    return {boiling, lambda.x};
}

ValueAndSlope IsmEquation::pressure(double temperature, double density) const {
    const auto [virial, alpha, b] = parameters(boiling, temperature);
    const double soft = 1 / (1 + 0.22 * lambda * b * density);
    const double hard = 1 / (1 - lambda * b * density);
    const double attraction = (virial - alpha) * density * soft;
    const double repulsion = alpha * density * hard;
    const double ideal = density * universalGasConstant * temperature;
    return {ideal * (1 + attraction + repulsion), ideal * (1 + attraction * (1 + soft) + repulsion * (1 + hard))};
}

// Newton's method in ln ρ, on the one side of the isotherm's softest point, where the pressure only rises.
std::optional<double> IsmEquation::density(double temperature, double pressure, bool liquid) const {
    const double lnPole = -std::log(lambda * parameters(boiling, temperature).b);
    // Where the isotherm has no loop, its steepest bend still parts the liquid from the gas.
    const auto softness = [&](double lnDensity) {
        return -this->pressure(temperature, std::exp(lnDensity)).slope / std::exp(lnDensity);
    };
    const double lnMiddle = maximise(softness, {lnPole - 4, lnPole - 10 * softestTolerance}, softestTolerance);
    ValueAndSlope last;
    const auto excess = [&](double lnDensity) {
        last = this->pressure(temperature, std::exp(lnDensity));
        return last.slope > 0 ? ValueAndSlope{last.value - pressure, last.slope}
                              : ValueAndSlope{liquid ? -1.0 : 1.0, 0};
    };
    const double lnIdeal = std::log(pressure / (universalGasConstant * temperature));
    const Interval range =
        liquid ? Interval{lnMiddle, lnPole - belowPole} : Interval{std::min(lnIdeal, lnMiddle) - 5, lnMiddle};
    const Root root = solveRising(excess, liquid ? lnPole - 0.05 : lnIdeal, range, 0.2, onePhaseLnDensityTolerance);
    const bool found = root.found() && std::abs(last.value - pressure) < onePhaseRootReached * last.slope;
    return found ? std::optional(std::exp(root.x)) : std::nullopt;
}

} // namespace dewline
