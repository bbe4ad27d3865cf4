#include "engine/models/erk_bwr/vapour_equation.h"

#include "engine/helmholtz/automatic_model.h"
#include "engine/models/one_phase/density_tolerances.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

using Number = Dual<2>;

Number erkEnergy(const VapourEquation& equation, const Number& temperature, const Number& density) {
    Number f;
    for (auto k = equation.coefficients.rbegin(); k != equation.coefficients.rend(); ++k) {
        f = f * temperature + *k;
    }
    const double b = equation.constant;
    return -equation.gasConstant * temperature * log1p(-b * density) + f / sqrt(temperature) * log1p(b * density) / b;
}

Number bwrEnergy(const VapourEquation& equation, const Number& temperature, const Number& density) {
    std::array<double, VapourEquation::mostBwrTerms> k{};
    std::copy_n(equation.coefficients.begin(), std::min(k.size(), equation.coefficients.size()), k.begin());
    const double gamma = equation.constant;
    const Number rt = equation.gasConstant * temperature;
    const Number squared = density * density;
    const Number inverseSquare = 1 / (temperature * temperature);
    return (k[0] * rt - k[1] - k[2] * inverseSquare) * density + (k[3] * rt - k[4]) * squared / 2 +
           k[5] * squared * squared * density / 5 +
           k[6] * (1 - (1 + gamma * squared / 2) * exp(-gamma * squared)) * inverseSquare / gamma;
}

} // namespace

VapourEquation VapourEquation::erk(double gasConstant, double criticalTemperature, double criticalPressure) {
    return {Kind::Erk, gasConstant, 0.08664 * gasConstant * criticalTemperature / criticalPressure};
}

VapourEquation VapourEquation::bwr(double gasConstant, double criticalDensity) {
    return {Kind::Bwr, gasConstant, 0.6 / (criticalDensity * criticalDensity)};
}

Residual VapourEquation::residual(double temperature, double density) const {
    const Number t = Number::logVariable(temperature, 1);
    return toResidual((kind == Kind::Erk ? erkEnergy : bwrEnergy)(*this, t, Number::logVariable(density, 0)) /
                      (gasConstant * t));
}

double VapourEquation::pressure(double temperature, double density) const {
    return density * gasConstant * temperature * residual(temperature, density).compressibility();
}

// Newton's method in ln ρ from the ideal gas. Past the spinodal it is sent back, so it finds the vapour's root or none.
std::optional<double> VapourEquation::density(double temperature, double pressure) const {
    const double lnIdeal = std::log(pressure / (gasConstant * temperature));
    double error = 1;
    const auto excess = [&](double lnDensity) {
        const Residual alpha = residual(temperature, std::exp(lnDensity));
        error = alpha.stiffness() > 0 ? alpha.compressibility() - std::exp(lnIdeal - lnDensity) : 1;
        return ValueAndSlope{error, alpha.stiffness()};
    };
    const Root root = solveRising(excess, lnIdeal, {lnIdeal - 1, lnIdeal + 1.5}, 0.2, onePhaseLnDensityTolerance);
    return root.found() && std::abs(error) < onePhaseRootReached ? std::optional(std::exp(root.x)) : std::nullopt;
}

double VapourEquation::enthalpy(double temperature, double density) const {
    const Residual alpha = residual(temperature, density);
    double sum = gasConstant * temperature * (alpha.byRho - alpha.byT);
    for (std::size_t i = 0; i < heatCapacity.size(); ++i) {
        const auto power = static_cast<double>(i + 1);
        sum += heatCapacity[i] * std::pow(temperature, power) / power;
    }
    return sum;
}

double VapourEquation::entropy(double temperature, double density) const {
    const Residual alpha = residual(temperature, density);
    double sum = -gasConstant * (std::log(density * gasConstant * temperature) + alpha.value + alpha.byT);
    for (std::size_t i = 0; i < heatCapacity.size(); ++i) {
        const auto power = static_cast<double>(i);
        sum += heatCapacity[i] * (i == 0 ? std::log(temperature) : std::pow(temperature, power) / power);
    }
    return sum;
}

} // namespace dewline
