#pragma once

#include "engine/curves/sampler.h"

namespace dewline {

/// The line on which one property is constant, with exact corners on the dome. A quality of 0 or 1 gives a side of
/// the dome, from its cold end to the critical point. It may reach beyond the frame, coarsely. It comes in
/// one piece, unless no state was found somewhere along it.
std::vector<Curve> isoline(const Fluid& fluid, Input constant, const Frame& frame);

/// An isotherm, or the saturation line of one quality, of a partial model: a curve for each stretch that it covers.
std::vector<Curve> partialIsoline(const PropertySource& source, Input constant);

} // namespace dewline
