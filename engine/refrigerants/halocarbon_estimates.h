#pragma once

#include <array>

namespace dewline {

/// Of ln(p/pc) = τ (a1 + a2 τ)/(a3 + a4 τ + a5 τ²), with τ = 1 − T/Tc.
inline constexpr std::array padeCoefficients{-94.8179, -135.342, 13.1306, 11.4013, -29.4039};

// The universal correlations of Fialho and Nieto de Castro (2000), which fill in what is not known of a halocarbon.

/// The critical compressibility factor, from the molar mass in kg/mol.
double estimatedCriticalCompressibility(double molarMass);

/// The vapour pressure below the critical temperature, by their Padé form.
double padeVapourPressure(double temperature, double criticalTemperature, double criticalPressure);

/// The acentric factor that follows from padeVapourPressure: 0.269.
double padeAcentricFactor();

} // namespace dewline
