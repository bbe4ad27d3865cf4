#pragma once

#include "engine/equilibrium/coordinates.h"
#include "engine/helmholtz/helmholtz_model.h"
#include "engine/helmholtz/ideal_gas.h"

namespace dewline {

/// One phase of the overall composition, stable or not.
struct PhasePoint {
    double lnTemperature = 0, lnDensity = 0;
    double temperature = 0, density = 0, pressure = 0;
    double enthalpy = 0, entropy = 0, internalEnergy = 0; ///< as Coordinates
    double isochoricHeatCapacity = 0;                     ///< over R
    Residual residual;
};

struct Slopes {
    double value, byLnTemperature, byLnDensity;
};

/// An equation of state at a refrigerant's composition, with its ideal-gas part. It knows nothing of phase boundaries.
class Surface {
public:
    Surface(Refrigerant refrigerant, std::shared_ptr<const HelmholtzModel> model);

    /// The same model at other mole fractions. No component is dropped: one that is absent stays as a trace.
    [[nodiscard]] Surface withFractions(PerComponent moleFractions) const;

    [[nodiscard]] const Refrigerant& refrigerant() const { return _refrigerant; }
    [[nodiscard]] const HelmholtzModel& model() const { return *_model; }
    [[nodiscard]] const IdealGas& idealGas() const { return _idealGas; }
    [[nodiscard]] std::size_t size() const { return _refrigerant.size(); }
    [[nodiscard]] double gasConstant() const { return _gasConstant; }
    /// Near the critical temperature.
    [[nodiscard]] double temperatureScale() const { return _temperatureScale; }
    [[nodiscard]] double lnDensityLimit() const { return _lnDensityLimit; }
    [[nodiscard]] const PerComponent& molarMasses() const { return _molarMasses; }
    [[nodiscard]] double molarMassOf(const PerComponent& moleFractions) const;
    /// The components' critical volumes. Unlike mass or molar density, packing by these is always higher in the liquid.
    [[nodiscard]] const PerComponent& volumes() const { return _volumes; }

    [[nodiscard]] PhasePoint at(double lnTemperature, double lnDensity) const;
    /// The point after a step so short that its square is lost in the rounding. It evaluates nothing.
    [[nodiscard]] PhasePoint nudged(PhasePoint point, double warming, double packing) const;
    /// For any composition, and for a pure fluid too.
    void mixtureResidual(double temperature, double density, const PerComponent& x, MixtureResidual& result) const;

    /// Whether a liquid lies inside its spinodal, so that the equation would have it part into two liquids.
    [[nodiscard]] bool wouldSplit(double temperature, double density, const PerComponent& x) const;

    /// How far `point` is from `target`, with slopes. For pressure the measure is its logarithm in a gas, and
    /// the pressure itself in a liquid, where it may pass through zero.
    [[nodiscard]] Slopes distance(const PhasePoint& point, Fixed target, bool isDense) const;

private:
    Refrigerant _refrigerant;
    std::shared_ptr<const HelmholtzModel> _model;
    IdealGas _idealGas;
    double _gasConstant;
    double _temperatureScale = 0;
    double _lnDensityLimit;
    double _mixingEntropy = 0;
    PerComponent _molarMasses{};
    PerComponent _volumes{};
};

} // namespace dewline
