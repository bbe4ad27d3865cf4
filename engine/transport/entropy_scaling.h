#pragma once

#include "engine/transport/phase_conditions.h"

#include <variant>

namespace dewline {

/// A value, or why there is none.
using Estimate = std::variant<double, Message>;

struct ScaledEstimates {
    Estimate viscosity, conductivity;
};

/// Both as functions of the residual entropy, with the constants of Martinek et al. (2025,
/// doi:10.1021/acs.jced.4c00451) and of Li, Duan and Yang (2024, doi:10.1021/acs.iecr.4c02946). A blend takes
/// mole-fraction means of the residual terms; for conductivity that rule is Dewline's own.
ScaledEstimates byEntropyScaling(const PhaseConditions& phase);

} // namespace dewline
