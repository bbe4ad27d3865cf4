#pragma once

#include "engine/equilibrium/envelope.h"
#include "engine/equilibrium/isobar_starts.h"
#include "engine/states/state.h"

#include <variant>

namespace dewline {

/// What a flash found, still in the solvers' coordinates.
struct Solution {
    std::variant<Miss, PhasePoint, Equilibrium> found = Miss::NotConverged;
    Caution caution = Caution::None;
    std::optional<double> twinPressure = {}; ///< As in State.
    bool hasLoosePressure = false;

    [[nodiscard]] const Miss* miss() const { return std::get_if<Miss>(&found); }
    [[nodiscard]] const PhasePoint* onePhase() const { return std::get_if<PhasePoint>(&found); }
    [[nodiscard]] const Equilibrium* twoPhases() const { return std::get_if<Equilibrium>(&found); }

    /// Not for a miss.
    [[nodiscard]] double at(Coordinate coordinate) const;
};

/// All that a flash works on. It is immutable, and shared between threads.
struct Prepared {
    Prepared(const Refrigerant& refrigerant, std::shared_ptr<const HelmholtzModel> model, double coarseness = 1);

    /// In Pa. Only logarithms need a floor; this one is below every fluid's triple point by far.
    static constexpr double lowestPressure = 1e-20;

    Surface surface;
    Envelope envelope;
    Interval lnTemperatures; ///< Extrapolation included.
    Interval lnPressures;
    IsobarStarts liquidStarts, vapourStarts; ///< Empty with a coarse envelope, or one that folds.
    /// The coldest liquid shrinks when it is heated, as water does.
    bool hasDensityMaximum = false;
};

} // namespace dewline
