#pragma once

#include "engine/models/erk_bwr/vapour_equation.h"
#include "engine/models/one_phase/one_phase_source.h"

namespace dewline {

/// The state at which a vapour equation's h and s are made to take given values.
struct Tie {
    double temperature = 0, pressure = 0, enthalpy = 0, entropy = 0;
};

/// Vapour v, h and s by ERK or BWR.
class VapourSource final : public OnePhaseSource {
public:
    /// With a reference model, the tie takes that model's h and s, on its reference state.
    VapourSource(const Refrigerant& refrigerant, Provenance provenance, VapourEquation equation, Range range, Tie tie,
                 FluidPointer reference);

    static Message coverage();
    [[nodiscard]] std::optional<ReferenceState> referenceState() const override;
    [[nodiscard]] std::optional<double> vapourPressure(double temperature) const override;
    [[nodiscard]] const VapourEquation& equation() const { return _equation; }

private:
    [[nodiscard]] Properties phaseAt(double temperature, double pressure, bool liquid) const override;
    [[nodiscard]] double pressureAt(double temperature, double density) const override {
        return _equation.pressure(temperature, density);
    }
    [[nodiscard]] Message rangeAdvice() const override;

    VapourEquation _equation;
    FluidPointer _reference;
    double _enthalpyOffset = 0;
    double _entropyOffset = 0;
};

/// `tie` with the h and s of the reference model's vapour, which may be saturated there.
Tie tiedTo(const Fluid& reference, Tie tie);

} // namespace dewline
