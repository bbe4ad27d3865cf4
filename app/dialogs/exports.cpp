#include "app/dialogs/exports.h"

#include "app/dialogs/dialogs.h"
#include "app/export/pictures.h"
#include "app/export/table_pages.h"
#include "app/widgets/notice.h"
#include "engine/code/source_text.h"
#include "engine/io/files.h"
#include "engine/io/table_writers.h"
#include "engine/io/workbooks/workbook_writer.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QSettings>

namespace dewline {
namespace {

/// Offers what was chosen the last time. Empty if the user declines.
QString ask(QWidget* parent, const QString& setting, const QString& label, QStringList choices, bool isEditable,
            const QString& usual) {
    const QString last = QSettings().value(setting, usual).toString();
    if (isEditable && !choices.contains(last)) {
        choices << last;
    }
    bool isChosen = false;
    const QString choice =
        QInputDialog::getItem(parent, Ui::tr("Export"), label, choices,
                              static_cast<int>(std::max<qsizetype>(0, choices.indexOf(last))), isEditable, &isChosen);
    if (isChosen) {
        QSettings().setValue(setting, choice);
    }
    return isChosen ? choice : QString();
}

QString askForPaper(QWidget* parent, bool isForCard = false) {
    const QString usual = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? "Letter" : "A4";
    return ask(parent, isForCard ? "card-paper" : "paper", Ui::tr("Paper size"),
               {"A5", "A4", "A3", "A2", "A1", "Letter", "Legal", "Tabloid"}, false, isForCard ? "A5" : usual);
}

/// False if the user declines.
bool askForReportText(Document& document, QWidget* parent) {
    const ReportText& text = document.session().report;
    QDialog dialog(parent);
    dialog.setWindowTitle(Ui::tr("Cycle report"));
    auto* title = new QLineEdit(qt(text.title));
    auto* author = new QLineEdit(qt(text.author));
    auto* notes = new QPlainTextEdit(qt(text.notes));
    notes->setTabChangesFocus(true);
    auto* layout = new QFormLayout(&dialog);
    for (const auto& [field, key, label] : {std::tuple<QWidget*, QString, QString>{title, "title", Ui::tr("Title")},
                                            {author, "author", Ui::tr("Author")},
                                            {notes, "notes", Ui::tr("Notes")}}) {
        field->setObjectName("report-" + key);
        field->setAccessibleName(label);
        layout->addRow(label, field);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    layout->addRow(buttons);
    dialog.resize(520, 300);
    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    document.edit(dialog.windowTitle(), [&](Session& session) { // what was typed is kept either way
        session.report = {title->text().toStdString(), author->text().toStdString(),
                          notes->toPlainText().toStdString()};
    });
    return isAccepted;
}

/// False if the user declines.
bool askForPrinter(QPrinter& printer, const QString& name, bool landscape, QWidget* parent) {
    printer.setResolution(layoutResolution);
    printer.setPageOrientation(landscape ? QPageLayout::Landscape : QPageLayout::Portrait);
    printer.setPageMargins({10, 10, 10, 10}, QPageLayout::Millimeter);
    printer.setDocName(name);
    return QPrintDialog(&printer, parent).exec() == QDialog::Accepted;
}

std::optional<CsvStyle> askForCsvStyle(QWidget* parent, const Units& units) {
    const QStringList names{Ui::tr("Commas: %1").arg("1.5,2.5"), Ui::tr("Semicolons: %1").arg("1,5;2,5"),
                            Ui::tr("Semicolons: %1").arg("1.5;2.5"), Ui::tr("Tabs: %1").arg("1.5  2.5"),
                            Ui::tr("Tabs: %1").arg("1,5  2,5")};
    static constexpr std::array<CsvStyle, 5> styles{{{',', '.'}, {';', ','}, {';', '.'}, {'\t', '.'}, {'\t', ','}}};
    const QString choice = ask(parent, "csv-style", Ui::tr("Separator and decimal sign"), names, false,
                               names[units.decimalSign == ',' ? 1 : 0]);
    return choice.isEmpty() ? std::nullopt : std::optional(styles.at(static_cast<std::size_t>(names.indexOf(choice))));
}

/// Shows any failure.
void writeInBackground(const std::string& path, std::function<std::string(Work&)> bytes, const Units& units,
                       QWidget* parent) {
    auto* waiting = new QProgressDialog(Ui::tr("Writing…"), Ui::tr("Cancel"), 0, 0, parent);
    waiting->setWindowModality(Qt::WindowModal);
    waiting->setMinimumDuration(0); // at once, or a dialog could be closed over its own export
    waiting->setValue(0);
    auto* job = new Job(waiting);
    QObject::connect(waiting, &QProgressDialog::canceled, waiting, &QObject::deleteLater);
    job->start(
        [path, bytes = std::move(bytes)](Work& work) {
            const std::string content = bytes(work);
            work.check();
            writeFile(path, content);
            return true;
        },
        [=](const Outcome<bool>& outcome) {
            waiting->reset();
            waiting->deleteLater();
            if (outcome.error) {
                reportingErrors(parent, units, [&] { throw Error(*outcome.error); });
            }
        });
}

} // namespace

void exportPicture(const FigureMaker& make, const Units& units, QWidget* parent) {
    const std::string path =
        askToSave(parent, Ui::tr("Export plot"), "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)", qt(make(1).title, units))
            .toStdString();
    if (path.empty()) {
        return;
    }
    const std::string format = extensionOf(path);
    const QString choice =
        format == "png" ? ask(parent, "pixels", Ui::tr("Size in pixels"),
                              {"1200x800", "1920x1080", "2400x1600", "3840x2160", "4800x3200"}, true, "2400x1600")
                        : askForPaper(parent);
    if (!choice.isEmpty()) {
        const PictureSize size = PictureSize::fromText(choice.toStdString());
        writeFile(path, pictureBytes(make(size.fineness(format)), units, format, size));
    }
}

void copyPicture(const Figure& figure, const Units& units) {
    QApplication::clipboard()->setImage(pictureImage(figure, units, {}));
}

void printPicture(const FigureMaker& make, const Units& units, QWidget* parent) {
    if (QPrinter printer; askForPrinter(printer, qt(make(1).title, units), true, parent)) {
        printPicture(make(finenessOf(printer.pageLayout().pageSize())), units, printer);
    }
}

void printTable(const Table& table, const Units& units, QWidget* parent) {
    const std::vector tables{table};
    if (QPrinter printer; askForPrinter(printer, qt(table.title, units),
                                        needsLandscape(tables, units, printer.pageLayout().pageSize().id()), parent)) {
        printTables(tables, units, printer);
    }
}

void exportCycleReport(Document& document, QWidget* parent) {
    Results results = *document.results();
    static_cast<void>(results.plant()); // refused before any question is asked
    if (!askForReportText(document, parent)) {
        return;
    }
    results.session.report = document.session().report;
    const std::string& title = results.session.report.title;
    const QString path = askToSave(parent, Ui::tr("Cycle report"), "PDF (*.pdf)",
                                   qt(title.empty() ? results.session.fluid.name() : title));
    if (const QString paper = path.isEmpty() ? path : askForPaper(parent); !paper.isEmpty()) {
        writeFile(path.toStdString(), cycleReportBytes(results, PictureSize::fromText(paper.toStdString()).paper));
    }
}

void exportTables(const QString& name, bool isCard, std::function<std::vector<Table>(Work&)> make, const Units& units,
                  QWidget* parent) {
    const QString filters = isCard ? "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv);;TSV (*.tsv)"
                                   : "Excel (*.xlsx);;CSV (*.csv);;TSV (*.tsv);;PDF (*.pdf)";
    const std::string path = askToSave(parent, Ui::tr("Export table"), filters, name).toStdString();
    const std::string format = extensionOf(path);
    const std::optional<CsvStyle> style =
        format == "csv" ? askForCsvStyle(parent, units) : CsvStyle{'\t', units.decimalSign};
    const QString paper = format == "pdf" ? askForPaper(parent, isCard) : "A4";
    if (path.empty() || !style || paper.isEmpty()) {
        return;
    }
    writeInBackground(
        path,
        [=, make = std::move(make), style = *style](Work& work) {
            std::vector<Table> tables = make(work);
            if (format == "xlsx") {
                return toWorkbook(tables, units);
            }
            tables.resize(1);
            // The byte-order mark tells a spreadsheet that "°C" is UTF-8.
            return format == "pdf" ? tablePdfBytes(tables, units, PictureSize::fromText(paper.toStdString()).paper)
                                   : "\ufeff" + toCsv(tables.front(), units, style);
        },
        units, parent);
}

void exportCode(const Refrigerant& fluid, const CodeMaker& make, const Units& units, QWidget* parent) {
    const std::string path = askToSave(parent, Ui::tr("Export as code"), "C (*.h);;Python (*.py);;Excel (*.xlsx)",
                                       qt(identifierLike(lowered(fluid.name()))))
                                 .toStdString();
    const std::string format = extensionOf(path);
    const QString type = format == "h"
                             ? ask(parent, "code-type", Ui::tr("Type of number"), {"double", "float"}, false, "double")
                             : "double";
    if (path.empty() || type.isEmpty()) {
        return;
    }
    writeInBackground(
        path,
        [=](Work& work) {
            const Code code = make(type == "float" ? Precision::Float : Precision::Double, work);
            const std::string prefix = identifierLike(stemOf(path));
            if (format == "xlsx") {
                return toWorkbook({}, units, &code);
            }
            return format == "h" ? cHeader(code, prefix) : pythonModule(code, prefix);
        },
        units, parent);
}

} // namespace dewline
