#pragma once

#include "engine/numerics/least_squares.h"
#include "engine/numerics/roots.h"
#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// Molar SI.
struct CriticalConstants {
    double molarMass = 0, temperature = 0, pressure = 0, density = 0;
};

/// The hard-sphere De Santis equation for liquids: f Z = Σ C_i (bρ)^(i−1) − aρ/(RT(1 + bρ)). Molar SI.
struct HsdsEquation {
    static constexpr std::array virials{1.0, 1.0, 0.625, 0.28695, 0.1103, 0.0386, 0.0137, 0.00421, 0.00131, 0.0004};

    Numbers a, b;      ///< Polynomials in T.
    double factor = 1; ///< The universal coefficients hide an f of 1000.

    static HsdsEquation universal(const CriticalConstants& constants);

    /// The pressure, and its derivative with respect to ln ρ.
    [[nodiscard]] ValueAndSlope pressure(double temperature, double density) const;
    /// The dense root: the equation has no vapour branch.
    [[nodiscard]] std::optional<double> density(double temperature, double pressure) const;
};

/// The substance's row in the paper's Tables 2 and 4. Null if it has none.
const CriticalConstants* hsdsPaperRow(const Substance& substance);

/// The paper's constants where it has them, else the catalogue's; for a blend, pseudo-critical ones.
CriticalConstants hsdsConstants(const Refrigerant& refrigerant);

} // namespace dewline
