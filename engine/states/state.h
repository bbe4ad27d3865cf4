#pragma once

#include "engine/numerics/interval.h"
#include "engine/refrigerants/refrigerant.h"
#include "engine/states/property.h"

#include <algorithm>
#include <cmath>

namespace dewline {

enum class Phase { Liquid, TwoPhase, Vapour, Supercritical };
inline constexpr Keys<Phase, 4> phaseKeys{{{Phase::Liquid, "liquid"},
                                           {Phase::TwoPhase, "two-phase"},
                                           {Phase::Vapour, "vapour"},
                                           {Phase::Supercritical, "supercritical"}}};

/// Why two inputs give no state.
enum class Miss {
    TooCold,
    TooHot,
    PressureTooLow,
    PressureTooHigh,
    NoSaturation,  ///< A quality was given above the dome.
    NoSuchQuality, ///< In a blend's retrograde region not every quality occurs.
    OnSaturation,  ///< T and p do not fix the quality.
    Unphysical,
    NotConverged,
    NoSuchEnthalpy, ///< No pressure gives this enthalpy at this temperature.
};

enum class Caution { None, AnotherStateFits, NearSaturation };

/// The two phases of a wet or saturated state.
struct Split {
    double liquidDensity = 0, vapourDensity = 0;
    PerComponent liquid{}, vapour{}; ///< Mole fractions.
    double separation = 0;           ///< Zero at the critical point; see Fluid::atSeparation.
};

/// A stable state of a complete model, in SI per kilogram.
struct State {
    Phase phase = Phase::Vapour; ///< A saturated liquid or vapour counts as that phase, with a quality of 0 or 1.
    double temperature = 0, pressure = 0, density = 0, enthalpy = 0, entropy = 0;
    std::optional<double> quality = {};
    std::optional<Split> split = {};
    Caution caution = Caution::None;
    std::optional<double> twinPressure = {}; ///< Of a compressed state that has the same T and h, if those were given.
    bool hasLoosePressure = false;           ///< It was given by T and h, which hardly fix the pressure here.

    /// One of the properties that can be an input. NaN for the quality of a single phase.
    [[nodiscard]] double operator[](Property property) const {
        const std::array values{temperature,
                                pressure,
                                density,
                                1 / density,
                                enthalpy,
                                entropy,
                                quality.value_or(NAN),
                                enthalpy - pressure / density};
        return values.at(static_cast<std::size_t>(property));
    }
};

} // namespace dewline
