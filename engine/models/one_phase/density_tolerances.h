#pragma once

namespace dewline {

/// Where a partial model's search for ln ρ ends: a hundred times the rounding of that logarithm.
inline constexpr double onePhaseLnDensityTolerance = 1e-13;
/// A search that ends farther than this from a root, in ln ρ, has found a spinodal instead.
inline constexpr double onePhaseRootReached = 1e-9;

} // namespace dewline
