#include "app/window/tab_exports.h"

#include "app/widgets/value_field.h"
#include "engine/analysis/model_code.h"

#include <QApplication>
#include <QProgressDialog>

namespace dewline {
namespace {

/// False if the user gives up.
bool waitFor(const Tab& tab, QWidget* window) {
    QProgressDialog waiting(Ui::tr("Computing…"), Ui::tr("Cancel"), 0, 0, window);
    waiting.setWindowModality(Qt::WindowModal);
    waiting.setMinimumDuration(300);
    waiting.setValue(0);
    while (tab.isBusy() && !waiting.wasCanceled()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents |
                                    (waiting.isVisible() ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents));
    }
    return !waiting.wasCanceled();
}

} // namespace

void TabExports::whenCurrent(const std::function<void()>& action) {
    ValueField::takeTyping();
    if (!waitFor(_tab(), _window)) {
        return;
    }
    reportingErrors(_window, _document.units(), [&] {
        if (const std::optional<Error> reason = _tab().whyStale()) {
            throw Error(reason->cause(),
                        Message::tr("There is no result for the present inputs. %1", reason->message()));
        }
        action();
    });
}

FigureMaker TabExports::figures() const {
    return [this](double fineness) {
        std::optional<Figure> figure = _tab().figure(fineness);
        if (!figure) {
            throw Error(Cause::BadInput, Message::tr("This tab shows no plot."));
        }
        return std::move(*figure);
    };
}

TablePointer TabExports::table() const {
    TablePointer shown = _tab().table();
    if (shown->rows.empty()) {
        throw Error(Cause::BadInput, Message::tr("The table is empty. %1", Message::list(shown->origin.warnings, " ")));
    }
    return shown;
}

void TabExports::exportPlot() {
    whenCurrent([this] { exportPicture(figures(), _document.units(), _window); });
}

void TabExports::exportPlotData() {
    whenCurrent([this] {
        exportTables(
            qt(figures()(1).title, _document.units()), false,
            [make = _tab().figureData()](Work& work) { return std::vector{make(work)}; }, _document.units(), _window);
    });
}

void TabExports::copyPlot() {
    whenCurrent([this] { copyPicture(figures()(1), _document.units()); });
}

void TabExports::printPlot() {
    whenCurrent([this] { printPicture(figures(), _document.units(), _window); });
}

void TabExports::exportTable() {
    whenCurrent([this] {
        const TablePointer shown = table();
        exportTables(
            qt(shown->title, _document.units()), shown->isCard,
            [sheets = std::make_shared<std::vector<Table>>(_tab().workbook())](Work&) { return std::move(*sheets); },
            _document.units(), _window);
    });
}

void TabExports::copyTable() {
    whenCurrent([this] { dewline::copyTable(*table(), _document.units()); });
}

void TabExports::printTable() {
    whenCurrent([this] { dewline::printTable(*table(), _document.units(), _window); });
}

void TabExports::print() {
    _document.session().viewpoint.tab == TabId::Tables ? printTable() : printPlot();
}

void TabExports::exportReport() {
    whenCurrent([this] { exportCycleReport(_document, _window); });
}

void TabExports::exportModel() {
    ValueField::takeTyping();
    if (!waitFor(_tab(), _window)) {
        return;
    }
    reportingErrors(_window, _document.units(), [this] {
        const Session& session = _document.session();
        const SourcePointer source = prepare(
            session.fluid, session.model, referenceFor(session.fluid, session.model, session.reference, session.units));
        modelProgram(*source); // refused before any question is asked
        exportCode(
            session.fluid,
            [source](Precision precision, Work& work) { return modelCode(*source, precision, {}, work); },
            _document.units(), _window);
    });
}

} // namespace dewline
