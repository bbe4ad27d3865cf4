#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

class QString;
class QWidget;

/// Each asks the user what it needs to know, and shows any failure.
namespace dewline {

void exportPicture(const Figure& figure, const Units& units, QWidget* parent);
void copyPicture(const Figure& figure, const Units& units);
void printPicture(const Figure& figure, const Units& units, QWidget* parent);
void exportCycleReport(const Results& results, QWidget* parent);

/// `make` runs on another thread, as does the writing.
void exportTable(const QString& name, std::function<Table(Work&)> make, const Units& units, QWidget* parent);

} // namespace dewline
