#pragma once

#include "engine/helmholtz/helmholtz_model.h"
#include "engine/numerics/dual.h"

#include <span>

namespace dewline {

/// The variables (ln ρ, ln T) of a Dual<2> as a Residual.
inline Residual toResidual(const Dual<2>& alpha) {
    return {alpha.value, alpha.first[0], alpha.second(0, 0), alpha.first[1], alpha.second(1, 1), alpha.second(0, 1)};
}

/// Gives a model all its derivatives from one function, for any number types:
///
///     template <typename Number, typename Fraction>
///     Number alpha(const Number& temperature, const Number& density, std::span<const Fraction> x) const;
template <typename Model>
class AutomaticModel : public HelmholtzModel {
public:
    explicit AutomaticModel(std::size_t componentCount) : _count(componentCount) {}

    [[nodiscard]] Residual residual(double temperature, double density, const PerComponent& x) const final {
        return toResidual(model().alpha(Dual<2>::logVariable(temperature, 1), Dual<2>::logVariable(density, 0),
                                        std::span<const double>(x.data(), _count)));
    }

    void mixtureResidual(double temperature, double density, const PerComponent& x,
                         MixtureResidual& result) const final {
        if (_count <= 2) { // the cost grows with the square of the width
            differentiate<2>(temperature, density, x, result);
        } else if (_count <= 3) {
            differentiate<3>(temperature, density, x, result);
        } else if (_count <= 5) {
            differentiate<5>(temperature, density, x, result);
        } else {
            differentiate<maxComponents>(temperature, density, x, result);
        }
    }

private:
    [[nodiscard]] const Model& model() const { return static_cast<const Model&>(*this); }

    /// The variables are c_i/ρ and, last, ln T.
    template <std::size_t Width>
    void differentiate(double temperature, double density, const PerComponent& x, MixtureResidual& result) const {
        using Number = Dual<Width + 1>;
        std::array<Number, Width> fractions;
        Number total;
        for (std::size_t i = 0; i < _count; ++i) {
            total += fractions[i] = Number::variable(x[i], i);
        }
        const Number inverse = Number(1) / total;
        for (std::size_t i = 0; i < _count; ++i) {
            fractions[i] = fractions[i] * inverse;
        }
        const Number phi = total * model().alpha(Number::logVariable(temperature, Width), total * density,
                                                 std::span<const Number>(fractions.data(), _count));
        for (std::size_t i = 0; i < _count; ++i) {
            result.potential[i] = phi.first[i];
            result.potentialByT[i] = phi.second(i, Width);
            for (std::size_t j = 0; j < _count; ++j) {
                result.potentialBy[i][j] = phi.second(i, j);
            }
        }
        result.overall = residual(temperature, density, x);
    }

    std::size_t _count;
};

} // namespace dewline
