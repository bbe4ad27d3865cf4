#include "engine/models/erk_bwr/vapour_source.h"

#include "engine/refrigerants/halocarbon_estimates.h"

namespace dewline {

Tie tiedTo(const Fluid& reference, Tie tie) {
    std::optional<State> state = reference.tryFlash(givenT(tie.temperature), givenP(tie.pressure));
    if (!state || state->phase == Phase::Liquid) {
        state = reference.flash(givenT(tie.temperature), givenQ(1));
    }
    return {state->temperature, state->pressure, state->enthalpy, state->entropy};
}

Message VapourSource::coverage() {
    return Message::tr("volume, enthalpy and entropy of vapour");
}

VapourSource::VapourSource(const Refrigerant& refrigerant, Provenance provenance, VapourEquation equation, Range range,
                           Tie tie, FluidPointer reference)
    : OnePhaseSource(refrigerant, std::move(provenance), coverage(), range), _equation(std::move(equation)),
      _reference(std::move(reference)) {
    if (_reference) {
        tie = tiedTo(*_reference, tie);
    }
    const std::optional<double> density = _equation.density(tie.temperature, tie.pressure);
    if (!density) {
        throw Error(Cause::BadInput,
                    Message::tr("These coefficients give no vapour at %1 and %2.", kelvin(tie.temperature),
                                pascal(tie.pressure)),
                    "model");
    }
    _enthalpyOffset = tie.enthalpy - _equation.enthalpy(tie.temperature, *density);
    _entropyOffset = tie.entropy - _equation.entropy(tie.temperature, *density);
    Provenance tied = this->provenance();
    tied.ties = {{Property::Enthalpy, tie.temperature, tie.enthalpy},
                 {Property::Entropy, tie.temperature, tie.entropy}};
    setProvenance(std::move(tied));
}

std::optional<ReferenceState> VapourSource::referenceState() const {
    return _reference ? _reference->referenceState() : std::nullopt;
}

Message VapourSource::rangeAdvice() const {
    return Message::tr("Fit the equation to the range that you need.");
}

std::optional<double> VapourSource::vapourPressure(double temperature) const {
    const Substance& substance = refrigerant().component(0);
    if (_reference || !substance.criticalTemperature || !substance.criticalPressure ||
        temperature >= *substance.criticalTemperature) {
        return vapourPressureOf(_reference, temperature);
    }
    // Edmister's straight line, raised a little so that an estimate does not shut out the vapour that was fitted.
    const double slope = 5.373 * (1 + substance.acentricFactor.value_or(padeAcentricFactor()));
    return 1.2 * *substance.criticalPressure * std::exp(slope * (1 - *substance.criticalTemperature / temperature));
}

Properties VapourSource::phaseAt(double temperature, double pressure, bool liquid) const {
    const std::optional<double> density = liquid ? std::nullopt : _equation.density(temperature, pressure);
    if (!density) {
        refuseAsUncovered();
    }
    Properties result = volumetric(temperature, pressure, *density, false);
    if (!_equation.heatCapacity.empty()) {
        const double enthalpy = _equation.enthalpy(temperature, *density) + _enthalpyOffset;
        result[Property::Enthalpy] = enthalpy;
        result[Property::InternalEnergy] = enthalpy - pressure / *density;
        result[Property::Entropy] = _equation.entropy(temperature, *density) + _entropyOffset;
    }
    if (!_reference) {
        result.warnings.push_back(Message::tr("The dew line of %1 is only estimated, so this state may not be vapour.",
                                              refrigerant().name()));
    }
    return result;
}

} // namespace dewline
