#pragma once

#include "engine/fitting/measurement.h"
#include "engine/models/erk_bwr/vapour_source.h"

namespace dewline {

struct VapourRegion {
    Interval pressures;
    double highestTemperature = 0;
    double lowestTemperature = 0; ///< Each isobar starts here, or at the dew line if that is warmer.

    /// From 20 kPa to half the critical pressure, and up to 1.2 Tc.
    static VapourRegion standard(const Fluid& reference);
};

/// Volumes, enthalpies and entropies of the reference model on a grid, each given by T and p. Check points lie
/// midway between base points.
std::vector<Measurement> vapourPoints(const Fluid& reference, const VapourRegion& region, bool forChecking);

/// Where more terms stop helping ERK, and all of BWR's.
inline std::size_t defaultTerms(VapourEquation::Kind kind) {
    return kind == VapourEquation::Kind::Erk ? 4 : VapourEquation::mostBwrTerms;
}

struct VapourFit {
    VapourEquation equation;
    Tie tie;
};

/// K_i from the volumes; cp0 from the enthalpies at the lowest pressure, else from the substance's own cp0, if any.
VapourFit fitVapourEquation(const Substance& substance, VapourEquation::Kind kind, std::size_t terms,
                            const std::vector<Measurement>& points);

/// A fitted equation as a model that can be saved and picked.
ModelChoice asChoice(const Substance& substance, const VapourFit& fit, const Limits& range);

} // namespace dewline
