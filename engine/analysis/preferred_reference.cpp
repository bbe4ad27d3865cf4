#include "engine/analysis/preferred_reference.h"

namespace dewline {

std::optional<ReferenceState> referenceFor(const Refrigerant& fluid, const ModelChoice& model,
                                           std::optional<ReferenceState> chosen, const Units& units) {
    if (chosen || !units.prefersAshraeZero) {
        return chosen;
    }
    try {
        prepare(fluid, model, ReferenceState::Ashrae);
        return ReferenceState::Ashrae;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace dewline
