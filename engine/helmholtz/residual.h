#pragma once

namespace dewline {

/// The residual Helmholtz energy over RT, and its derivatives with respect to ln ρ and ln T.
struct Residual {
    double value = 0;
    double byRho = 0, byRhoRho = 0;
    double byT = 0, byTT = 0;
    double byRhoT = 0;

    void add(const Residual& other, double weight) {
        value += weight * other.value;
        byRho += weight * other.byRho;
        byRhoRho += weight * other.byRhoRho;
        byT += weight * other.byT;
        byTT += weight * other.byTT;
        byRhoT += weight * other.byRhoT;
    }

    [[nodiscard]] double compressibility() const { return 1 + byRho; }
    /// (∂p/∂ρ)/RT at constant T: positive where the phase is mechanically stable.
    [[nodiscard]] double stiffness() const { return 1 + byRho + byRhoRho; }
    /// (∂p/∂T)/ρR at constant ρ.
    [[nodiscard]] double thermalPressure() const { return 1 + byRho + byRhoT; }
};

} // namespace dewline
