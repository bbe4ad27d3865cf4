#include "engine/states/transport.h"

#include "engine/numerics/least_squares.h"

#include <numbers>

namespace dewline {
namespace {

using P = Property;
using Scaling = std::optional<EntropyScaling> Substance::*;

constexpr double boltzmann = universalGasConstant / avogadroConstant;

struct ScaledParts {
    PerComponent dilute{};
    double residual = 0;
};

/// Empty, with a note, if a component has no constants or its dilute-gas polynomial has run out.
std::optional<ScaledParts> scaledParts(const Refrigerant& refrigerant, Scaling member,
                                       const std::vector<double>& exponents, Property property, double temperature,
                                       double entropy, Messages& notes) {
    ScaledParts parts;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        const Substance& substance = refrigerant.component(i);
        const std::optional<EntropyScaling>& scaling = substance.*member;
        if (!scaling) {
            notes.push_back(Message::tr("%1: there are no constants for %2.", about(property).name, substance.name));
            return std::nullopt;
        }
        parts.dilute[i] = polynomial(scaling->dilute, temperature);
        if (parts.dilute[i] <= 0) {
            notes.push_back(Message::tr("%1: the constants of %2 do not reach this temperature.", about(property).name,
                                        substance.name));
            return std::nullopt;
        }
        const double lnScaled = std::log(entropy / scaling->xi);
        for (std::size_t k = 0; k < exponents.size(); ++k) {
            parts.residual += refrigerant.moleFractions()[i] * scaling->n.at(k) * std::exp(exponents[k] * lnScaled);
        }
    }
    return parts;
}

/// Wilke's rule: the weight of each component in a dilute-gas property.
PerComponent wilkeWeights(const Surface& surface, const PerComponent& viscosities) {
    const PerComponent& x = surface.refrigerant().moleFractions();
    PerComponent weights{};
    for (std::size_t i = 0; i < surface.size(); ++i) {
        double sum = 0;
        for (std::size_t j = 0; j < surface.size(); ++j) {
            const double massRatio = surface.molarMasses()[i] / surface.molarMasses()[j];
            const double root = 1 + std::sqrt(viscosities[i] / viscosities[j] / std::sqrt(massRatio));
            sum += x[j] * root * root / std::sqrt(8 * (1 + massRatio));
        }
        weights[i] = x[i] / sum;
    }
    return weights;
}

double weighted(const PerComponent& weights, const PerComponent& values) {
    double sum = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        sum += weights[i] * values[i];
    }
    return sum;
}

double criticalEnhancement(const Surface& surface, const PhasePoint& point, double viscosity, double cp, double cv) {
    const Refrigerant& refrigerant = surface.refrigerant();
    CriticalEnhancement mean;
    double criticalPressure = 0;
    double criticalDensity = 0;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        const Substance& substance = refrigerant.component(i);
        const double x = refrigerant.moleFractions()[i];
        mean.xi0 += x * substance.enhancement.xi0;
        mean.gamma += x * substance.enhancement.gamma;
        mean.qD += x * substance.enhancement.qD;
        mean.referenceTemperature += x * substance.enhancement.referenceTemperature;
        criticalPressure += x * substance.criticalPressure.value_or(0);
        criticalDensity += x * substance.criticalDensity.value_or(0);
    }
    const Residual hot =
        surface.model().residual(mean.referenceTemperature, point.density, refrigerant.moleFractions());
    const double susceptibility = criticalPressure * point.density / (criticalDensity * criticalDensity) *
                                  (1 / point.residual.stiffness() - 1 / hot.stiffness()) /
                                  (surface.gasConstant() * point.temperature);
    if (susceptibility <= 0) {
        return 0;
    }
    const double length = mean.xi0 * std::pow(susceptibility / mean.gamma, 0.63 / 1.239);
    const double y = mean.qD * length;
    const double kappa = cv / cp;
    const double crossover = (1 - kappa) * std::atan(y) + kappa * y +
                             std::expm1(-1 / (1 / y + std::pow(y * criticalDensity / point.density, 2) / 3));
    return 1.02 * point.density * refrigerant.molarMass() * cp * boltzmann * point.temperature /
           (3 * std::numbers::pi * std::numbers::pi * viscosity * length) * crossover;
}

bool keepIfSound(Property property, double value, Properties& properties) {
    if (value > 0 && std::isfinite(value)) {
        properties[property] = value;
        return true;
    }
    properties.notes.push_back(Message::tr("%1: the estimate breaks down at this state.", about(property).name));
    return false;
}

} // namespace

Message transportCaveat() {
    return Message::tr("Viscosity, conductivity, Prandtl number and surface tension are estimates: usually within 10 "
                       "%, at times 20 % or more.");
}

void addTransport(const Surface& surface, const PhasePoint& point, Properties& properties) {
    static const std::vector<double> viscosityExponents{1.8, 2.4, 2.8};
    static const std::vector<double> conductivityExponents{1, 1.5, 2, 2.5};
    const Refrigerant& refrigerant = surface.refrigerant();
    const double entropy = std::max(point.residual.value + point.residual.byT, 1e-100);
    const double scale = std::pow(point.density * avogadroConstant / entropy, 2.0 / 3);
    const double molecularMass = refrigerant.molarMass() / avogadroConstant;
    const double thermalEnergy = boltzmann * point.temperature;

    const auto flow = scaledParts(refrigerant, &Substance::viscosity, viscosityExponents, P::Viscosity,
                                  point.temperature, entropy, properties.notes);
    if (!flow) {
        return;
    }
    const PerComponent weights = wilkeWeights(surface, flow->dilute);
    const double viscosity =
        weighted(weights, flow->dilute) + scale * std::sqrt(molecularMass * thermalEnergy) * std::expm1(flow->residual);
    if (!keepIfSound(P::Viscosity, viscosity, properties)) {
        return;
    }
    const auto heat = scaledParts(refrigerant, &Substance::conductivity, conductivityExponents, P::Conductivity,
                                  point.temperature, entropy, properties.notes);
    if (!heat) {
        return;
    }
    const double cp = properties[P::IsobaricHeatCapacity].value_or(NAN);
    const double conductivity =
        weighted(weights, heat->dilute) +
        boltzmann * scale * std::sqrt(thermalEnergy / molecularMass) * heat->residual +
        criticalEnhancement(surface, point, viscosity, cp, properties[P::IsochoricHeatCapacity].value_or(NAN));
    if (keepIfSound(P::Conductivity, conductivity, properties)) {
        keepIfSound(P::Prandtl, viscosity * cp / conductivity, properties);
    }
}

void addSurfaceTension(const Refrigerant& refrigerant, double temperature, Properties& properties) {
    const std::optional<SurfaceTension>& constants = refrigerant.component(0).surfaceTension;
    if (!refrigerant.isPure() || !constants) {
        properties.notes.push_back(
            Message::tr("%1: there are no constants for %2.", about(P::SurfaceTension).name, refrigerant.name()));
        return;
    }
    double sum = 0;
    for (const auto& [factor, exponent] : constants->terms) {
        sum += factor * std::pow(std::max(0.0, 1 - temperature / constants->criticalTemperature), exponent);
    }
    keepIfSound(P::SurfaceTension, sum, properties);
}

} // namespace dewline
