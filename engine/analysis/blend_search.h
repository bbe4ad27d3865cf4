#pragma once

#include "engine/analysis/comparison.h"

namespace dewline {

inline constexpr std::size_t mostSearchedComponents = 4;

struct BlendSearch {
    std::vector<Refrigerant> components; ///< Two to four pure fluids.
    Refrigerant baseline;
    Duty duty = {};
    Filter filter = {}; ///< Its classes do not count: a new blend has none.
    /// Of the mass fractions, as so many to the whole. Zero is 100, 50 or 20, by the number of components.
    int divisions = 0;
    double atmosphere = standardAtmosphere;
};

/// One composition, tried on the duty.
struct TriedBlend {
    PerComponent shares; ///< By mass, in the order of the search's components.
    Merits merits = {};  ///< NaN if it cannot run the duty.
    double gwp = NAN;
    /// The least of its margins: at least zero where it keeps all limits. NaN if it cannot run, or one is not known.
    double room = NAN;

    [[nodiscard]] bool isAllowed() const { return room >= -limitRounding; }
};

struct FoundBlend {
    Candidate candidate;
    PerComponent shares;
    bool isBest = false;     ///< Among those of the highest COP.
    bool isTradeOff = false; ///< No allowed blend has both a higher COP and a lower GWP.
};

struct BlendSurvey {
    int divisions;
    Candidate baseline;
    /// The lattice, with the first share changing slowest; latticeIndex() finds a place in it.
    std::vector<TriedBlend> lattice = {};
    /// By falling COP. If no blend keeps the limits, those that come nearest.
    std::vector<FoundBlend> found = {};
};

/// For three components, the place of the blend with so many divisions of the first and the second.
std::size_t latticeIndex(int first, int second, int divisions);

Refrigerant blendOf(const BlendSearch& search, const PerComponent& shares);

/// Tries a lattice of compositions on all cores, and then closes in on the best to a tenth of a percent or so.
BlendSurvey searchBlends(const BlendSearch& search, Work& work);

} // namespace dewline
