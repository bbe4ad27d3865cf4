#include "engine/transport/critical_enhancement.h"

#include <cmath>
#include <numbers>

namespace dewline {

void CrossoverConstants::add(const CrossoverConstants& other, double weight) {
    using Own = CrossoverConstants;
    for (const auto member :
         {&Own::amplitude, &Own::susceptibilityExponent, &Own::lengthAmplitude, &Own::susceptibilityAmplitude,
          &Own::cutOffLength, &Own::referenceTemperature, &Own::criticalPressure, &Own::criticalDensity}) {
        this->*member += weight * other.*member;
    }
}

double criticalEnhancement(const CrossoverConstants& constants, const PhaseConditions& phase, double viscosity) {
    constexpr double lengthExponent = 0.63; // ν, the same for every fluid
    const Residual hot =
        phase.model.residual(constants.referenceTemperature, phase.density, phase.refrigerant.moleFractions());
    const double susceptibility = constants.criticalPressure * phase.density / std::pow(constants.criticalDensity, 2) *
                                  (1 / phase.residual.stiffness() - 1 / hot.stiffness()) /
                                  (phase.model.gasConstant() * phase.temperature);
    if (susceptibility <= 0) {
        return std::isnan(phase.heatCapacity) ? NAN : 0;
    }
    const double length = constants.lengthAmplitude * std::pow(susceptibility / constants.susceptibilityAmplitude,
                                                               lengthExponent / constants.susceptibilityExponent);
    const double y = length / constants.cutOffLength;
    const double kappa = phase.isochoricHeatCapacity / phase.heatCapacity;
    const double crossover = (1 - kappa) * std::atan(y) + kappa * y +
                             std::expm1(-1 / (1 / y + std::pow(y * constants.criticalDensity / phase.density, 2) / 3));
    return constants.amplitude * phase.density * phase.heatCapacity * boltzmannConstant * phase.temperature /
           (3 * std::numbers::pi * std::numbers::pi * viscosity * length) * crossover;
}

} // namespace dewline
