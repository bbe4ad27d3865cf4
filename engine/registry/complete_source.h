#pragma once

#include "engine/registry/registry.h"

namespace dewline {

/// Any Helmholtz energy as a complete model, on the reference state that was asked for.
FluidPointer completeSource(ModelRequest& request, std::shared_ptr<const HelmholtzModel> model,
                            std::shared_ptr<const TransportModel> transport = nullptr);

/// A ModelInfo::coverage for such a model.
Message completeCoverage();

} // namespace dewline
