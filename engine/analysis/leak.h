#pragma once

#include "engine/core/work.h"
#include "engine/registry/registry.h"

namespace dewline {

enum class LeakPhase { Vapour, Liquid };
inline constexpr Keys<LeakPhase, 2> leakPhaseKeys{{{LeakPhase::Vapour, "vapour"}, {LeakPhase::Liquid, "liquid"}}};

/// A rigid vessel at one temperature, in phase equilibrium and without oil, leaks and is topped up with the nominal
/// blend.
struct LeakSpec {
    double temperature = 293.15;
    double fill = 0.5; ///< The liquid's share of the volume at first.
    LeakPhase phase = LeakPhase::Vapour;
    double lost = 0.3; ///< Of the first charge, in each round.
    std::size_t rounds = 1;

    bool operator==(const LeakSpec&) const = default;
};

/// Compositions are mass fractions.
struct VesselState {
    double lost; ///< So far, in first charges.
    PerComponent contents;
    double pressure, fill;
    std::optional<PerComponent> liquid, vapour;
};

struct Leak {
    /// From the first charge on. Each round ends in two states with the same loss: before and after its top-up.
    std::vector<VesselState> course;
    Messages warnings;

    [[nodiscard]] const VesselState& afterLeak() const { return course.at(course.size() - 2); }
    [[nodiscard]] const VesselState& toppedUp() const { return course.back(); }
};

Leak computeLeak(const Refrigerant& blend, const ModelChoice& model, const LeakSpec& spec, Work& work);

} // namespace dewline
