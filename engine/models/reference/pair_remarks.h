#pragma once

#include "engine/fluid/fluid.h"
#include "engine/models/reference/reference_model.h"

namespace dewline {

/// The likely error, in kelvin, that the estimated ones among `pairs` leave in a blend's bubble and dew points: the
/// larger of the two, at the bubble pressure of 0.7 Tc. `blend` is under the reference model of those pairs.
double likelyBoilingError(const Fluid& blend, const std::vector<ComponentPair>& pairs);

/// The blend's provenance, with the source of each pair, and the note or warning that its basis calls for.
Provenance withPairRemarks(const Fluid& blend, const std::vector<ComponentPair>& pairs);

} // namespace dewline
