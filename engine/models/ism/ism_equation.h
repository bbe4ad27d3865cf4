#pragma once

#include "engine/numerics/roots.h"
#include "engine/refrigerants/substance.h"

namespace dewline {

/// The Ihm–Song–Mason equation, scaled by the liquid density and latent heat at the normal boiling point. Molar SI.
struct IsmEquation {
    BoilingData boiling;
    double lambda = 0;

    /// With the λ at which the liquid has its given density at the normal boiling point.
    static IsmEquation solved(const BoilingData& boiling);

    /// The pressure, and its derivative with respect to ln ρ.
    [[nodiscard]] ValueAndSlope pressure(double temperature, double density) const;
    /// The liquid or the gas root, if the equation has it.
    [[nodiscard]] std::optional<double> density(double temperature, double pressure, bool liquid) const;
};

} // namespace dewline
