#include "app/dialogs/exports.h"

#include "app/dialogs/dialogs.h"
#include "app/export/pictures.h"
#include "app/widgets/notice.h"
#include "engine/io/files.h"
#include "engine/io/table_writers.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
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

QString askForPaper(QWidget* parent) {
    const bool usesLetter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    return ask(parent, "paper", Ui::tr("Paper size"), {"A5", "A4", "A3", "A2", "A1", "Letter", "Legal", "Tabloid"},
               false, usesLetter ? "Letter" : "A4");
}

std::optional<CsvStyle> askForCsvStyle(QWidget* parent, const Units& units) {
    const QStringList names{"1.5,2.5", "1,5;2,5", "1.5;2.5", "1.5 ⇥ 2.5", "1,5 ⇥ 2,5"};
    static constexpr std::array<CsvStyle, 5> styles{{{',', '.'}, {';', ','}, {';', '.'}, {'\t', '.'}, {'\t', ','}}};
    const QString choice = ask(parent, "csv-style", Ui::tr("Separator and decimal sign"), names, false,
                               names[units.decimalSign == ',' ? 1 : 0]);
    return choice.isEmpty() ? std::nullopt : std::optional(styles.at(static_cast<std::size_t>(names.indexOf(choice))));
}

} // namespace

void exportPicture(const Figure& figure, const Units& units, QWidget* parent) {
    const std::string path =
        askToSave(parent, Ui::tr("Export plot"), "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)", qt(figure.title, units))
            .toStdString();
    const std::string format = extensionOf(path);
    reportingErrors(parent, units, [&] {
        if (path.empty()) {
            return;
        }
        if (!isPictureFormat(format)) {
            refuseKey(format, {"pdf", "svg", "png"});
        }
        const QString size =
            format == "png" ? ask(parent, "pixels", Ui::tr("Size in pixels"),
                                  {"1200x800", "1920x1080", "2400x1600", "3840x2160", "4800x3200"}, true, "2400x1600")
                            : askForPaper(parent);
        if (!size.isEmpty()) {
            writeFile(path, pictureBytes(figure, units, format, PictureSize::fromText(size.toStdString())));
        }
    });
}

void copyPicture(const Figure& figure, const Units& units) {
    QApplication::clipboard()->setImage(pictureImage(figure, units, PictureSize().pixels));
}

void printPicture(const Figure& figure, const Units& units, QWidget* parent) {
    QPrinter printer;
    printer.setResolution(96);
    printer.setPageOrientation(QPageLayout::Landscape);
    printer.setDocName(qt(figure.title, units));
    if (QPrintDialog(&printer, parent).exec() == QDialog::Accepted) {
        reportingErrors(parent, units, [&] { printPicture(figure, units, printer); });
    }
}

void exportCycleReport(const Results& results, QWidget* parent) {
    reportingErrors(parent, results.units(), [&] {
        static_cast<void>(results.plant()); // refused before any question is asked
        const QString path = askToSave(parent, Ui::tr("Cycle report"), "PDF (*.pdf)", qt(results.session.fluid.name()));
        if (const QString paper = path.isEmpty() ? path : askForPaper(parent); !paper.isEmpty()) {
            writeFile(path.toStdString(), cycleReportBytes(results, PictureSize::fromText(paper.toStdString()).paper));
        }
    });
}

void exportTable(const QString& name, std::function<Table(Work&)> make, const Units& units, QWidget* parent) {
    const std::string path =
        askToSave(parent, Ui::tr("Export table"), "Excel (*.xlsx);;CSV (*.csv)", name).toStdString();
    const bool isWorkbook = extensionOf(path) == "xlsx";
    const std::optional<CsvStyle> style = isWorkbook || path.empty() ? CsvStyle() : askForCsvStyle(parent, units);
    if (path.empty() || !style) {
        return;
    }
    auto* waiting = new QProgressDialog(Ui::tr("Writing…"), Ui::tr("Cancel"), 0, 0, parent);
    waiting->setWindowModality(Qt::WindowModal);
    waiting->setMinimumDuration(300);
    waiting->setValue(0);
    auto* job = new Job(waiting);
    QObject::connect(waiting, &QProgressDialog::canceled, waiting, &QObject::deleteLater);
    job->start(
        [=, make = std::move(make), style = *style](Work& work) {
            const Table table = make(work);
            // The byte-order mark tells a spreadsheet that "°C" is UTF-8.
            const std::string bytes = isWorkbook ? toWorkbook({&table}, units) : "\ufeff" + toCsv(table, units, style);
            work.check();
            writeFile(path, bytes);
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

} // namespace dewline
