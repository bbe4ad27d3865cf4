#pragma once

#include "engine/models/ism/ism_equation.h"
#include "engine/models/one_phase/one_phase_source.h"

namespace dewline {

/// Liquid and gas density by ISM. Its own phase equilibrium is useless, so the vapour pressure is the reference
/// model's, else the Padé form's, else Clausius and Clapeyron's through the boiling point.
class IsmSource final : public OnePhaseSource {
public:
    IsmSource(const Refrigerant& refrigerant, Provenance provenance, IsmEquation equation, Limits limits,
              FluidPointer reference);

    static Message coverage();
    [[nodiscard]] std::optional<double> vapourPressure(double temperature) const override;
    [[nodiscard]] const IsmEquation& equation() const { return _equation; }
    [[nodiscard]] double criticalTemperature() const { return _criticalTemperature; }

private:
    [[nodiscard]] Properties phaseAt(double temperature, double pressure, bool liquid) const override;
    [[nodiscard]] double pressureAt(double temperature, double density) const override;

    IsmEquation _equation;
    FluidPointer _reference;
    double _criticalTemperature;
};

/// A row of the paper's Table 1.
struct IsmPaperRow {
    double temperature = 0, massDensity = 0, latentHeatOverR = 0;
};
/// Null unless the substance is one of the paper's seven.
const IsmPaperRow* ismPaperRow(const Substance& substance);

/// The paper's, else the user's, else the reference model's. Throws if there are none.
BoilingData boilingDataOf(const Substance& substance, const FluidPointer& reference);

} // namespace dewline
