#pragma once

#include "engine/core/work.h"
#include "engine/registry/registry.h"

namespace dewline {

/// The bubble and dew point of one composition of a binary.
struct BinaryPoint {
    double moleFraction = 0, massFraction = 0; ///< Of the first component.
    std::optional<State> bubble = {}, dew = {};
    bool hasEnvelope = true; ///< If not, nothing is known of this composition.

    [[nodiscard]] double fraction(Basis basis) const { return basis == Basis::Mass ? massFraction : moleFraction; }
};

struct BinaryDiagram {
    Input line; ///< The temperature or pressure that is held.
    std::vector<BinaryPoint> points;
    std::vector<BinaryPoint> azeotropes;
    Messages warnings = {}; ///< Its own, and those of equal moles, where the mixing constants matter most.
};

void requireBinary(const Refrigerant& refrigerant, Cause cause = Cause::NotCovered);

/// Over all compositions of the two components of `binary`. Throws if there is no equilibrium at any.
BinaryDiagram computeBinaryDiagram(const Refrigerant& binary, const ModelChoice& model, Input line, Work& work);

} // namespace dewline
