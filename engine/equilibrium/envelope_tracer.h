#pragma once

#include "engine/equilibrium/critical_tip.h"

namespace dewline {

/// Both curves run from their cold ends to the critical point.
struct TracedBoundary {
    Path dew;
    Path bubble;
    CriticalTip tip;
    bool gotStuck = false; ///< A curve ends where it could not be followed further, not where its liquid ends.
};

/// Follows the dew curve up to the critical point, steps over that, and follows the bubble curve down.
/// Throws if the two do not meet. `coarseness` is that of a Path.
TracedBoundary traceBoundary(const Surface& surface, double coarseness = 1);
/// The same, but empty if they do not meet.
std::optional<TracedBoundary> tryTraceBoundary(const Surface& surface, double coarseness = 1);

} // namespace dewline
