#include "engine/models/hsds/hsds_source.h"

#include "engine/refrigerants/halocarbon_estimates.h"

#include <set>

namespace dewline {
namespace {

constexpr Interval trustedReducedTemperatures{0.46, 0.9};
constexpr double highestReducedTemperature = 0.95;
constexpr double highestFittedPressure = 20e6;

Provenance withUniversalWarnings(const Refrigerant& refrigerant, Provenance provenance) {
    for (const SubstancePointer& substance : refrigerant.components()) {
        if (!substance->formula.empty() && !isHalocarbon(substance->formula)) {
            throw Error(Cause::NotCovered,
                        Message::tr("HSDS is only for fluids that hold both carbon and a halogen, which %1 does not.",
                                    substance->name),
                        "model");
        }
        const bool inPaper =
            hsdsPaperRow(*substance) != nullptr || (substance->name == "R134a" && !substance->userDefined);
        if (!inPaper) {
            provenance.warnings.push_back(Message::tr(
                "%1 is not among the halocarbons that HSDS was tested on; such fluids can be 14 % off in density.",
                substance->name));
        }
    }
    if (!refrigerant.isPure()) {
        provenance.warnings.push_back(Message::tr(
            "The vapour pressure of a blend is rough: it is the Padé form with pseudo-critical constants."));
    }
    return provenance;
}

Limits universalLimits(const Refrigerant& refrigerant) {
    const Limits limits = refrigerant.limits();
    return {limits.lowestTemperature, highestReducedTemperature * hsdsConstants(refrigerant).temperature,
            Limits::extrapolation * std::max(limits.highestPressure, highestFittedPressure)};
}

} // namespace

bool isHalocarbon(std::string_view formula) {
    std::set<std::string_view> elements;
    for (std::size_t i = 0; i < formula.size(); ++i) {
        const bool twoLetters = i + 1 < formula.size() && formula[i + 1] >= 'a' && formula[i + 1] <= 'z';
        elements.insert(formula.substr(i, twoLetters ? 2 : 1));
    }
    return elements.contains("C") &&
           (elements.contains("F") || elements.contains("Cl") || elements.contains("Br") || elements.contains("I"));
}

Message HsdsSource::coverage() {
    return Message::tr("liquid density and vapour pressure");
}

HsdsSource::HsdsSource(const Refrigerant& refrigerant, Provenance provenance)
    : OnePhaseSource(refrigerant, withUniversalWarnings(refrigerant, std::move(provenance)), coverage(),
                     {universalLimits(refrigerant), false}),
      _constants(hsdsConstants(refrigerant)), _equation(HsdsEquation::universal(_constants)), _isUniversal(true) {}

HsdsSource::HsdsSource(const Refrigerant& refrigerant, Provenance provenance, HsdsEquation equation, Limits limits,
                       FluidPointer reference)
    : OnePhaseSource(refrigerant, std::move(provenance), coverage(), {limits}), _constants(hsdsConstants(refrigerant)),
      _equation(std::move(equation)), _isUniversal(false), _reference(std::move(reference)) {
    _constants.molarMass = refrigerant.molarMass();
}

std::optional<double> HsdsSource::vapourPressure(double temperature) const {
    if (_reference || temperature >= _constants.temperature) {
        return vapourPressureOf(_reference, temperature);
    }
    return padeVapourPressure(temperature, _constants.temperature, _constants.pressure);
}

double HsdsSource::pressureAt(double temperature, double density) const {
    return _equation.pressure(temperature, density / _constants.molarMass).value;
}

Properties HsdsSource::phaseAt(double temperature, double pressure, bool liquid) const {
    const std::optional<double> density = liquid ? _equation.density(temperature, pressure) : std::nullopt;
    if (!density) {
        refuseAsUncovered();
    }
    Properties result = volumetric(temperature, pressure, *density * _constants.molarMass, true);
    if (_isUniversal && !trustedReducedTemperatures.contains(temperature / _constants.temperature)) {
        result.warnings.push_back(Message::tr("HSDS is less accurate outside %1 to %2.",
                                              kelvin(trustedReducedTemperatures.low * _constants.temperature),
                                              kelvin(trustedReducedTemperatures.high * _constants.temperature)));
    }
    if (_isUniversal && pressure > highestFittedPressure) {
        result.warnings.push_back(Message::tr("HSDS is extrapolated above %1.", pascal(highestFittedPressure)));
    }
    return result;
}

} // namespace dewline
