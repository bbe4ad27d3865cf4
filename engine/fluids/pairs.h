#pragma once

#include "engine/fluids/substance.h"

namespace dewline {

/// How two components interact in the reference mixture model.
struct Pair {
    double betaT = 1, gammaT = 1, betaV = 1, gammaV = 1;
    double departureFactor = 0;
    const Terms* departure = nullptr;
    std::string source; ///< Empty for an estimate.

    [[nodiscard]] bool isEstimated() const { return source.empty(); }
};

/// The published constants, turned to suit this order of the two, or else an estimate.
Pair findPair(const std::string& first, const std::string& second);

} // namespace dewline
