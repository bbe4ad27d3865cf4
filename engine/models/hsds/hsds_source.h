#pragma once

#include "engine/models/hsds/hsds_equation.h"
#include "engine/models/one_phase/one_phase_source.h"

namespace dewline {

/// Liquid density by HSDS, with the Padé vapour pressure.
class HsdsSource final : public OnePhaseSource {
public:
    /// The universal correlation. Throws unless every component is a halocarbon.
    HsdsSource(const Refrigerant& refrigerant, Provenance provenance);
    /// An equation fitted to one fluid. Its vapour pressure is the reference model's, if there is one.
    HsdsSource(const Refrigerant& refrigerant, Provenance provenance, HsdsEquation equation, Limits limits,
               FluidPointer reference);

    static Message coverage();
    [[nodiscard]] std::optional<double> vapourPressure(double temperature) const override;
    [[nodiscard]] const HsdsEquation& equation() const { return _equation; }
    [[nodiscard]] const CriticalConstants& constants() const { return _constants; }
    /// The paper's Padé form, where others take the reference model's.
    [[nodiscard]] bool hasOwnVapourPressure() const override { return !_reference; }

private:
    [[nodiscard]] Properties phaseAt(double temperature, double pressure, bool liquid) const override;
    [[nodiscard]] double pressureAt(double temperature, double density) const override;

    CriticalConstants _constants;
    HsdsEquation _equation;
    bool _isUniversal;
    FluidPointer _reference;
};

/// Whether a chemical formula holds both carbon and a halogen.
bool isHalocarbon(std::string_view formula);

} // namespace dewline
