#include "app/window/main_window.h"

#include "app/dialogs/dialogs.h"
#include "app/panels/panels.h"
#include "app/tabs/chart_tab.h"
#include "app/tabs/plant_tab.h"
#include "app/tabs/report_tab.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QDockWidget>
#include <QFileInfo>
#include <QLineEdit>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

namespace dewline {
namespace {

enum RightPage { TableSettingsPage, CompareSettingsPage, DeviationSettingsPage, CyclePage, StatePage };

QTabWidget* makePages(const QString& name) {
    auto* pages = new QTabWidget;
    pages->setObjectName(name);
    pages->setDocumentMode(true);
    return pages;
}

} // namespace

MainWindow::MainWindow(Document& document) : _document(document), _files(document, this), _tabs(makePages("tabs")) {
    const std::array settings{new Form(document), new Form(document), new Form(document)};
    _tabs->addTab(new ChartTab(document), Ui::tr("Chart"));
    _tabs->addTab(makeTablesTab(document, settings[0]), Ui::tr("Tables"));
    _tabs->addTab(makeCompareTab(document, settings[1]), Ui::tr("Compare"));
    _tabs->addTab(makeDeviationsTab(document, settings[2]), Ui::tr("Deviations"));
    _tabs->addTab(new PlantTab(document), Ui::tr("Plant"));
    _tabs->setCornerWidget(makeUnitCorner());
    setCentralWidget(_tabs);
    addPanels({scrolling({settings[0]}), scrolling({settings[1]}), scrolling({settings[2]})});
    addProgress();
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addOtherMenus();
    setAcceptDrops(true);
    for (QLineEdit* field : findChildren<QLineEdit*>()) {
        field->installEventFilter(this);
    }

    connect(_tabs, &QTabWidget::currentChanged, this, [this](int index) {
        _document.look([=](Viewpoint& viewpoint) { viewpoint.tab = static_cast<TabId>(index); });
    });
    connect(&document, &Document::changed, this, &MainWindow::follow);
    connect(&document, &Document::fileStateChanged, this, &MainWindow::updateTitle);
    follow();
    updateTitle();

    const QSettings saved;
    resize(QSize(1500, 920).boundedTo(screen()->availableSize()));
    restoreGeometry(saved.value("geometry").toByteArray());
    restoreState(saved.value("panels").toByteArray());
    for (int i = 0; QSplitter * splitter : findChildren<QSplitter*>()) {
        splitter->restoreState(saved.value(QString("splitter-%1").arg(i++)).toByteArray());
    }
    findChild<QWidget*>("fluid-search")->setFocus();
}

void MainWindow::saveLayout() const {
    QSettings saved;
    saved.setValue("geometry", saveGeometry());
    saved.setValue("panels", saveState());
    for (int i = 0; const QSplitter* splitter : findChildren<QSplitter*>()) {
        saved.setValue(QString("splitter-%1").arg(i++), splitter->saveState());
    }
}

Tab& MainWindow::currentTab() const {
    return *static_cast<Tab*>(_tabs->currentWidget());
}

void MainWindow::addPanels(const std::array<QWidget*, 3>& tabSettings) {
    _leftPages = makePages("left-pages");
    _leftPages->addTab(makeFluidPicker(_document), Ui::tr("Fluid"));
    _leftPages->addTab(makeBlendEditor(_document), Ui::tr("Blend"));
    auto* left = new QWidget;
    auto* layout = new QVBoxLayout(left);
    layout->setContentsMargins({});
    layout->addWidget(_leftPages, 1);
    layout->addWidget(makeModelPicker(_document));

    _rightPages = makePages("right-pages");
    for (QWidget* page : tabSettings) {
        _rightPages->addTab(page, Ui::tr("Settings"));
    }
    _rightPages->addTab(makeCyclePanel(_document), Ui::tr("Cycle"));
    _rightPages->addTab(makeStatePanel(_document), Ui::tr("State"));

    for (const auto& [area, content, title] :
         {std::tuple<Qt::DockWidgetArea, QWidget*, QString>{Qt::LeftDockWidgetArea, left, Ui::tr("Left panel")},
          {Qt::RightDockWidgetArea, _rightPages, Ui::tr("Right panel")}}) {
        auto* dock = new QDockWidget(title);
        dock->setObjectName(area == Qt::LeftDockWidgetArea ? "left" : "right");
        dock->setFeatures(QDockWidget::DockWidgetClosable);
        dock->setTitleBarWidget(new QWidget);
        dock->setWidget(content);
        addDockWidget(area, dock);
        resizeDocks({dock}, {(area == Qt::LeftDockWidgetArea ? 17 : 20) * fontMetrics().height()}, Qt::Horizontal);
    }
}

QWidget* MainWindow::makeUnitCorner() {
    auto* presets = new QComboBox;
    presets->setObjectName("units");
    presets->setAccessibleName(Ui::tr("Units"));
    presets->setPlaceholderText(Ui::tr("Own units"));
    presets->addItems({Ui::tr("Metric"), "SI", Ui::tr("Inch-pound"), Ui::tr("Units…")});
    auto* gauge = new QCheckBox(Ui::tr("Gauge"));
    gauge->setObjectName("gauge");
    const auto preset = [](int index, const Units& like) {
        Units units(static_cast<UnitPreset>(index));
        units.setGauge(like.isGauge());
        units.setMolar(like.isMolar());
        units.atmosphere = like.atmosphere;
        units.decimalSign = like.decimalSign;
        return units;
    };
    const auto showUnits = [=, this] {
        const Units& units = _document.session().units;
        int shown = -1;
        for (int i = 0; i < std::ssize(unitPresetKeys); ++i) {
            shown = preset(i, units) == units ? i : shown;
        }
        presets->setCurrentIndex(shown);
        gauge->setChecked(units.isGauge());
    };
    connect(presets, &QComboBox::activated, this, [=, this](int index) {
        if (index < std::ssize(unitPresetKeys)) {
            _document.edit(Ui::tr("Units"), [=](Session& session) { session.units = preset(index, session.units); });
        } else {
            showUnits();
            makeUnitsDialog(_document, this)->open();
        }
    });
    connect(gauge, &QCheckBox::clicked, this, [=, this](bool on) {
        const int shown = presets->currentIndex();
        _document.edit(gauge->text(), [=](Session& session) {
            session.units.setGauge(on);
            session.units = shown >= 0 ? preset(shown, session.units) : session.units;
        });
    });
    connect(&_document, &Document::changed, this, showUnits);
    showUnits();
    auto* corner = new QWidget;
    auto* layout = new QHBoxLayout(corner);
    layout->setContentsMargins(0, 0, 4, 1);
    layout->addWidget(presets);
    layout->addWidget(gauge);
    return corner;
}

/// It only appears for work that takes long enough to be noticed.
void MainWindow::addProgress() {
    auto* bar = new QProgressBar;
    bar->setFixedWidth(90);
    bar->setTextVisible(false);
    bar->setAccessibleName(Ui::tr("Computing…"));
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(Ui::tr("Cancel"));
    auto* layout = static_cast<QBoxLayout*>(_tabs->cornerWidget()->layout());
    layout->insertWidget(0, bar);
    layout->insertWidget(1, cancel);
    auto* timer = new QTimer(this);
    timer->setInterval(200);
    const auto update = [=, this] {
        const Job& job = currentTab().job();
        const bool isShown = job.isRunning() && timer->isActive() && currentTab().canBeInterrupted();
        bar->setValue(static_cast<int>(100 * job.progress()));
        bar->setVisible(isShown);
        cancel->setVisible(isShown);
    };
    connect(timer, &QTimer::timeout, this, update);
    connect(cancel, &QToolButton::clicked, this, [this] { currentTab().interrupt(); });
    for (int i = 0; i < _tabs->count(); ++i) {
        connect(&static_cast<Tab*>(_tabs->widget(i))->job(), &Job::runningChanged, timer, [=, this] {
            timer->stop();
            update();
            if (currentTab().job().isRunning()) {
                timer->start();
            }
        });
    }
    update();
}

void MainWindow::follow() {
    const TabId tab = _document.session().viewpoint.tab;
    if (std::exchange(_shownTab, tab) == tab) {
        return;
    }
    const int settingsPage = tab == TabId::Chart || tab == TabId::Plant ? CyclePage : static_cast<int>(tab) - 1;
    for (int page = 0; page < _rightPages->count(); ++page) {
        _rightPages->setTabVisible(page, page == settingsPage || page >= CyclePage);
    }
    _rightPages->setCurrentIndex(settingsPage);
    _tabs->setCurrentIndex(static_cast<int>(tab));
}

void MainWindow::updateTitle() {
    setWindowTitle((_document.path().isEmpty() ? Ui::tr("Untitled") : QFileInfo(_document.path()).fileName()) +
                   "[*] – Dewline");
    setWindowModified(_document.isModified());
}

/// A text field would claim these keys for its own undo and for Emacs-style editing; here they belong to the menus.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && key->modifiers().testFlag(Qt::ControlModifier) &&
        QList<int>{Qt::Key_Z, Qt::Key_Y, Qt::Key_E, Qt::Key_U}.contains(key->key())) {
        return true;
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(_files.mayDiscard());
    if (event->isAccepted()) {
        saveLayout();
        QSettings().setValue("last-session", _document.path());
    }
}

void MainWindow::importText(const QString& text) {
    makeImportDialog(
        _document, Ui::tr("pasted data").toStdString(), [bytes = text.toStdString()] { return bytes; }, this)
        ->open();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasUrls() || event->mimeData()->text().contains('\n'));
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the program that the drop came from is not held up by a dialog.
    QMetaObject::invokeMethod(
        this,
        [this, urls = event->mimeData()->urls(), text = event->mimeData()->text()] {
            for (const QUrl& url : urls) {
                _files.open(url.toLocalFile());
            }
            if (urls.isEmpty()) {
                importText(text);
            }
        },
        Qt::QueuedConnection);
    event->acceptProposedAction();
}

} // namespace dewline
