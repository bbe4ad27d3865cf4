#pragma once

#include "engine/core/constants.h"
#include "engine/core/message.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace dewline {

/// One term of a residual Helmholtz energy, in the form that holds every kind but the non-analytic:
/// n τ^t δ^d exp(−g δ^l − τ^m − η(δ−ε)² − k(δ−δ0) − β(τ−γ)² + 1/(a(τ−γ)² + b)).
struct Term {
    double n = 0, t = 0, d = 0;
    double g = 0;
    int l = 0;
    std::optional<double> m = {};
    double eta = 0, epsilon = 0;
    double k = 0, delta0 = 0;
    double beta = 0, gamma = 0;
    double a = 0;
    std::optional<double> b = {};
};

/// n Δ^b δ exp(−C u − D(τ−1)²), with u = (δ−1)² and Δ = (1 − τ + A u^(1/(2β)))² + B u^a.
struct NonAnalyticTerm {
    double n = 0, a = 0, b = 0, beta = 0, A = 0, B = 0, C = 0, D = 0;
};

struct Terms {
    std::vector<Term> regular;
    std::vector<NonAnalyticTerm> nonAnalytic;
};

struct ReferenceEquation {
    double gasConstant = 0;
    double reducingTemperature = 0;
    double reducingDensity = 0; ///< mol/m³
    Terms terms;
};

/// The ideal-gas heat capacity in J/(mol K): Σ c T^k + Σ v y² e^y/(e^y − 1)², with y = θ/T.
struct HeatCapacity {
    struct Power {
        double coefficient = 0, exponent = 0;
    };
    struct Einstein {
        double coefficient = 0, temperature = 0;
    };

    std::vector<Power> powers;
    std::vector<Einstein> einsteins;
};

struct Limits {
    /// Above the highest temperature and pressure, answers come with a warning up to this factor.
    static constexpr double extrapolation = 1.5;
    /// A state at a limit comes back from a flash within this part of it.
    static constexpr double rounding = 1e-9;

    double lowestTemperature = 0;
    double highestTemperature = 0;
    double highestPressure = 0;

    /// Whether a value is above the highest, by more than a flash's rounding.
    [[nodiscard]] bool isTooHot(double temperature) const { return temperature > highestTemperature * (1 + rounding); }
    [[nodiscard]] bool isTooCompressed(double pressure) const { return pressure > highestPressure * (1 + rounding); }
    [[nodiscard]] bool isExceededBy(double temperature, double pressure) const {
        return isTooHot(temperature) || isTooCompressed(pressure);
    }

    bool operator==(const Limits&) const = default;
};

/// At the normal boiling point.
struct BoilingData {
    double temperature = 0;
    double liquidDensity = 0; ///< mol/m³
    double latentHeat = 0;    ///< J/mol
};

/// An empty value is not known; it is never zero.
struct Environment {
    std::string safetyClass;
    std::optional<double> odp, gwpAr4, gwpAr5, gwpAr6, gwpEu;
};

struct EntropyScaling {
    std::vector<double> dilute; ///< Polynomial in T, lowest power first.
    double xi = 1;
    std::vector<double> n;
};

struct CriticalEnhancement {
    double xi0 = 0, gamma = 0, qD = 0, referenceTemperature = 0;
};

struct SurfaceTension {
    std::string source;
    double criticalTemperature = 0;
    std::vector<std::array<double, 2>> terms; ///< Σ a (1 − T/Tc)^n N/m over (a, n).
};

/// What is known of one pure fluid, in molar SI. Each model takes what it needs.
struct Substance {
    std::string name;
    std::vector<std::string> otherNames;
    std::string cas;
    std::string formula;
    std::string source;
    bool userDefined = false;

    double molarMass = 0;
    std::optional<double> criticalTemperature, criticalPressure, criticalDensity, acentricFactor;
    Limits limits;
    std::optional<double> boilingTemperature;
    std::optional<BoilingData> boiling;
    std::optional<HeatCapacity> heatCapacity;
    std::optional<ReferenceEquation> equation;
    std::optional<std::array<double, 3>> geosCoefficients;
    Messages estimates; ///< Which of the constants above were estimated, and how.

    Environment environment;
    std::optional<EntropyScaling> viscosity, conductivity;
    CriticalEnhancement enhancement;
    std::optional<SurfaceTension> surfaceTension;
    std::optional<double> tripleTemperature; ///< It may lie below the equation's lowest temperature.
};

} // namespace dewline
