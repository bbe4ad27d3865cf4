#include "engine/transport/wilke.h"

#include <cmath>
#include <numeric>

namespace dewline {

WilkeMean::WilkeMean(const Refrigerant& refrigerant, const PerComponent& viscosities) {
    const PerComponent& x = refrigerant.moleFractions();
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        double sum = 0;
        for (std::size_t j = 0; j < refrigerant.size(); ++j) {
            const double massRatio = refrigerant.component(i).molarMass / refrigerant.component(j).molarMass;
            const double root = 1 + std::sqrt(viscosities[i] / viscosities[j] / std::sqrt(massRatio));
            sum += x[j] * root * root / std::sqrt(8 * (1 + massRatio));
        }
        _weights[i] = x[i] / sum;
    }
}

double WilkeMean::operator()(const PerComponent& values) const {
    return std::inner_product(_weights.begin(), _weights.end(), values.begin(), 0.0);
}

} // namespace dewline
