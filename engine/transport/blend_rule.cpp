#include "engine/transport/blend_rule.h"

#include "engine/transport/wilke.h"

#include <algorithm>
#include <cmath>

namespace dewline {

std::vector<std::string> componentsNeverChecked(const Refrigerant& blend) {
    std::vector<std::string> names;
    for (const SubstancePointer& substance : blend.components()) {
        // By ASHRAE 34's numbering: an olefin has four digits, an inorganic fluid is R7xx, an ether has an E.
        const std::string& name = substance->name;
        const auto digits = std::ranges::count_if(name, [](char c) { return c >= '0' && c <= '9'; });
        if (digits > 3 || name.starts_with("R7") || name.starts_with("RE") || name == "R13I1") {
            names.push_back(name);
        }
    }
    return names;
}

bool blendRuleCovers(const ReducingState& reducing, double temperature, double pressure) {
    // Beyond these, some components' correlations are asked far outside their own ranges.
    constexpr double lowestReducedTemperature = 0.55;
    constexpr double highestPressure = 20e6 * (1 + 1e-7); // 20 MPa stays inside after a flash's rounding
    return temperature >= lowestReducedTemperature * reducing.temperature && pressure <= highestPressure;
}

ViscosityAndConductivity byBlendRule(const std::vector<const Correlation*>& components, const ReducingState& reducing,
                                     const PhaseConditions& phase) {
    const Refrigerant& blend = phase.refrigerant;
    PerComponent gasViscosities{};
    PerComponent gasConductivities{};
    double lnViscosityScale = 0;
    double lnWholeViscosity = 0;
    double lnGasViscosity = 0;
    double denseConductivity = 0;
    double squaredMass = 0;
    CrossoverConstants crossover;
    for (std::size_t i = 0; i < blend.size(); ++i) {
        const Correlation& correlation = *components[i];
        const double x = blend.moleFractions()[i];
        const double molarMass = blend.component(i).molarMass;
        const ReferenceEquation& own = blend.component(i).equation.value();
        const double temperatureRatio = reducing.temperature / own.reducingTemperature;
        const double volumeRatio = reducing.volume * own.reducingDensity;
        const double scale = std::sqrt(temperatureRatio) / std::cbrt(volumeRatio * volumeRatio);

        const DiluteGas gas = correlation.diluteGas(phase.temperature);
        gasViscosities[i] = gas.viscosity;
        gasConductivities[i] = gas.conductivity;

        const DiluteGas corresponding = correlation.diluteGas(phase.temperature / temperatureRatio);
        const ViscosityAndConductivity dense = correlation.residual(corresponding, phase.density * volumeRatio);
        lnViscosityScale += x * std::log(scale * std::sqrt(blend.molarMass() / molarMass));
        lnWholeViscosity += x * std::log(corresponding.viscosity + dense.viscosity);
        lnGasViscosity += x * std::log(corresponding.viscosity);
        denseConductivity += x * scale * std::sqrt(molarMass) * dense.conductivity;
        squaredMass += x * molarMass * molarMass;
        crossover.add(correlation.crossover(), x);
    }
    const WilkeMean gasMean(blend, gasViscosities);
    const double viscosity =
        gasMean(gasViscosities) + std::exp(lnViscosityScale) * (std::exp(lnWholeViscosity) - std::exp(lnGasViscosity));
    return {viscosity, gasMean(gasConductivities) + denseConductivity / std::pow(squaredMass, 0.25) +
                           criticalEnhancement(crossover, phase, viscosity)};
}

} // namespace dewline
