#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/comparison.h"

namespace dewline {

/// A row of a table that is also a point of its plot.
struct Pick {
    Refrigerant fluid;
    Position at;                         ///< NaN if it is not drawn.
    std::optional<PlantSpec> cycle = {}; ///< The one that it ran.
    Message remarks = {};
};

struct Ranking {
    Figure figure;
    Table table;
    std::vector<Pick> picks; ///< One for each row.
};

/// Relative to the first candidate. Those that pass come first, by COP; then those with an unknown class or GWP, those
/// that miss a limit, and those that cannot run the duty. The plot has COP against volumetric capacity.
Ranking rankingOf(const Duty& duty, const std::vector<Candidate>& candidates, const Filter& filter);

/// The same table for candidates in the order given, each a pick that is not drawn.
Ranking candidateTable(const Duty& duty, const Candidate& baseline, const std::vector<const Candidate*>& rows,
                       const Filter& filter);
/// Which limits it misses, in sentences.
Message missedLimits(const Candidate& candidate);

} // namespace dewline
