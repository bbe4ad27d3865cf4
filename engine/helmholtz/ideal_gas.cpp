#include "engine/helmholtz/ideal_gas.h"

#include <algorithm>
#include <cmath>

namespace dewline {

IdealGas::IdealGas(const Refrigerant& refrigerant) {
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        const Substance& substance = refrigerant.component(i);
        if (!substance.heatCapacity) {
            throw Error(Cause::NotCovered,
                        Message::tr("This model needs the ideal-gas heat capacity cp0, which is not known for %1.",
                                    substance.name));
        }
        add(*substance.heatCapacity, refrigerant.moleFractions()[i]);
    }
}

IdealGas::IdealGas(const HeatCapacity& heatCapacity) {
    add(heatCapacity, 1);
}

void IdealGas::add(const HeatCapacity& heatCapacity, double weight) {
    for (const HeatCapacity::Power& power : heatCapacity.powers) {
        auto same = std::find_if(_powers.begin(), _powers.end(),
                                 [&](const auto& other) { return other.exponent == power.exponent; });
        if (same == _powers.end()) {
            same = _powers.insert(same, {0, power.exponent});
        }
        same->coefficient += weight * power.coefficient;
    }
    for (const HeatCapacity::Einstein& term : heatCapacity.einsteins) {
        if (_einsteins.empty() || _einsteins.back().count == kernels::lanes) {
            _einsteins.emplace_back().temperature.fill(term.temperature); // unused lanes must stay finite
        }
        kernels::EinsteinPack& pack = _einsteins.back();
        pack.coefficient[pack.count] = weight * term.coefficient;
        pack.temperature[pack.count++] = term.temperature;
    }
}

kernels::Caloric IdealGas::at(double temperature, double lnTemperature) const {
    kernels::Caloric sum;
    if (!_einsteins.empty()) {
        sum = _kernels->sumEinsteinTerms(_einsteins.data(), _einsteins.size(), temperature);
    }
    for (const auto& [coefficient, exponent] : _powers) {
        const double term = exponent == 0 ? coefficient : coefficient * std::exp(exponent * lnTemperature);
        sum.heatCapacity += term;
        sum.enthalpy += term * temperature / (exponent + 1);
        sum.entropy += exponent == 0 ? term * lnTemperature : term / exponent;
    }
    return sum;
}

} // namespace dewline
