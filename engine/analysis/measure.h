#pragma once

#include "engine/fitting/measurement.h"

namespace dewline {

enum class Side { Either, Liquid, Vapour };

/// A property of one phase, or the vapour's composition: what a deviation is taken of.
struct Measure {
    std::optional<Property> property = Property::Pressure;
    Side side = Side::Either;

    /// From "p", "v_liquid", "cp_vapour" or "y".
    static Measure fromKey(std::string_view key);
    static Measure of(const Measurement& point, bool isPure);

    [[nodiscard]] std::string key() const;
    [[nodiscard]] Message name() const;
    [[nodiscard]] Dimension dimension() const { return property ? about(*property).dimension : Dimension::Fraction; }
    /// Enthalpy and entropy deviate by a difference, the rest in percent.
    [[nodiscard]] bool isAbsolute() const { return property && about(*property).hasArbitraryZero(); }
    [[nodiscard]] Dimension deviationDimension() const { return isAbsolute() ? dimension() : Dimension::Percent; }
    [[nodiscard]] double deviation(double model, double base) const {
        return isAbsolute() ? model - base : 100 * (model - base) / base;
    }

    bool operator==(const Measure&) const = default;
};

/// A model's value for a point, or why it has none that can be compared.
struct Verdict {
    double value = NAN;
    Message reason = {};
    Messages warnings = {};
};

/// `isDense` tells, where that is known, whether the point is a liquid: a model that has vapour there is not compared.
Verdict judge(const PropertySource& source, const Measurement& point, std::optional<bool> isDense);

/// The state of a measured point by the source, with the measured value in place of the source's own.
std::optional<Properties> stateOf(const PropertySource& source, const Measurement& point);

/// By its own density if that was measured, else by the reference model. Empty above the critical temperature.
std::optional<bool> isDense(const Measurement& point, const Refrigerant& refrigerant, const Fluid* reference);

/// Whether a pressure lies on the saturation line, or on its wrong side by no more than its rounding may explain.
bool missesPhaseNarrowly(double pressure, double saturationPressure, Side phase);

} // namespace dewline
