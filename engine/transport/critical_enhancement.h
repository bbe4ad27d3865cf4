#pragma once

#include "engine/transport/phase_conditions.h"

namespace dewline {

/// The constants of Olchowy and Sengers' simplified crossover model (Int. J. Thermophys. 10, 1989, 417). Molar SI.
struct CrossoverConstants {
    double amplitude = 0;               ///< R0
    double susceptibilityExponent = 0;  ///< γ
    double lengthAmplitude = 0;         ///< ξ0
    double susceptibilityAmplitude = 0; ///< Γ
    double cutOffLength = 0;            ///< 1/qD
    double referenceTemperature = 0;    ///< So hot that nothing is left of the enhancement.
    double criticalPressure = 0, criticalDensity = 0;

    /// For mole-fraction means.
    void add(const CrossoverConstants& other, double weight);
};

/// What density fluctuations add to the conductivity near a critical point, in W/(m K). It is zero far from there.
double criticalEnhancement(const CrossoverConstants& constants, const PhaseConditions& phase, double viscosity);

} // namespace dewline
