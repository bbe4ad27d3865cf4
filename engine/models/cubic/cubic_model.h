#pragma once

#include "engine/helmholtz/automatic_model.h"

namespace dewline {

/// One component of p = RT/(v − b) − a(T)/((v − d)² + c). Molar SI.
struct CubicComponent {
    Landmarks landmarks;
    double criticalA = 0, b = 0, c = 0, d = 0;
    /// a = a_c β², with β = 1 + C1 y + C2 y² + C3 y³ and y = 1 − √Tr; above Tc only C1 counts.
    std::array<double, 3> coefficients{};
    /// In place of those, Schmidt and Wenzel's slope, which depends on the temperature.
    std::optional<double> schmidtWenzelK0 = {};
    double translation = 0; ///< Taken off every volume.
};

struct CubicOmegas {
    double a = 0, b = 0, c = 0, d = 0;
};

CubicComponent generalCubic(const Landmarks& constants, const CubicOmegas& omegas,
                            const std::array<double, 3>& coefficients);
CubicComponent soaveRedlichKwong(const Landmarks& constants);
CubicComponent pengRobinson(const Landmarks& constants);
CubicComponent schmidtWenzel(const Landmarks& constants);
CubicComponent geos3c(const Landmarks& constants, const std::array<double, 3>& coefficients);

/// The catalogue's Tc, pc, ρc and ω. Throws if Tc or pc is not known.
Landmarks cubicConstants(const Substance& substance);

struct CubicInteractions {
    std::array<PerComponent, maxComponents> k{}, l{};
};

/// Any cubic equation, with van der Waals mixing.
class CubicModel final : public AutomaticModel<CubicModel> {
public:
    explicit CubicModel(std::vector<CubicComponent> components, const CubicInteractions& interactions = {});

    [[nodiscard]] double densityLimit(const PerComponent& x) const override;
    [[nodiscard]] Landmarks landmarks(std::size_t component) const override {
        return _components.at(component).landmarks;
    }

    [[nodiscard]] const CubicComponent& component(std::size_t index) const { return _components.at(index); }

    template <typename Number, typename Fraction>
    Number alpha(const Number& temperature, const Number& density, std::span<const Fraction> x) const;

private:
    using Matrix = std::array<PerComponent, maxComponents>;

    std::vector<CubicComponent> _components;
    Matrix _a{}, _b{}, _c{}; ///< _a holds 1 − k_ij; _b is translated.
};

extern template class AutomaticModel<CubicModel>;

} // namespace dewline
