#include "engine/transport/entropy_scaling.h"

#include "engine/numerics/least_squares.h"
#include "engine/transport/critical_enhancement.h"
#include "engine/transport/wilke.h"

#include <cmath>
#include <span>

namespace dewline {
namespace {

constexpr std::array viscosityExponents{1.8, 2.4, 2.8};
constexpr std::array conductivityExponents{1.0, 1.5, 2.0, 2.5};

struct ScaledParts {
    PerComponent dilute{};
    double residual = 0;
    Message whyNone = {}; ///< Empty if the parts are whole.
};

ScaledParts scaledParts(const PhaseConditions& phase, std::optional<EntropyScaling> Substance::*constants,
                        std::span<const double> exponents, double entropy) {
    ScaledParts parts;
    for (std::size_t i = 0; i < phase.refrigerant.size(); ++i) {
        const Substance& substance = phase.refrigerant.component(i);
        const std::optional<EntropyScaling>& scaling = substance.*constants;
        if (!scaling) {
            return {.whyNone = Message::tr("there are no constants for %1 at this state.", substance.name)};
        }
        parts.dilute[i] = polynomial(scaling->dilute, phase.temperature);
        if (parts.dilute[i] <= 0) {
            return {.whyNone = Message::tr("the constants of %1 do not reach this temperature.", substance.name)};
        }
        const double lnScaled = std::log(entropy / scaling->xi);
        for (std::size_t k = 0; k < exponents.size(); ++k) {
            parts.residual +=
                phase.refrigerant.moleFractions()[i] * scaling->n.at(k) * std::exp(exponents[k] * lnScaled);
        }
    }
    return parts;
}

/// This model averages the cut-off's wave number, where the blend rule averages its length.
CrossoverConstants meanCrossover(const Refrigerant& refrigerant) {
    CrossoverConstants mean;
    double waveNumber = 0;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        const Substance& substance = refrigerant.component(i);
        const CriticalEnhancement& own = substance.enhancement;
        mean.add({1.02, 1.239, own.xi0, own.gamma, 0, own.referenceTemperature, substance.criticalPressure.value(),
                  substance.criticalDensity.value()},
                 refrigerant.moleFractions()[i]);
        waveNumber += refrigerant.moleFractions()[i] * own.qD;
    }
    mean.cutOffLength = 1 / waveNumber;
    return mean;
}

} // namespace

ScaledEstimates byEntropyScaling(const PhaseConditions& phase) {
    constexpr double leastEntropy = 1e-100; // rounding can leave a vacuum's residual entropy at or below zero
    const double entropy = std::max(phase.residual.value + phase.residual.byT, leastEntropy);
    const double scale = std::pow(phase.density * avogadroConstant / entropy, 2.0 / 3);
    const double molecularMass = phase.refrigerant.molarMass() / avogadroConstant;
    const double thermalEnergy = boltzmannConstant * phase.temperature;

    const ScaledParts flow = scaledParts(phase, &Substance::viscosity, viscosityExponents, entropy);
    if (!flow.whyNone.empty()) {
        return {flow.whyNone, flow.whyNone};
    }
    constexpr double liquidEntropy = 2;                  // over R; a critical point has about 0.8
    if (entropy > liquidEntropy && flow.residual <= 0) { // a liquid would be thinner than its gas, as R744A's is
        const Message reason = Message::tr("the estimate breaks down at this state.");
        return {reason, reason};
    }
    const WilkeMean gasMean(phase.refrigerant, flow.dilute);
    const double viscosity =
        gasMean(flow.dilute) + scale * std::sqrt(molecularMass * thermalEnergy) * std::expm1(flow.residual);
    const ScaledParts heat = scaledParts(phase, &Substance::conductivity, conductivityExponents, entropy);
    if (!heat.whyNone.empty()) {
        return {viscosity, heat.whyNone};
    }
    return {viscosity, gasMean(heat.dilute) +
                           boltzmannConstant * scale * std::sqrt(thermalEnergy / molecularMass) * heat.residual +
                           criticalEnhancement(meanCrossover(phase.refrigerant), phase, viscosity)};
}

} // namespace dewline
