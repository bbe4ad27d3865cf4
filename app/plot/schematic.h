#pragma once

#include "app/plot/theme.h"
#include "engine/cycles/plant.h"

class QPainter;

namespace dewline {

/// The plant's components, joined by pipes that carry the points' numbers.
void drawSchematic(QPainter& painter, const QRectF& area, const Plant& plant, const Theme& theme,
                   bool withNames = false);

/// Height over width, without names.
double schematicProportion(const Plant& plant);

} // namespace dewline
