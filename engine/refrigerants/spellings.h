#pragma once

#include "engine/refrigerants/refrigerant.h"

#include <map>

namespace dewline {

/// Without what other programs put around a name: "HEOS::R32", "R407C.mix", and REFPROP's "ISOBUTAN.FLD".
std::string bareName(std::string_view name);

/// A blend as text has it, before its names are looked up.
struct SpelledBlend {
    std::vector<std::string> names;
    std::vector<double> amounts;
    std::optional<Basis> basis = {}; ///< If the text says.
    std::string title = {};          ///< What stands before it, as "R454B" does.
};

/// Reads "R32[0.7]&R125[0.3]" (molar, as in CoolProp), "R-32/125 (50/50)", and what Refrigerant::title() prints in any
/// language. Empty for any other text.
std::optional<SpelledBlend> readSpelledBlend(std::string_view text);

/// The names that a slip of the fingers may have turned into `name`. `names` maps comparable names to proper ones.
std::vector<std::string> nearMisses(std::string_view name, const std::map<std::string, std::string>& names);

} // namespace dewline
