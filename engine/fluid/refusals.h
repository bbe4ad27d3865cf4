#pragma once

#include "engine/fluid/fluid.h"

namespace dewline {

/// Words for a Miss: the cause, the valid range, and which input to change.
Error refusal(const Fluid& fluid, Miss miss, Input first, Input second);

} // namespace dewline
