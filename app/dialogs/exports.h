#pragma once

#include "app/document/document.h"
#include "app/plot/figure.h"
#include "engine/code/program.h"

class QWidget;

namespace dewline {

/// Gives a figure for a fineness, as a ChartRequest has it.
using FigureMaker = std::function<Figure(double)>;
using CodeMaker = std::function<Code(Precision, Work&)>;

// Each asks the user what it needs to know. A failure is thrown.

void exportPicture(const FigureMaker& make, const Units& units, QWidget* parent);
void copyPicture(const Figure& figure, const Units& units);
void printPicture(const FigureMaker& make, const Units& units, QWidget* parent);
/// Asks for its title, author and notes too, which the session keeps.
void exportCycleReport(Document& document, QWidget* parent);

/// A workbook takes all the tables, and other formats the first. `make` runs on another thread, as does the writing.
void exportTables(const QString& name, bool isCard, std::function<std::vector<Table>(Work&)> make, const Units& units,
                  QWidget* parent);
void printTable(const Table& table, const Units& units, QWidget* parent);

/// As a C header, a Python file or a workbook. `make` runs on another thread.
void exportCode(const Refrigerant& fluid, const CodeMaker& make, const Units& units, QWidget* parent);

} // namespace dewline
