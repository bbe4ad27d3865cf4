#pragma once

#include "engine/cycles/network/draft.h"
#include "engine/cycles/plant.h"

namespace dewline::network {

/// Sizes a checked draft, and fills in all of `plant` but its spec and fluids.
void summarise(Draft& draft, Plant& plant);

/// Fills in the dead state and the exergy losses. Throws if a component would destroy entropy.
void accountForExergy(const Draft& draft, Plant& plant);

} // namespace dewline::network
