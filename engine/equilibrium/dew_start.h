#pragma once

#include "engine/equilibrium/two_phase_system.h"

namespace dewline {

/// A dew point well below the critical temperature, found from nothing but the model's landmarks.
std::optional<Equilibrium> findDewPoint(const Surface& surface, double temperature);

} // namespace dewline
