#pragma once

#include "engine/definitions/definitions.h"

namespace dewline {

UserFluid loadFluidFile(const std::string& path);
ModelChoice loadModelFile(const std::string& path);

} // namespace dewline
