#pragma once

#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// Preferred takes, for each substance, the EU list's value, else AR4's, else AR6's.
enum class GwpScale { Preferred, Eu, Ar4, Ar5, Ar6 };
inline constexpr Keys<GwpScale, 5> gwpScaleKeys{{{GwpScale::Preferred, "default"},
                                                 {GwpScale::Eu, "eu"},
                                                 {GwpScale::Ar4, "ar4"},
                                                 {GwpScale::Ar5, "ar5"},
                                                 {GwpScale::Ar6, "ar6"}}};

Message gwpScaleName(GwpScale scale);
/// The lists that this refrigerant's value on that scale comes from.
Message gwpSources(const Refrigerant& refrigerant, GwpScale scale);

/// ASHRAE 34's, from the least to the most hazardous.
const std::vector<std::string>& allSafetyClasses();

/// A mass-weighted mean over the components. If some have no value, it is only a lower bound.
struct Potential {
    std::optional<double> lowerBound; ///< Empty if no component has a value.
    std::vector<std::string> unknownFor;

    [[nodiscard]] std::optional<double> exact() const { return unknownFor.empty() ? lowerBound : std::nullopt; }
    /// "1430", "at least 733 (none for R13I1)" or "not known".
    [[nodiscard]] Message describe() const;
};

Potential globalWarmingPotential(const Refrigerant& refrigerant, GwpScale scale);
Potential ozoneDepletionPotential(const Refrigerant& refrigerant);

} // namespace dewline
