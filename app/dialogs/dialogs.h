#pragma once

#include "app/document/document.h"

#include <QDialog>

/// Each dialog deletes itself when it is closed.
namespace dewline {

QDialog* makeUnitsDialog(Document& document, QWidget* parent);
/// The k_ij and l_ij of the present blend under the present cubic.
QDialog* makeInteractionDialog(Document& document, QWidget* parent);
QDialog* makeFitDialog(Document& document, QWidget* parent);
QDialog* makeNewFluidDialog(Document& document, QWidget* parent);
/// A preview of measured data, in which the user corrects how it is understood. `read` runs on another thread.
QDialog* makeImportDialog(Document& document, const std::string& name, std::function<std::string()> read,
                          QWidget* parent);

/// The user guide, with the pages that it links to.
QDialog* makeGuideDialog(QWidget* parent);

void chooseCompressorMap(Document& document, QWidget* parent);

/// Asks for a file, in the folder that was last used. Empty if the user declines.
QString askToOpen(QWidget* parent, const QString& title, const QString& filters);
/// The result ends in an extension of the filters: the one that was typed, or else that of the chosen filter.
QString askToSave(QWidget* parent, const QString& title, const QString& filters, const QString& name);

} // namespace dewline
