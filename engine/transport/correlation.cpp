#include "engine/transport/correlation.h"

#include "engine/core/embedded.h"
#include "engine/core/memo.h"
#include "engine/numerics/least_squares.h"
#include "engine/refrigerants/catalogue.h"

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

std::string pathOf(const std::string& name) {
    return "correlations/" + name + ".json";
}

CrossoverConstants readCrossover(const JsonReader& json) {
    return {json["R0"].number(),         json["gamma"].number(), json["xi0"].number(), json["Gamma"].number(),
            json["qD_inverse"].number(), json["T_ref"].number(), json["pc"].number(),  json["rhoc"].number()};
}

} // namespace

const Correlation& Correlation::inFile(const std::string& name) {
    static Memo<std::string, Correlation> files;
    return files.get(name, [&] { return Correlation(JsonReader::embedded(pathOf(name))); });
}

const Correlation* Correlation::of(const Substance& substance) {
    return !substance.userDefined && embeddedFile(pathOf(substance.name)) ? &inFile(substance.name) : nullptr;
}

Correlation::Terms Correlation::readTerms(const JsonReader& json) {
    return {{json["source"].text(), json.optionalNumber("percent_from_nist")},
            Formula(json["dilute"].items()),
            Formula(json.optionalItems("residual")),
            Formula(json.optionalItems("peak")),
            json.has("psi") ? json["psi"].numbers() : std::vector<double>()};
}

Correlation::Correlation(const JsonReader& json)
    : Correlation(json, *Catalogue::builtIn().substance(json["fluid"].text())) {}

Correlation::Correlation(const JsonReader& json, const Substance& substance)
    : _molarMass(substance.molarMass), _gasConstant(substance.equation.value().gasConstant),
      _idealGas(substance.heatCapacity.value()), _viscosity(readTerms(json["viscosity"])),
      _conductivity(readTerms(json["conductivity"])) {
    if (json.has("range")) { // a file without one only lends its residual terms
        const JsonReader range = json["range"];
        _range = {range["T_min"].number(), range["T_max"].number(), range["p_max"].number()};
        _crossover = readCrossover(json["conductivity"]["critical"]);
    }
    if (json.has("ecs")) {
        const JsonReader ecs = json["ecs"];
        const std::vector<double> temperatures = ecs["T_range"].numbers(2);
        _borrowing = {&inFile(ecs["reference"].text()),
                      ecs["T"].number(),
                      ecs["D"].number(),
                      {temperatures[0], temperatures[1]},
                      ecs["D_max"].number(),
                      PowerSeries(ecs["ln_f"]),
                      PowerSeries(ecs["ln_h"])};
    }
}

bool Correlation::covers(double temperature, double pressure) const {
    constexpr double rounding = 1 + 1e-7; // a state at a limit stays inside it after a flash
    return temperature * rounding >= _range.lowestTemperature && temperature <= _range.highestTemperature * rounding &&
           pressure <= _range.highestPressure * rounding;
}

DiluteGas Correlation::diluteGas(double temperature) const {
    DiluteGas gas{std::log(temperature)};
    gas.internalHeatCapacity = _idealGas.at(temperature, gas.lnTemperature).heatCapacity / _gasConstant - 2.5;
    constexpr double anyDensity = 1;
    gas.viscosity = _viscosity.dilute(gas, anyDensity);
    gas.conductivity = _conductivity.dilute(gas, anyDensity);
    return gas;
}

ViscosityAndConductivity Correlation::residual(const DiluteGas& gas, double density) const {
    const double massDensity = density * _molarMass;
    ViscosityAndConductivity result{_viscosity.residual(gas, massDensity), _conductivity.residual(gas, massDensity)};
    if (!_borrowing) {
        return result;
    }
    const Correlation& reference = *_borrowing->reference;
    const double temperature = std::exp(gas.lnTemperature);
    const double lnTheta = std::log(
        std::clamp(temperature, _borrowing->temperatures.low, _borrowing->temperatures.high) / _borrowing->temperature);
    const double delta = std::min(massDensity, _borrowing->highestMassDensity) / _borrowing->massDensity;
    const double f = std::exp(_borrowing->lnF({lnTheta, std::log(delta)}));
    const double h = std::exp(_borrowing->lnH({lnTheta, std::log(delta)}));
    const DiluteGas referenceGas = reference.diluteGas(temperature / f);
    const auto borrowed = [&](const Terms& own, const Terms& lent, double massRatio) {
        const double corresponding = density * h * polynomial(own.densityFactor, delta) * reference._molarMass;
        return lent.residual(referenceGas, corresponding) * std::sqrt(f * massRatio) / std::cbrt(h * h);
    };
    if (!_viscosity.densityFactor.empty()) {
        result.viscosity = borrowed(_viscosity, reference._viscosity, _molarMass / reference._molarMass);
    }
    if (!_conductivity.densityFactor.empty()) {
        result.conductivity = borrowed(_conductivity, reference._conductivity, reference._molarMass / _molarMass);
    }
    return result;
}

ViscosityAndConductivity Correlation::at(const PhaseConditions& phase) const {
    const DiluteGas gas = diluteGas(phase.temperature);
    const ViscosityAndConductivity dense = residual(gas, phase.density);
    const double massDensity = phase.density * _molarMass;
    const double viscosity = gas.viscosity + dense.viscosity + _viscosity.peak(gas, massDensity);
    const double peak = _conductivity.peak.empty() ? criticalEnhancement(_crossover, phase, viscosity)
                                                   : _conductivity.peak(gas, massDensity);
    return {viscosity, gas.conductivity + dense.conductivity + peak};
}

} // namespace dewline
