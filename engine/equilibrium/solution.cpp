#include "engine/equilibrium/solution.h"

namespace dewline {

double Solution::at(Coordinate coordinate) const {
    if (const Equilibrium* equilibrium = twoPhases()) {
        return equilibrium->at[coordinate];
    }
    const auto& point = std::get<PhasePoint>(found);
    switch (coordinate) {
    case Coordinate::LnTemperature:
        return point.lnTemperature;
    case Coordinate::LnPressure:
        return std::log(point.pressure);
    case Coordinate::LnDensity:
        return point.lnDensity;
    case Coordinate::Enthalpy:
        return point.enthalpy;
    case Coordinate::Entropy:
        return point.entropy;
    case Coordinate::InternalEnergy:
        return point.internalEnergy;
    default:
        return NAN;
    }
}

Prepared::Prepared(const Refrigerant& refrigerant, std::shared_ptr<const HelmholtzModel> model, double coarseness)
    : surface(refrigerant, std::move(model)), envelope(surface, coarseness) {
    constexpr double rounding = inputReproduced; // a state at a limit must survive a round trip
    const Limits limits = refrigerant.limits();
    lnTemperatures = {std::log(envelope.lowestTemperature()) - rounding,
                      std::log(Limits::extrapolation * limits.highestTemperature) + rounding};
    lnPressures = {std::log(lowestPressure), std::log(Limits::extrapolation * limits.highestPressure) + rounding};
    if (coarseness == 1 && !envelope.fold()) {
        liquidStarts = IsobarStarts(surface, envelope.bubble(), true, lnTemperatures);
        vapourStarts = IsobarStarts(surface, envelope.dew(), false, lnTemperatures);
    }
    for (const Edge& edge : envelope.edges({Coordinate::LnTemperature, lnTemperatures.low})) {
        hasDensityMaximum |=
            !edge.isDew &&
            surface.at(lnTemperatures.low, edge.crossing.at[Coordinate::LnDensity]).residual.thermalPressure() < 0;
    }
}

} // namespace dewline
