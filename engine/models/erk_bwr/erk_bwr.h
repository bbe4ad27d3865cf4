#pragma once

#include "engine/fitting/fitted_model.h"
#include "engine/registry/registry.h"

namespace dewline {

/// The extended Redlich–Kwong equation for vapour: the paper's sets for three fluids, else fitted to the reference.
ModelInfo erkModelInfo();
/// The Benedict–Webb–Rubin equation for vapour, fitted to the reference.
ModelInfo bwrModelInfo();
/// Both fit their K_i to volumes, and cp0 to enthalpies.
FitKind erkFitKind();
FitKind bwrFitKind();

/// Of a source that either model prepared.
Program vapourProgram(const PropertySource& source);

} // namespace dewline
