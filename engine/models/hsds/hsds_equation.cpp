#include "engine/models/hsds/hsds_equation.h"

#include "engine/models/one_phase/density_tolerances.h"
#include "engine/numerics/roots.h"
#include "engine/refrigerants/halocarbon_estimates.h"
#include "engine/registry/paper_table.h"

namespace dewline {
namespace {

CriticalConstants ownConstants(const Substance& substance) {
    if (const CriticalConstants* row = hsdsPaperRow(substance)) {
        return *row;
    }
    if (!substance.criticalTemperature || !substance.criticalPressure || !substance.criticalDensity) {
        throw Error(Cause::NotCovered,
                    Message::tr("HSDS needs two of Tc, pc and ρc, which are not known for %1.", substance.name),
                    "model");
    }
    return {substance.molarMass, *substance.criticalTemperature, *substance.criticalPressure,
            *substance.criticalDensity};
}

} // namespace

const CriticalConstants* hsdsPaperRow(const Substance& substance) {
    static const PaperTable<CriticalConstants> table("hsds", [](const JsonReader& row) {
        const double molarMass = row["M"].number();
        return CriticalConstants{molarMass, row["Tc"].number(), row["pc"].number(), row["rhoc"].number() / molarMass};
    });
    return table.find(substance);
}

CriticalConstants hsdsConstants(const Refrigerant& refrigerant) {
    if (refrigerant.isPure()) {
        return ownConstants(refrigerant.component(0));
    }
    const PerComponent& x = refrigerant.moleFractions();
    CriticalConstants mixed;
    double volume = 0;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        const CriticalConstants one = ownConstants(refrigerant.component(i));
        mixed.molarMass += x[i] * one.molarMass;
        for (std::size_t j = 0; j < refrigerant.size(); ++j) {
            const CriticalConstants other = ownConstants(refrigerant.component(j));
            mixed.temperature += x[i] * x[j] * std::sqrt(one.temperature * other.temperature);
            volume += x[i] * x[j] * std::pow(std::cbrt(1 / one.density) + std::cbrt(1 / other.density), 3) / 8;
        }
    }
    mixed.density = 1 / volume;
    mixed.pressure =
        estimatedCriticalCompressibility(mixed.molarMass) * universalGasConstant * mixed.density * mixed.temperature;
    return mixed;
}

HsdsEquation HsdsEquation::universal(const CriticalConstants& constants) {
    static const std::array<Numbers, 3> byPowerOfTemperature{{{2.069249e5, -2.332869e6, 9.949903e6},
                                                              {-4.245370e5, 5.268112e6, -2.222515e7},
                                                              {2.194730e5, -2.991949e6, 1.251112e7}}};
    HsdsEquation result{{}, {(2.0335 - 0.01039 / constants.molarMass) / constants.density}, 1000};
    double scale = constants.pressure / (constants.density * constants.density);
    for (const Numbers& inMolarMass : byPowerOfTemperature) {
        result.a.push_back(scale * polynomial(inMolarMass, constants.molarMass));
        scale /= constants.temperature;
    }
    return result;
}

ValueAndSlope HsdsEquation::pressure(double temperature, double density) const {
    const double packing = polynomial(b, temperature) * density;
    const double attraction = polynomial(a, temperature) * density * density / (1 + packing);
    ValueAndSlope result{-attraction, -attraction * (2 - packing / (1 + packing))};
    double term = density * universalGasConstant * temperature;
    for (std::size_t i = 0; i < virials.size(); ++i, term *= packing) {
        result.value += virials.at(i) * term;
        result.slope += static_cast<double>(i + 1) * virials.at(i) * term;
    }
    return {result.value / factor, result.slope / factor};
}

// Newton's method in ln ρ, coming down from far above any liquid, so that it meets the dense root first.
std::optional<double> HsdsEquation::density(double temperature, double pressure) const {
    const double lnCovolume = std::log(polynomial(b, temperature));
    ValueAndSlope last;
    const auto excess = [&](double lnDensity) {
        last = this->pressure(temperature, std::exp(lnDensity));
        return last.slope > 0 ? ValueAndSlope{last.value - pressure, last.slope} : ValueAndSlope{-1, 0};
    };
    const Root root =
        solveRising(excess, 2.5 - lnCovolume, {-0.5 - lnCovolume, 2.5 - lnCovolume}, 0.1, onePhaseLnDensityTolerance);
    const bool found = root.found() && std::abs(last.value - pressure) < onePhaseRootReached * last.slope;
    return found ? std::optional(std::exp(root.x)) : std::nullopt;
}

} // namespace dewline
