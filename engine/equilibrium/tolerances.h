#pragma once

namespace dewline {

/// Where a search in ln T ends: a hundred times the rounding of that logarithm.
inline constexpr double lnTemperatureTolerance = 1e-13;
/// The same in ln ρ. It must be this fine, since a cold liquid's pressure moves 1e9 times as fast as its density.
inline constexpr double lnDensityTolerance = 1e-13;
/// How closely an answer must give back its inputs, in any Coordinate: 3 µK, or 0.3 mJ/kg. Converged searches are a
/// hundred times closer, so only a wrong answer fails it.
inline constexpr double inputReproduced = 1e-8;
/// Newton's method squares its error. So a step is the last, and is taken along the tangent with no evaluation after
/// it, when its square is below this times the phase's stiffness, or times one if that is less. What it leaves is then
/// under 1e-11, as after a converged search.
inline constexpr double lastStepSquared = 1e-12;
/// In ln ρ. A longer step in a dense fluid could leap over the end of the equation's liquid branch.
inline constexpr double longestDenseStep = 0.1;
/// A phase counts as mechanically stable down to this Residual::stiffness(). Beside a critical point the true value is
/// smaller than a Newton step's error.
inline constexpr double leastStableStiffness = -1e-4;
/// Closer to the critical point than about this Separation, the CriticalTip takes over from Newton's method.
inline constexpr double tipSeparation = 0.01;
/// How closely the CriticalTip's expansion places a state, in any Coordinate. Its next terms are of order
/// tipSeparation³.
inline constexpr double tipResolution = 2e-6;

/// How closely a two-phase state of this Separation can be placed, in any Coordinate. The equilibrium equations'
/// rounding (about 1e-15) is magnified by their near-singularity as 1/Separation³, until the tip takes over.
inline double resolution(double separation) {
    constexpr double farFromCritical = 1e-9;      // what Newton's method leaves, with room
    constexpr double magnifiedRounding = 1.6e-11; // it meets tipResolution at twice tipSeparation
    return separation < 2 * tipSeparation
               ? tipResolution
               : farFromCritical + magnifiedRounding / (separation * separation * separation);
}

} // namespace dewline
