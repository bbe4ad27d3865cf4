#pragma once

#include "engine/models/helmholtz_model.h"
#include "engine/models/reducing_function.h"
#include "engine/models/term_sum.h"

namespace dewline {

/// The published multiparameter equations, mixed by corresponding states with departure functions.
class ReferenceModel final : public HelmholtzModel {
public:
    /// Throws if a component has no reference equation.
    explicit ReferenceModel(const Refrigerant& refrigerant);

    [[nodiscard]] Residual residual(double temperature, double density, const PerComponent& x) const override;
    void mixtureResidual(double temperature, double density, const PerComponent& x,
                         MixtureResidual& result) const override;
    [[nodiscard]] double densityLimit(const PerComponent& x) const override;
    [[nodiscard]] Landmarks landmarks(std::size_t component) const override { return _landmarks.at(component); }
    [[nodiscard]] double gasConstant() const override { return _gasConstant; }

    /// Such as "R32/R600a".
    [[nodiscard]] const std::vector<std::string>& estimatedPairs() const { return _estimatedPairs; }
    [[nodiscard]] const std::vector<std::string>& sources() const { return _sources; }

private:
    struct Departure {
        std::size_t i, j;
        double factor;
        TermSum terms;
    };

    std::vector<TermSum> _components;
    std::vector<Departure> _departures;
    ReducingFunction _reducingTemperature;
    ReducingFunction _reducingVolume;
    std::vector<Landmarks> _landmarks;
    double _gasConstant = universalGasConstant;
    std::vector<std::string> _estimatedPairs;
    std::vector<std::string> _sources;
};

} // namespace dewline
