#pragma once

#include "engine/helmholtz/helmholtz_model.h"
#include "engine/models/reference/pairs.h"
#include "engine/models/reference/reducing_function.h"
#include "engine/models/reference/term_sum.h"

namespace dewline {

/// Two components of a blend, by their places in it, with their constants.
struct ComponentPair {
    std::size_t first = 0, second = 0;
    Pair constants;
};

/// Every pair of the refrigerant's components.
std::vector<ComponentPair> pairsOf(const Refrigerant& refrigerant);

/// The published multiparameter equations, mixed by corresponding states with departure functions.
class ReferenceModel final : public HelmholtzModel {
public:
    /// Throws if a component has no reference equation.
    ReferenceModel(const Refrigerant& refrigerant, const std::vector<ComponentPair>& pairs);

    [[nodiscard]] Residual residual(double temperature, double density, const PerComponent& x) const override;
    void mixtureResidual(double temperature, double density, const PerComponent& x,
                         MixtureResidual& result) const override;
    [[nodiscard]] double densityLimit(const PerComponent& x) const override;
    [[nodiscard]] Landmarks landmarks(std::size_t component) const override { return _landmarks.at(component); }
    [[nodiscard]] double gasConstant() const override { return _gasConstant; }

    [[nodiscard]] double reducingTemperature(const PerComponent& x) const { return _reducingTemperature(x); }
    [[nodiscard]] double reducingVolume(const PerComponent& x) const { return _reducingVolume(x); }

private:
    struct Departure {
        std::size_t i, j;
        double factor;
        std::size_t sum; ///< Its place among the sums. Pairs may share one.
    };

    TermSums _terms; ///< The components', then the departures'.
    std::vector<Departure> _departures;
    ReducingFunction _reducingTemperature;
    ReducingFunction _reducingVolume;
    std::vector<Landmarks> _landmarks;
    double _gasConstant = universalGasConstant;
};

} // namespace dewline
