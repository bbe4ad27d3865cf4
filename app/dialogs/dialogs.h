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
/// All that the session holds of its own, with links that choose each thing's fluid.
QDialog* makeContentsDialog(Document& document, QWidget* parent);

/// Gives a file's bytes, on another thread.
using FileReader = std::function<std::string()>;
using TableDialogMaker = QDialog* (*)(Document& document, const std::string& name, FileReader read, QWidget* parent);

/// A preview of measured data, in which the user corrects how it is understood.
QDialog* makeImportDialog(Document& document, const std::string& name, FileReader read, QWidget* parent);
/// Which columns of a log are which readings.
QDialog* makeLogDialog(Document& document, const std::string& name, FileReader read, QWidget* parent);
/// The states of a table's rows, as `dewline batch` gives them.
QDialog* makeBatchDialog(Document& document, const std::string& name, FileReader read, QWidget* parent);
/// Which of a file's compressors, and all that its map leaves out.
QDialog* makeMapDialog(Document& document, const std::string& name, FileReader read, QWidget* parent);
/// Asks for a file, and opens that dialog on it.
void openTable(TableDialogMaker make, Document& document, QWidget* parent);

/// The user guide, with the pages that it links to.
QDialog* makeGuideDialog(QWidget* parent);

/// Asks for a file, in the folder that was last used. Empty if the user declines.
QString askToOpen(QWidget* parent, const QString& title, const QString& filters);
/// The result ends in an extension of the filters: the one that was typed, or else that of the chosen filter.
QString askToSave(QWidget* parent, const QString& title, const QString& filters, const QString& name);

} // namespace dewline
