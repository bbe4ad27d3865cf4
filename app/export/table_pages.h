#pragma once

#include "engine/tables/table.h"

#include <QPageSize>
#include <QString>

class QPagedPaintDevice;
class QPainter;

namespace dewline {

/// The table as a word processor takes it: its title, the digits that a view shows, and its origin below.
QString tableHtml(const Table& table, const Units& units);
/// The same, in as many parts as it takes to fit `width`; each part repeats the first column. Without the origin.
QString fittedTableHtml(const Table& table, const Units& units, int width);
/// The warnings of all the tables, and where they come from.
QString originHtml(const std::vector<Table>& tables, const Units& units);

/// Flows the text over pages of `size`, beginning on the present one. A table repeats its heading on each page.
void printHtml(const QString& html, const QString& foot, QPainter& painter, QPagedPaintDevice& device, QSize size);

/// Whether the tables are too wide for this paper upright.
bool needsLandscape(const std::vector<Table>& tables, const Units& units, QPageSize::PageSizeId paper);
/// Throws for tables that are too long for anyone to want on paper.
void printTables(const std::vector<Table>& tables, const Units& units, QPagedPaintDevice& device);
std::string tablePdfBytes(const std::vector<Table>& tables, const Units& units, QPageSize::PageSizeId paper);

/// Throws for more cells than can be printed.
void requirePrintable(std::size_t cells);

} // namespace dewline
