#pragma once

#include "engine/registry/registry.h"

namespace dewline {

/// The base of the partial models, whose equations describe one phase at a time and have no equilibrium of their own.
/// It keeps their range rules, and tells liquid from vapour by a vapour pressure from elsewhere.
class OnePhaseSource : public PropertySource {
public:
    struct Range {
        Limits limits;
        bool extrapolates = true; ///< With a warning, up to Limits::extrapolation.
    };

    OnePhaseSource(const Refrigerant& refrigerant, Provenance provenance, Message coverage, Range range);

    [[nodiscard]] Properties lookUp(Input first, Input second) const final;
    [[nodiscard]] Limits limits() const final { return _range.limits; }
    [[nodiscard]] bool hasOwnVapourPressure() const override { return false; }

    /// Empty above the critical temperature, or where nothing is known of it.
    [[nodiscard]] virtual std::optional<double> vapourPressure(double temperature) const = 0;

protected:
    /// One phase at a temperature and pressure that are in range. Throws where the model does not cover it.
    [[nodiscard]] virtual Properties phaseAt(double temperature, double pressure, bool liquid) const = 0;
    /// The pressure at a mass density.
    [[nodiscard]] virtual double pressureAt(double temperature, double density) const = 0;

    /// The properties that follow from T, p and ρ alone, with the warnings that always hold.
    [[nodiscard]] Properties volumetric(double temperature, double pressure, double density, bool liquid) const;
    [[noreturn]] void refuseAsUncovered() const;
    [[nodiscard]] virtual Message rangeAdvice() const { return {}; }

private:
    [[nodiscard]] Messages checkRange(double temperature, double pressure) const;
    [[nodiscard]] Properties inRange(double temperature, double pressure, bool liquid) const;
    [[nodiscard]] Properties single(double temperature, double pressure) const;
    [[nodiscard]] Properties saturated(Input line, double quality) const;
    [[nodiscard]] Properties searchTemperature(double pressure, Input target) const;
    [[nodiscard]] Interval temperatures() const;
    /// Where an isobar's liquid ends: at its boiling point, or else where the vapour-pressure curve does.
    struct Boundary {
        double temperature;
        bool boils;
    };
    [[nodiscard]] Boundary endOfLiquid(double pressure) const;

    Message _coverage;
    Range _range;
};

/// The substance of a request to a model of pure fluids. Throws for a blend.
const Substance& onlyComponent(const ModelRequest& request);
/// The range of a fitted model. Throws if its file states none.
Limits fittedRange(const ModelChoice& choice);

} // namespace dewline
