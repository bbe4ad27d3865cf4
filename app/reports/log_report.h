#pragma once

#include "app/plot/figure.h"
#include "engine/analysis/plant_log.h"

namespace dewline {

/// A log's figures against time, a panel for each kind that it has, and the table of its rows.
std::pair<Figure, Table> logReport(const LogPointer& log, const Duty& duty, const Refrigerant& refrigerant, Work& work);

/// How many rows of such a table failed, and why the first did. Empty if none did.
Message failuresIn(const Table& log);
/// For a view or for paper, where they take the room of the readings.
Table withoutEmptyColumns(Table log);

} // namespace dewline
