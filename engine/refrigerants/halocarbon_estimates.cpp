#include "engine/refrigerants/halocarbon_estimates.h"

#include <cmath>

namespace dewline {

double estimatedCriticalCompressibility(double molarMass) {
    return 0.317 - 0.00341 / molarMass - 0.138 * molarMass;
}

double padeVapourPressure(double temperature, double criticalTemperature, double criticalPressure) {
    const double tau = 1 - temperature / criticalTemperature;
    return criticalPressure * std::exp(tau * (-94.8179 - 135.342 * tau) / (13.1306 + tau * (11.4013 - 29.4039 * tau)));
}

double padeAcentricFactor() {
    return -1 - std::log10(padeVapourPressure(0.7, 1, 1));
}

} // namespace dewline
