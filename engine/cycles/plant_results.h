#pragma once

#include "engine/cycles/plant.h"

namespace dewline {

/// One figure of a solved plant, for result lists, comparisons and sweeps.
struct PlantResult {
    enum class Scope { Plant, LowSide, HighSide };

    std::string_view key;
    Message label;
    Dimension dimension;
    Scope scope;
    /// `circuit` counts unless the scope is the whole plant.
    std::optional<double> (*of)(const Plant& plant, std::size_t circuit);

    /// As release 1.0's keys have it: a cascade's high side is that of its upper circuit.
    [[nodiscard]] std::optional<double> overall(const Plant& plant) const {
        return of(plant, scope == Scope::HighSide ? plant.circuits.size() - 1 : 0);
    }
};

const std::vector<PlantResult>& plantResults();
/// An unknown key is an Error.
const PlantResult& plantResult(std::string_view key);

} // namespace dewline
