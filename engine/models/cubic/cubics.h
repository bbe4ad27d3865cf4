#pragma once

#include "engine/fitting/fitted_model.h"
#include "engine/registry/registry.h"

namespace dewline {

/// GEOS3C, the three classic cubics, and the one that a model file defines.
std::vector<ModelInfo> cubicModelInfos();
/// Fits GEOS3C's C1 to C3 to saturation points.
FitKind geos3cFitKind();
/// Fits any cubic's k_ij to a binary's bubble pressures.
FitKind interactionFitKind();

/// Of a pure fluid that any of them prepared. Throws for a blend.
Program cubicProgram(const PropertySource& source);

} // namespace dewline
