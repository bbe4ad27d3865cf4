#include "engine/equilibrium/cold_water.h"

#include "engine/equilibrium/line_flash.h"
#include "engine/equilibrium/single_phase.h"
#include "engine/numerics/roots.h"

namespace dewline {
namespace {

using C = Coordinate;

/// In ln T. The maximum lies within this of the lowest temperature, 60 K for water.
constexpr double coldSpan = 0.2;
/// In ln ρ. The maximum stands less than this above the coldest liquid; water's, 0.00013.
constexpr double densityHump = 0.01;
/// In ln ρ. The entropy's peak along an isotherm lies within this of the saturated liquid.
constexpr double entropyHump = 0.05;
/// In ln T. A peak is flat, so doubles place it only to the root of their rounding.
constexpr double densityPeakTolerance = 1e-8;
/// In ln ρ. Only that peak's height matters, which this gives to 1e-12.
constexpr double entropyPeakTolerance = 1e-6;
/// Over R. A twin whose entropy peaks less than this higher is the saturated state itself.
constexpr double distinctEntropy = 1e-9;

} // namespace

std::optional<Solution> belowDensityMaximum(const Prepared& fluid, double lnPressure, double lnDensity) {
    Interval range = fluid.lnTemperatures;
    range.high = std::min(range.low + coldSpan, fluid.envelope.critical().at[C::LnTemperature]);
    for (const Edge& edge : fluid.envelope.edges({C::LnPressure, lnPressure})) {
        range.high = std::min(range.high, edge.crossing.at[C::LnTemperature]);
    }
    const auto excess = [&](double lnTemperature) {
        const Solution liquid = solveBesideDome(fluid, lnTemperature, lnPressure, true);
        return liquid.miss() != nullptr ? NAN : liquid.at(C::LnDensity) - lnDensity;
    };
    if (range.width() <= 0 || !(std::abs(excess(range.low) + densityHump / 2) <= densityHump / 2)) {
        return std::nullopt;
    }
    const Root root =
        solveBetween(excess, {range.low, maximise(excess, range, densityPeakTolerance)}, lnTemperatureTolerance);
    if (!root.found()) {
        return root.isLost() ? std::optional(Solution{Miss::NotConverged}) : std::nullopt;
    }
    return Solution{fluid.surface.at(root.x, lnDensity), Caution::AnotherStateFits};
}

bool hasCompressedTwin(const Prepared& fluid, double lnTemperature, double entropy) {
    const Solution saturated = flashOnLine(fluid, {C::LnTemperature, lnTemperature}, {C::Quality, 0});
    if (saturated.miss() != nullptr) {
        return false;
    }
    const double liquid = saturated.at(C::LnDensity);
    const auto along = [&](double lnDensity) { return fluid.surface.at(lnTemperature, lnDensity).entropy; };
    return along(maximise(along, {liquid, liquid + entropyHump}, entropyPeakTolerance)) > entropy + distinctEntropy;
}

} // namespace dewline
