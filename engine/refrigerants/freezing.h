#pragma once

#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// `refusal`, and after it, if `temperature` is below a pure fluid's triple point, that a solid forms there.
Message withTriplePoint(const Message& refusal, const Refrigerant& refrigerant, double temperature);

/// Whether a blend is colder than the mean of its components' lowest temperatures. Its range goes below that mean
/// only so as to hold its boiling point.
bool mayHoldSolid(const Refrigerant& refrigerant, double temperature);
/// The warning for such a state.
Message solidWarning(const Refrigerant& refrigerant);

} // namespace dewline
