#pragma once

#include "engine/helmholtz/ideal_gas.h"
#include "engine/numerics/interval.h"
#include "engine/transport/critical_enhancement.h"
#include "engine/transport/formula.h"

namespace dewline {

/// One fluid's published correlations of viscosity and conductivity, as a file of resources/data/correlations gives
/// them. Densities are in mol/m³.
class Correlation {
public:
    struct Citation {
        std::string source;
        std::optional<double> percentFromNist; ///< Where NIST's values are known to differ, by about this much at most.
    };

    /// Null if the substance has none. Each file is read once, when it is first asked for.
    static const Correlation* of(const Substance& substance);

    explicit Correlation(const JsonReader& json);

    [[nodiscard]] bool covers(double temperature, double pressure) const;
    /// The whole of both, for the pure fluid.
    [[nodiscard]] ViscosityAndConductivity at(const PhaseConditions& phase) const;

    [[nodiscard]] DiluteGas diluteGas(double temperature) const;
    /// What density adds to the dilute gas, without any critical peak.
    [[nodiscard]] ViscosityAndConductivity residual(const DiluteGas& gas, double density) const;
    [[nodiscard]] const CrossoverConstants& crossover() const { return _crossover; }

    [[nodiscard]] const Citation& viscosityCitation() const { return _viscosity.citation; }
    [[nodiscard]] const Citation& conductivityCitation() const { return _conductivity.citation; }

private:
    struct Terms {
        Citation citation;
        Formula dilute, residual, peak;
        std::vector<double> densityFactor; ///< ψ(δ), where the residual is borrowed from a reference fluid.
    };

    /// Extended corresponding states (Huber, Laesecke & Perkins, Ind. Eng. Chem. Res. 42, 2003, 3163), with the
    /// scaling factors f and h as fitted series: the papers' iteration for them often fails in the vapour.
    struct Borrowing {
        const Correlation* reference;
        double temperature, massDensity; ///< They reduce the series' variables.
        Interval temperatures;           ///< The series were fitted in these, up to highestMassDensity.
        double highestMassDensity;
        PowerSeries lnF, lnH;
    };

    static const Correlation& inFile(const std::string& name);
    static Terms readTerms(const JsonReader& json);
    Correlation(const JsonReader& json, const Substance& substance);

    double _molarMass, _gasConstant;
    IdealGas _idealGas;
    Terms _viscosity, _conductivity;
    Limits _range;
    CrossoverConstants _crossover;
    std::optional<Borrowing> _borrowing;
};

} // namespace dewline
