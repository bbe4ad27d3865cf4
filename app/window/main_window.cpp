#include "app/window/main_window.h"

#include "app/dialogs/dialogs.h"
#include "app/panels/panels.h"
#include "app/tabs/chart_tab.h"
#include "app/tabs/log_tab.h"
#include "app/tabs/plant_tab.h"
#include "app/tabs/report_tab.h"
#include "app/window/tool_bar.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QLineEdit>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>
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

MainWindow::MainWindow(Document& document)
    : _document(document), _files(document, this), _exports(
                                                       document, [this]() -> Tab& { return currentTab(); }, this),
      _tabs(makePages("tabs")) {
    const std::array settings{new Form(document), new Form(document), new Form(document)};
    _tabs->addTab(new ChartTab(document), Ui::tr("Chart"));
    _tabs->addTab(makeTablesTab(document, settings[0]), Ui::tr("Tables"));
    _tabs->addTab(makeCompareTab(document, settings[1]), Ui::tr("Compare"));
    _tabs->addTab(makeDeviationsTab(document, settings[2]), Ui::tr("Deviations"));
    _tabs->addTab(new PlantTab(document), Ui::tr("Plant"));
    _tabs->addTab(makeLogTab(document), Ui::tr("Log"));
    setCentralWidget(withBanner(_tabs));
    addPanels({scrolling({settings[0]}), scrolling({settings[1]}), scrolling({settings[2]})});
    addProgress();
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addOtherMenus();
    addToolBar(makeToolBar(document, *this));
    setContextMenuPolicy(Qt::NoContextMenu);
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
    resize(QSize(1560, 940).boundedTo(screen()->availableSize() - QSize(24, 72))); // with room for its frame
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
        resizeDocks({dock}, {(area == Qt::LeftDockWidgetArea ? 19 : 21) * fontMetrics().height()}, Qt::Horizontal);
    }
}

QWidget* MainWindow::withBanner(QWidget* content) {
    _banner = new Notice(Notice::Tone::Remark);
    _banner->setObjectName("banner");
    _banner->setPalette({});
    auto* close = new QToolButton;
    close->setText("×");
    close->setAccessibleName(Ui::tr("Close"));
    close->setAutoRaise(true);
    auto* strip = new QFrame;
    strip->setFrameShape(QFrame::StyledPanel);
    strip->setBackgroundRole(QPalette::Base);
    strip->setAutoFillBackground(true);
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(8, 4, 2, 4);
    row->addWidget(_banner, 1);
    row->addWidget(close, 0, Qt::AlignTop);
    auto* whole = new QWidget;
    auto* layout = new QVBoxLayout(whole);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(strip);
    layout->addWidget(content, 1);
    strip->hide();
    connect(close, &QToolButton::clicked, strip, &QWidget::hide);
    connect(&_document, &Document::replaced, strip, [this, strip] {
        const Session& session = _document.session();
        _banner->say(
            Ui::tr("This session has points or data of other fluids. File › Contents of the session lists them."));
        strip->setVisible(
            std::ranges::any_of(session.points,
                                [&](const PinnedPoint& point) { return point.fluid != session.fluid; }) ||
            std::ranges::any_of(session.data, [&](const DataPointer& data) { return !data->isFor(session.fluid); }));
    });
    return whole;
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
    auto* corner = new QWidget;
    auto* layout = new QHBoxLayout(corner);
    layout->setContentsMargins(0, 0, 4, 1);
    layout->addWidget(bar);
    layout->addWidget(cancel);
    _tabs->setCornerWidget(corner);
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
    const bool hasLog = _document.session().log != nullptr;
    const TabId wanted = _document.session().viewpoint.tab;
    const TabId tab = wanted == TabId::Log && !hasLog ? TabId::Chart : wanted;
    if (const auto logIndex = static_cast<int>(TabId::Log); _tabs->isTabVisible(logIndex) != hasLog) {
        const QSignalBlocker blocker(_tabs); // hiding a tab moves the choice, which is no wish of the user's
        _tabs->setTabVisible(logIndex, hasLog);
        _tabs->setCurrentIndex(static_cast<int>(tab));
    }
    if (std::exchange(_shownTab, tab) == tab) {
        return;
    }
    const int settingsPage = tab == TabId::Chart || tab >= TabId::Plant ? CyclePage : static_cast<int>(tab) - 1;
    for (int page = 0; page < _rightPages->count(); ++page) {
        _rightPages->setTabVisible(page, page == settingsPage || page >= CyclePage);
    }
    _rightPages->setCurrentIndex(settingsPage);
    for (const char* name : {"export-plot", "export-data", "copy-plot", "reset-zoom"}) {
        findChild<QAction*>(name)->setEnabled(tab != TabId::Tables);
    }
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
