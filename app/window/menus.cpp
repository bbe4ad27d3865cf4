#include "app/dialogs/dialogs.h"
#include "app/session/examples.h"
#include "app/tabs/chart_tab.h"
#include "app/window/main_window.h"
#include "engine/io/table_writers.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTabWidget>

namespace dewline {
namespace {

/// One of several, ticked by `isChosen` whenever the menu opens.
void addOption(QMenu& menu, const QString& text, const std::function<bool()>& isChosen,
               const std::function<void()>& choose) {
    auto* group = menu.findChild<QActionGroup*>();
    QAction* action =
        (group != nullptr ? group : new QActionGroup(&menu))->addAction(menu.addAction(text, &menu, choose));
    action->setCheckable(true);
    QObject::connect(&menu, &QMenu::aboutToShow, action, [=] { action->setChecked(isChosen()); });
}

} // namespace

void MainWindow::addExport(QMenu& menu, const QString& name, const QString& text, const QKeySequence& keys,
                           void (TabExports::*action)()) {
    menu.addAction(text, keys, this, [=, this] { (_exports.*action)(); })->setObjectName(name);
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(Ui::tr("&File"));
    menu->addAction(Ui::tr("&New session"), QKeySequence::New, this, [this] { _files.startNew(); });
    menu->addAction(Ui::tr("&Open…"), QKeySequence::Open, this,
                    [this] {
                        _files.open(askToOpen(this, Ui::tr("Open"),
                                              Ui::tr("Sessions") + " (*.dewline);;" + Ui::tr("Fluid and model files") +
                                                  " (*.json *.mix *.MIX)"));
                    })
        ->setObjectName("open");
    QMenu* recent = menu->addMenu(Ui::tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { _files.fillRecentMenu(*recent); });
    menu->addAction(Ui::tr("&Save"), QKeySequence::Save, this, [this] { _files.save(); })->setObjectName("save");
    menu->addAction(Ui::tr("Save &as…"), QKeySequence("Ctrl+Shift+S"), this, [this] { _files.saveAs(); });
    menu->addSeparator();
    menu->addAction(Ui::tr("&Import measured data…"), QKeySequence("Ctrl+I"), this, [this] {
        _files.open(askToOpen(this, Ui::tr("Import"),
                              Ui::tr("Measured data") + " (*.csv *.tsv *.txt *.dat *.xlsx *.xml);;" +
                                  Ui::tr("All files") + " (*)"));
    });
    menu->addAction(Ui::tr("Import a plant's &log…"), this, [this] { openTable(makeLogDialog, _document, this); })
        ->setObjectName("import-log");
    menu->addAction(Ui::tr("Contents of the session…"), this, [this] { makeContentsDialog(_document, this)->open(); })
        ->setObjectName("session-contents");
    menu->addSeparator();
    addExport(*menu, "export-plot", Ui::tr("&Export plot…"), QKeySequence("Ctrl+E"), &TabExports::exportPlot);
    addExport(*menu, "export-data", Ui::tr("Export the plot's &data…"), {}, &TabExports::exportPlotData);
    addExport(*menu, "export-table", Ui::tr("Export &table…"), QKeySequence("Ctrl+Shift+E"), &TabExports::exportTable);
    addExport(*menu, "report", Ui::tr("&Cycle report…"), QKeySequence("Ctrl+R"), &TabExports::exportReport);
    addExport(*menu, "print", Ui::tr("&Print…"), QKeySequence::Print, &TabExports::print);
    addExport(*menu, "print-table", Ui::tr("Print ta&ble…"), QKeySequence("Ctrl+Shift+P"), &TabExports::printTable);
    menu->addSeparator();
    menu->addAction(Ui::tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(Ui::tr("&Edit"));
    QAction* undo = _document.undoStack().createUndoAction(this);
    QAction* redo = _document.undoStack().createRedoAction(this);
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menu->addActions({undo, redo});
    menu->addSeparator();
    QAction* keep =
        menu->addAction(Ui::tr("&Keep as case"), QKeySequence("Ctrl+K"), this, [this] { keepCase(_document); });
    keep->setObjectName("keep-case");
    keep->setToolTip(Ui::tr("Keep this fluid and cycle, then change something and see both"));
    menu->addSeparator();
    addExport(*menu, "copy-plot", Ui::tr("Copy &plot"), QKeySequence("Ctrl+Shift+C"), &TabExports::copyPlot);
    addExport(*menu, "copy-table", Ui::tr("Copy &table"), QKeySequence("Ctrl+Shift+T"), &TabExports::copyTable);
    menu->addAction(Ui::tr("Paste &measured data…"), this, [this] { importText(QApplication::clipboard()->text()); })
        ->setShortcuts({QKeySequence("Ctrl+Shift+V"), QKeySequence::Paste});
    menu->addSeparator();
    menu->addAction(Ui::tr("&Find a fluid"), QKeySequence::Find, this, [this] {
        findChild<QDockWidget*>("left")->show();
        _leftPages->setCurrentIndex(0);
        findChild<QLineEdit*>("fluid-search")->setFocus();
        findChild<QLineEdit*>("fluid-search")->selectAll();
    });
    menu->addAction(Ui::tr("&Look up a state"), QKeySequence("Ctrl+L"), this, [this] {
        findChild<QDockWidget*>("right")->show();
        _rightPages->setCurrentIndex(_rightPages->count() - 1);
        findChild<QWidget*>("pair")->setFocus();
    });
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(Ui::tr("&View"));
    for (int i = 0; i < static_cast<int>(TabId::Log); ++i) { // that one comes and goes with its log
        menu->addAction(_tabs->tabText(i), QKeySequence(QString("Ctrl+%1").arg(i + 1)), this,
                        [this, i] { _tabs->setCurrentIndex(i); });
    }
    menu->addSeparator();
    menu->addAction(Ui::tr("Reset zoom"), QKeySequence("Ctrl+0"), this, [this] { currentTab().resetZoom(); })
        ->setObjectName("reset-zoom");
    for (QDockWidget* dock : findChildren<QDockWidget*>()) {
        menu->addAction(dock->toggleViewAction());
    }
    menu->addSeparator();
    menu->addAction(Ui::tr("Units…"), QKeySequence("Ctrl+U"), this,
                    [this] { makeUnitsDialog(_document, this)->open(); });
    QAction* molar = menu->addAction(Ui::tr("Molar basis"), this, [this](bool on) {
        _document.edit(Ui::tr("Molar basis"), [=](Session& session) { session.units.setMolar(on); });
    });
    molar->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, molar, [this, molar] { molar->setChecked(_document.units().isMolar()); });

    QMenu* references = menu->addMenu(Ui::tr("Reference state"));
    for (const std::optional<ReferenceState> reference :
         {std::optional<ReferenceState>(), {ReferenceState::Iir}, {ReferenceState::Ashrae}, {ReferenceState::Nbp}}) {
        addOption(
            *references,
            reference ? qt(Message::tr("%1: %2", referenceStateName(*reference), referenceStateDefinition(*reference)))
                      : Ui::tr("The usual one for the fluid and the units"),
            [=, this] { return _document.session().reference == reference; },
            [=, this] {
                _document.edit(references->title(), [=](Session& session) { session.reference = reference; });
            });
    }
    menu->addSeparator();
    const auto addSetting = [this](QMenu& to, const QString& key, const QString& value, const QString& text) {
        addOption(
            to, text, [=] { return QSettings().value(key).toString() == value; },
            [=, this] {
                QSettings().setValue(key, value);
                emit appearanceChanged();
            });
    };
    QMenu* palettes = menu->addMenu(Ui::tr("Palette"));
    addSetting(*palettes, "palette", "", Ui::tr("The system's"));
    addSetting(*palettes, "palette", "light", Ui::tr("Light"));
    addSetting(*palettes, "palette", "dark", Ui::tr("Dark"));
    QMenu* tongues = menu->addMenu(Ui::tr("Language"));
    addSetting(*tongues, "language", "", Ui::tr("The system's"));
    for (const Language& language : languages) {
        addSetting(*tongues, "language", language.code, language.ownName);
    }
}

void MainWindow::addOtherMenus() {
    QMenu* tools = menuBar()->addMenu(Ui::tr("&Tools"));
    tools->addAction(Ui::tr("Edit the &blend"), QKeySequence("Ctrl+B"), this, [this] {
        findChild<QDockWidget*>("left")->show();
        _leftPages->setCurrentIndex(1);
        findChild<QWidget*>("blend-add")->setFocus();
    });
    tools->addAction(Ui::tr("&New fluid…"), this, [this] { makeNewFluidDialog(_document, this)->open(); });
    tools->addAction(Ui::tr("&Fit a model…"), QKeySequence("Ctrl+M"), this,
                     [this] { makeFitDialog(_document, this)->open(); });
    tools
        ->addAction(Ui::tr("Look up a &table of states…"), this,
                    [this] { openTable(makeBatchDialog, _document, this); })
        ->setObjectName("batch");
    addExport(*tools, "export-model", Ui::tr("Export the model as &code…"), {}, &TabExports::exportModel);

    QMenu* examples = menuBar()->addMenu(Ui::tr("E&xamples"));
    examples->setObjectName("examples");
    examples->setToolTipsVisible(true);
    QMenu* papers = nullptr;
    for (const Example& example : allExamples()) {
        if (example.isOfPaper && papers == nullptr) {
            papers = examples->addMenu(Ui::tr("The compact models' papers"));
            papers->setToolTipsVisible(true);
        }
        (example.isOfPaper ? papers : examples)
            ->addAction(qt(example.title), this,
                        [this, &example] {
                            if (_files.openExample(example)) {
                                _banner->say(qt(example.description));
                                _banner->parentWidget()->show();
                            }
                        })
            ->setToolTip(plainToolTip(qt(example.description)));
    }

    QMenu* help = menuBar()->addMenu(Ui::tr("&Help"));
    help->addAction(Ui::tr("&User guide"), QKeySequence::HelpContents, this, [this] { makeGuideDialog(this)->show(); })
        ->setObjectName("user-guide");
    help->addAction(Ui::tr("&Mouse and keys"), this, [this] {
        QMessageBox::information(
            this, "Dewline",
            Ui::tr("On a plot, the wheel zooms and a drag pans. On a chart, a click pins a point, and the cycle's two "
                   "pressure levels, its superheat and its subcooling can be dragged.\n\n"
                   "From the keyboard: arrows move the cross-hair, Enter pins, Shift+arrows pan, + and − zoom, and "
                   "Home resets.\n\n"
                   "A field takes any unit, such as 50 psig or 14 F, and the up and down keys step it. In the table of "
                   "points, F2 renames and Delete removes."));
    });
    help->addAction(Ui::tr("&About Dewline"), this, [this] {
        QMessageBox::about(this, "Dewline",
                           qt(programName()) + "\n\n" +
                               Ui::tr("A refrigerant property explorer. It is free software under the GNU General "
                                      "Public License, version 3 or later, and comes with no warranty.\n\n"
                                      "The constants of the reference equations were read in CoolProp's collection. "
                                      "The translations are model-translated."));
    });
}

} // namespace dewline
