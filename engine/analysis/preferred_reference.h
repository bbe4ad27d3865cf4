#pragma once

#include "engine/registry/registry.h"
#include "engine/units/units.h"

namespace dewline {

/// The reference state that holds for this fluid and model: the chosen one, else the one that the units prefer if the
/// fluid has it. Empty for the fluid's own.
std::optional<ReferenceState> referenceFor(const Refrigerant& fluid, const ModelChoice& model,
                                           std::optional<ReferenceState> chosen, const Units& units);

} // namespace dewline
