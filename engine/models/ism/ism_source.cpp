#include "engine/models/ism/ism_source.h"

#include "engine/refrigerants/halocarbon_estimates.h"
#include "engine/registry/paper_table.h"

namespace dewline {

const IsmPaperRow* ismPaperRow(const Substance& substance) {
    static const PaperTable<IsmPaperRow> table("ism", [](const JsonReader& row) {
        return IsmPaperRow{row["T_boiling"].number(), row["rho_boiling"].number(), row["latent_over_R"].number()};
    });
    return table.find(substance);
}

BoilingData boilingDataOf(const Substance& substance, const FluidPointer& reference) {
    if (const auto* row = ismPaperRow(substance)) {
        return {row->temperature, row->massDensity / substance.molarMass, row->latentHeatOverR * universalGasConstant};
    }
    if (substance.boiling) {
        return *substance.boiling;
    }
    if (!reference) {
        throw Error(Cause::NotCovered,
                    Message::tr("ISM needs the normal boiling point with its liquid density and latent heat, which are "
                                "not known for %1.",
                                substance.name),
                    "model");
    }
    const std::optional<State> liquid = reference->tryFlash(givenP(standardAtmosphere), givenQ(0));
    if (!liquid) {
        throw Error(Cause::NotCovered,
                    Message::tr("ISM needs a normal boiling point, and %1 has none in its range.", substance.name),
                    "model");
    }
    const double latentHeat = reference->flash(givenP(standardAtmosphere), givenQ(1)).enthalpy - liquid->enthalpy;
    return {liquid->temperature, liquid->density / substance.molarMass, latentHeat * substance.molarMass};
}

Message IsmSource::coverage() {
    return Message::tr("liquid and gas density");
}

IsmSource::IsmSource(const Refrigerant& refrigerant, Provenance provenance, IsmEquation equation, Limits limits,
                     FluidPointer reference)
    : OnePhaseSource(refrigerant, std::move(provenance), coverage(), {limits}), _equation(equation),
      _reference(std::move(reference)),
      // Guldberg's rule stands in for an unknown critical temperature.
      _criticalTemperature(refrigerant.component(0).criticalTemperature.value_or(1.5 * equation.boiling.temperature)) {}

std::optional<double> IsmSource::vapourPressure(double temperature) const {
    if (_reference || temperature >= _criticalTemperature) {
        return vapourPressureOf(_reference, temperature);
    }
    const Substance& substance = refrigerant().component(0);
    if (substance.criticalTemperature && substance.criticalPressure) {
        return padeVapourPressure(temperature, _criticalTemperature, *substance.criticalPressure);
    }
    const BoilingData& boiling = _equation.boiling;
    return standardAtmosphere *
           std::exp(boiling.latentHeat / universalGasConstant * (1 / boiling.temperature - 1 / temperature));
}

double IsmSource::pressureAt(double temperature, double density) const {
    return _equation.pressure(temperature, density / refrigerant().molarMass()).value;
}

Properties IsmSource::phaseAt(double temperature, double pressure, bool liquid) const {
    std::optional<double> density = _equation.density(temperature, pressure, liquid);
    if (!density && temperature > _criticalTemperature) { // there the two are one phase
        density = _equation.density(temperature, pressure, true);
    }
    if (!density) {
        throw Error(Cause::OutOfRange,
                    liquid ? Message::tr("The ISM equation of %1 has no liquid at %2 and %3; try a lower temperature.",
                                         refrigerant().name(), kelvin(temperature), pascal(pressure))
                           : Message::tr("The ISM equation of %1 has no gas at %2 and %3; try a lower pressure.",
                                         refrigerant().name(), kelvin(temperature), pascal(pressure)),
                    "T");
    }
    Properties result = volumetric(temperature, pressure, *density * refrigerant().molarMass(), liquid);
    if (temperature > _criticalTemperature &&
        pressure > refrigerant().component(0).criticalPressure.value_or(HUGE_VAL)) {
        result.phase = Phase::Supercritical;
    }
    if (temperature > 0.85 * _criticalTemperature) {
        result.warnings.push_back(
            Message::tr("Above %1, ISM can be 15 % off in density, or more.", kelvin(0.85 * _criticalTemperature)));
    }
    if (!_reference) {
        result.warnings.push_back(Message::tr("The vapour pressure that tells liquid from gas is only an estimate."));
    }
    return result;
}

} // namespace dewline
