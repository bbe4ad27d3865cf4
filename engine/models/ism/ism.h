#pragma once

#include "engine/fitting/fitted_model.h"
#include "engine/registry/registry.h"

namespace dewline {

/// The Ihm–Song–Mason equation, from the constants of the normal boiling point.
ModelInfo ismModelInfo();
/// Fits λ to densities.
FitKind ismFitKind();

/// Of a source that the model prepared.
Program ismProgram(const PropertySource& source);

} // namespace dewline
