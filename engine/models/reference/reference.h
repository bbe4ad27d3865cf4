#pragma once

#include "engine/registry/registry.h"

namespace dewline {

/// The published multiparameter equations, and the multi-fluid model of their blends.
ModelInfo referenceModelInfo();

} // namespace dewline
