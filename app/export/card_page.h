#pragma once

#include "engine/tables/table.h"

#include <QSize>

class QPagedPaintDevice;
class QPainter;

namespace dewline {

/// A pressure–temperature card: the rows folded into blocks side by side, in the largest type that takes the fewest
/// pages, with the digits of a gauge and a vacuum in red. Throws if even one block is wider than the page.
void printCard(const Table& card, const Units& units, QPainter& painter, QPagedPaintDevice& device, QSize size);

} // namespace dewline
