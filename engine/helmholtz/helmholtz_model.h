#pragma once

#include "engine/helmholtz/residual.h"
#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// With Φ = ρ αr as a function of T and the molar concentrations c.
struct MixtureResidual {
    Residual overall;
    PerComponent potential;                              ///< ∂Φ/∂c_i, the residual chemical potential over RT
    PerComponent potentialByT;                           ///< its derivative with respect to ln T
    std::array<PerComponent, maxComponents> potentialBy; ///< ρ ∂²Φ/∂c_i∂c_j
};

/// Rough figures for one component. They only start iterations.
struct Landmarks {
    double criticalTemperature = 0, criticalPressure = 0, criticalDensity = 0, acentricFactor = 0;
};

/// An equation of state for a fixed set of components: one immutable function. Molar SI; x holds mole fractions.
class HelmholtzModel {
public:
    HelmholtzModel() = default;
    HelmholtzModel(const HelmholtzModel&) = delete;
    HelmholtzModel& operator=(const HelmholtzModel&) = delete;
    virtual ~HelmholtzModel() = default;

    [[nodiscard]] virtual Residual residual(double temperature, double density, const PerComponent& x) const = 0;
    /// Only called for two components or more.
    virtual void mixtureResidual(double temperature, double density, const PerComponent& x,
                                 MixtureResidual& result) const = 0;

    /// The equation has no meaning at or above this density.
    [[nodiscard]] virtual double densityLimit(const PerComponent& x) const = 0;
    [[nodiscard]] virtual Landmarks landmarks(std::size_t component) const = 0;
    [[nodiscard]] virtual double gasConstant() const { return universalGasConstant; }
};

} // namespace dewline
