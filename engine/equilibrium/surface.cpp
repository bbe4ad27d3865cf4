#include "engine/equilibrium/surface.h"

#include "engine/numerics/linear.h"

#include <cmath>
#include <numeric>

namespace dewline {
namespace {

/// In ln ρ. At its limit itself a cubic's energy is infinite.
constexpr double belowDensityLimit = 1e-6;
/// A liquid must be this far inside its spinodal to count as splitting; a critical point lies right on it.
constexpr double spinodalMargin = 1e-4;

} // namespace

Surface::Surface(Refrigerant refrigerant, std::shared_ptr<const HelmholtzModel> model)
    : _refrigerant(std::move(refrigerant)), _model(std::move(model)), _idealGas(_refrigerant),
      _gasConstant(_model->gasConstant()),
      _lnDensityLimit(std::log(_model->densityLimit(_refrigerant.moleFractions())) - belowDensityLimit) {
    for (std::size_t i = 0; i < size(); ++i) {
        const double fraction = _refrigerant.moleFractions()[i];
        _temperatureScale += fraction * _model->landmarks(i).criticalTemperature;
        _mixingEntropy -= fraction * std::log(fraction);
        _molarMasses[i] = _refrigerant.component(i).molarMass;
        _volumes[i] = 1 / _model->landmarks(i).criticalDensity;
    }
}

Surface Surface::withFractions(PerComponent moleFractions) const {
    constexpr double trace = 1e-10; // a Refrigerant drops shares below 1e-12
    for (double& fraction : moleFractions) {
        fraction = std::max(fraction, trace);
    }
    return {_refrigerant.withFractions(moleFractions, Basis::Mole), _model};
}

double Surface::molarMassOf(const PerComponent& moleFractions) const {
    return std::inner_product(moleFractions.begin(), moleFractions.end(), _molarMasses.begin(), 0.0);
}

PhasePoint Surface::at(double lnTemperature, double lnDensity) const {
    const double temperature = std::exp(lnTemperature);
    const double density = std::exp(lnDensity);
    const Residual residual = _model->residual(temperature, density, _refrigerant.moleFractions());
    const kernels::Caloric ideal = _idealGas.at(temperature, lnTemperature);
    return {lnTemperature,
            lnDensity,
            temperature,
            density,
            density * _gasConstant * temperature * residual.compressibility(),
            (ideal.enthalpy / _gasConstant + temperature * (residual.byRho - residual.byT)) / _temperatureScale,
            ideal.entropy / _gasConstant - lnTemperature - lnDensity + _mixingEntropy - residual.value - residual.byT,
            (ideal.enthalpy / _gasConstant - temperature * (1 + residual.byT)) / _temperatureScale,
            ideal.heatCapacity / _gasConstant - 1 - residual.byT - residual.byTT,
            residual};
}

PhasePoint Surface::nudged(PhasePoint point, double warming, double packing) const {
    const auto change = [&](Coordinate coordinate) {
        const Slopes slopes = distance(point, {coordinate, 0}, true);
        return slopes.byLnTemperature * warming + slopes.byLnDensity * packing;
    };
    point.enthalpy += change(Coordinate::Enthalpy);
    point.entropy += change(Coordinate::Entropy);
    point.internalEnergy += change(Coordinate::InternalEnergy);
    Residual& alpha = point.residual;
    point.pressure += point.density * _gasConstant * point.temperature *
                      (alpha.thermalPressure() * warming + alpha.stiffness() * packing);
    point.lnTemperature += warming;
    point.lnDensity += packing;
    point.temperature *= 1 + warming * (1 + 0.5 * warming);
    point.density *= 1 + packing * (1 + 0.5 * packing);
    alpha.value += alpha.byT * warming + alpha.byRho * packing;
    alpha.byRho += alpha.byRhoT * warming + alpha.byRhoRho * packing;
    alpha.byT += alpha.byTT * warming + alpha.byRhoT * packing;
    return point;
}

void Surface::mixtureResidual(double temperature, double density, const PerComponent& x,
                              MixtureResidual& result) const {
    if (size() > 1) {
        _model->mixtureResidual(temperature, density, x, result);
        return;
    }
    const Residual& alpha = result.overall = _model->residual(temperature, density, x);
    result.potential[0] = alpha.value + alpha.byRho;
    result.potentialByT[0] = alpha.byT + alpha.byRhoT;
    result.potentialBy[0][0] = alpha.byRho + alpha.byRhoRho;
}

bool Surface::wouldSplit(double temperature, double density, const PerComponent& x) const {
    MixtureResidual residual;
    mixtureResidual(temperature, density, x, residual);
    LinearSystem curvature(size());
    for (std::size_t i = 0; i < size(); ++i) {
        for (std::size_t j = 0; j < size(); ++j) {
            curvature.row(i)[j] =
                (i == j ? 1 + spinodalMargin : 0) + std::sqrt(x[i] * x[j]) * residual.potentialBy[i][j];
        }
    }
    return !curvature.isPositiveDefinite();
}

Slopes Surface::distance(const PhasePoint& point, Fixed target, bool isDense) const {
    const Residual& alpha = point.residual;
    const double warmth = point.temperature / _temperatureScale;
    switch (target.coordinate) {
    case Coordinate::LnPressure: {
        const double z = alpha.compressibility();
        if (!isDense && z > 0) {
            return {std::log(point.pressure) - target.value, alpha.thermalPressure() / z, alpha.stiffness() / z};
        }
        const double idealPressure = point.density * _gasConstant * point.temperature;
        return {z - std::exp(target.value) / idealPressure, alpha.thermalPressure(), alpha.stiffness()};
    }
    case Coordinate::Enthalpy:
        return {point.enthalpy - target.value, warmth * (point.isochoricHeatCapacity + alpha.thermalPressure()),
                warmth * (alpha.stiffness() - alpha.thermalPressure())};
    case Coordinate::Entropy:
        return {point.entropy - target.value, point.isochoricHeatCapacity, -alpha.thermalPressure()};
    case Coordinate::InternalEnergy:
        return {point.internalEnergy - target.value, warmth * point.isochoricHeatCapacity, -warmth * alpha.byRhoT};
    case Coordinate::LnDensity:
        return {point.lnDensity - target.value, 0, 1};
    default:
        return {point.lnTemperature - target.value, 1, 0};
    }
}

} // namespace dewline
