#pragma once

#include "engine/core/json.h"

namespace dewline {

/// θ and δ. A corresponding-states density can come out negative in a thin gas (R1233zd(E)'s does); the reference
/// fluid's whole powers of δ then still hold.
struct ReducedVariables {
    double lnTheta = 0;
    double lnDelta = 0; ///< Of its size.
    bool isNegative = false;
};

/// Σ n θ^t δ^d exp(g θ^u δ^l), read from rows [n, t, d] or [n, t, d, g, u, l].
class PowerSeries {
public:
    PowerSeries() = default;
    explicit PowerSeries(const JsonReader& rows);

    [[nodiscard]] bool empty() const { return _rows.empty(); }
    [[nodiscard]] double operator()(const ReducedVariables& at) const;

private:
    struct Row {
        double n, t, d, g, u, l;
    };

    std::vector<Row> _rows;
};

/// A fluid at zero density and one temperature, in SI. A formula may be a multiple of any of these.
struct DiluteGas {
    double lnTemperature = 0;
    double viscosity = 0, conductivity = 0;
    double internalHeatCapacity = 0; ///< cp0/R − 5/2
};

/// One term of a transport correlation, such as its dilute-gas viscosity, in the one form that holds them all.
/// docs/transport.md defines that form. A formula without parts is zero.
class Formula {
public:
    Formula() = default;
    explicit Formula(const std::vector<JsonReader>& parts);

    [[nodiscard]] bool empty() const { return _parts.empty(); }
    /// At the gas's temperature, and a density in kg/m³.
    [[nodiscard]] double operator()(const DiluteGas& gas, double massDensity) const;

private:
    enum class Shape { Sum, Exponential, Decay, Collision };

    struct Factor {
        Shape shape = Shape::Sum;
        PowerSeries series = {}, divisor = {};
        std::vector<double> collision = {};
        double power = 1;
    };

    struct Part {
        double scale = 1, lnTemperature = 0, lnDensity = 0;
        std::vector<double DiluteGas::*> multiples = {};
        std::vector<Factor> factors = {};
    };

    static Factor readFactor(const JsonReader& json);
    static double valueOf(const Factor& factor, const ReducedVariables& at);

    std::vector<Part> _parts;
};

} // namespace dewline
