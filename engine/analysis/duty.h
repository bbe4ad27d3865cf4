#pragma once

#include "engine/cycles/plant.h"
#include "engine/registry/registry.h"

namespace dewline {

/// A plant with all that it needs but the refrigerant, so that any can be put into it.
struct Duty {
    PlantSpec spec = {};
    ModelChoice model = {};
    std::optional<Refrigerant> upper = {};
    std::optional<ReferenceState> reference = {};

    /// Whether it holds what only makes sense for one fluid: a pressure level, a reading or a compressor map.
    [[nodiscard]] bool needsBaseline() const;

    /// The one way from a duty to a result, for a cycle, a comparison and a sweep. Given a `baseline` that ran this
    /// duty, its saturation temperatures stand for the pressures, and its efficiency for the map or the readings.
    [[nodiscard]] Plant run(const Refrigerant& refrigerant, const Work& work = Work(), const Plant* baseline = nullptr,
                            Tracing tracing = Tracing::Fine) const;

    bool operator==(const Duty&) const = default;
};

/// The model of a cascade's upper circuit. A fit belongs to one fluid, and so may a reference state, so that circuit
/// takes the plain model and its own default zero.
ModelChoice upperModelOf(const ModelChoice& model);

/// Throws for a running plant that has no COP.
void requireCop(const Plant& plant);

} // namespace dewline
