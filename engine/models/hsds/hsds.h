#pragma once

#include "engine/fitting/fitted_model.h"
#include "engine/registry/registry.h"

namespace dewline {

/// The hard-sphere De Santis equation for liquids: universal for halocarbons, or fitted to one fluid.
ModelInfo hsdsModelInfo();
/// Fits quadratic a(T) and b(T) to liquid densities.
FitKind hsdsFitKind();

/// Of a source that the model prepared.
Program hsdsProgram(const PropertySource& source);

} // namespace dewline
