#pragma once

#include "engine/registry/model_choice.h"

namespace dewline {

/// Where a pair's constants come from, which tells how far they can be trusted.
enum class PairBasis {
    Published,
    Fitted,    ///< For Dewline, to one source.
    Disputed,  ///< Published, but at odds with other evidence.
    Estimated, ///< γ_T comes from a regression on the known pairs.
    Unknown,   ///< Outside that regression: β = γ = 1.
};

/// How two components interact in the reference mixture model.
struct Pair {
    double betaT = 1, gammaT = 1, betaV = 1, gammaV = 1;
    double departureFactor = 0;
    std::string departure = {}; ///< The name of its departure function, if it has one.
    PairBasis basis = PairBasis::Unknown;
    std::string source = {}; ///< Empty for an estimated or unknown pair.
    double gammaTError = 0;  ///< The standard error of an estimated γ_T.
};

/// The constants of two built-in fluids, turned to suit this order of the two.
Pair findPair(const std::string& first, const std::string& second);

/// The terms of a departure function that a Pair names.
const Terms& departureTerms(const std::string& name);

/// Throws for water with a built-in fluid for which no constants are listed: most of those do not mix with it.
/// A cubic with a k_ij for the pair is let through, since whoever gives one has data on it.
void requireMiscible(const Refrigerant& refrigerant, const ModelChoice& choice);

} // namespace dewline
