#pragma once

#include "app/plot/theme.h"
#include "engine/cycles/cycle.h"

class QPainter;

namespace dewline {

/// The components at the spots that the layout gave them, joined by pipes that carry the points' numbers.
void drawSchematic(QPainter& painter, const QRectF& area, const Cycle& cycle, const Theme& theme);

/// Height over width.
double schematicProportion(const Cycle& cycle);

} // namespace dewline
