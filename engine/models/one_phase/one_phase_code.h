#pragma once

#include "engine/code/building_blocks.h"
#include "engine/models/one_phase/one_phase_source.h"

namespace dewline {

/// Defines `boundary(T)`, the vapour pressure by which the source tells liquid from vapour, and `leeway`, the part by
/// which a state may lie beyond it and still count as saturated. Where there is no such pressure, it is above all
/// others.
void addBoundary(Program& program, const OnePhaseSource& source);

} // namespace dewline
