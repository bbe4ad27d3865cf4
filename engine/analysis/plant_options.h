#pragma once

#include "engine/cycles/plant_spec.h"

#include <map>

namespace dewline {

/// A plant as the command line and Python describe it: by naming only what it has.
struct PlantOptions {
    std::map<std::string, double> numbers = {}; ///< By the keys of plantParameters(), in SI.
    /// The layout, glide and upper fluid, and rules that stand in the place of numbers.
    std::map<std::string, std::string> words = {};
    std::optional<CompressorMap> map = {};
    std::string swept = {}; ///< The key of a number that a sweep will set, and judge.
};

/// "optimal", "geometric" or "auto".
bool isRuleWord(std::string_view text);

/// The switches follow from which options are there. What the plant has no use for is refused, and what has no default
/// is required.
PlantSpec plantSpecOf(PlantOptions options, Messages& remarks);

[[noreturn]] void refuseAsMissing(const std::string& option);
/// For an option that would be ignored in silence.
Message idleOption(const std::string& option);
[[noreturn]] void refuseAsIdle(const std::string& option);

} // namespace dewline
