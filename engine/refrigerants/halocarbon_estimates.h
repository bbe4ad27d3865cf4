#pragma once

namespace dewline {

// The universal correlations of Fialho and Nieto de Castro (2000), which fill in what is not known of a halocarbon.

/// The critical compressibility factor, from the molar mass in kg/mol.
double estimatedCriticalCompressibility(double molarMass);

/// The vapour pressure below the critical temperature, by their Padé form.
double padeVapourPressure(double temperature, double criticalTemperature, double criticalPressure);

/// The acentric factor that follows from padeVapourPressure: 0.269.
double padeAcentricFactor();

} // namespace dewline
