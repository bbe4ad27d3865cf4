#include "engine/refrigerants/halocarbon_estimates.h"

#include <cmath>

namespace dewline {

double estimatedCriticalCompressibility(double molarMass) {
    return 0.317 - 0.00341 / molarMass - 0.138 * molarMass;
}

double padeVapourPressure(double temperature, double criticalTemperature, double criticalPressure) {
    const auto [a1, a2, a3, a4, a5] = padeCoefficients;
    const double tau = 1 - temperature / criticalTemperature;
    return criticalPressure * std::exp(tau * (a1 + a2 * tau) / (a3 + tau * (a4 + a5 * tau)));
}

double padeAcentricFactor() {
    return -1 - std::log10(padeVapourPressure(0.7, 1, 1));
}

} // namespace dewline
