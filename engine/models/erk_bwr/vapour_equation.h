#pragma once

#include "engine/helmholtz/residual.h"
#include "engine/numerics/least_squares.h"

namespace dewline {

/// The extended Redlich–Kwong and Benedict–Webb–Rubin equations for vapour. SI per kilogram.
struct VapourEquation {
    enum class Kind { Erk, Bwr };
    static constexpr std::size_t mostBwrTerms = 7;
    static constexpr std::size_t mostErkTerms = 12; ///< Beyond this, double precision cannot tell the terms apart.

    Kind kind = Kind::Erk;
    double gasConstant = 0;
    double constant = 0;       ///< ERK's b, or BWR's γ.
    Numbers coefficients = {}; ///< K_i
    Numbers heatCapacity = {}; ///< The ideal gas's cp, as a polynomial in T.

    static VapourEquation erk(double gasConstant, double criticalTemperature, double criticalPressure);
    static VapourEquation bwr(double gasConstant, double criticalDensity);

    [[nodiscard]] Residual residual(double temperature, double density) const;
    [[nodiscard]] double pressure(double temperature, double density) const;
    [[nodiscard]] std::optional<double> density(double temperature, double pressure) const;
    /// Each with an arbitrary constant.
    [[nodiscard]] double enthalpy(double temperature, double density) const;
    [[nodiscard]] double entropy(double temperature, double density) const;
};

} // namespace dewline
