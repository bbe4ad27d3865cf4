#include "app/tabs/plant_tab.h"

#include "app/reports/plant_report.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabBar>

namespace dewline {
namespace {

QTabBar* makeViewPicker(Document& document) {
    auto* bar = new QTabBar;
    bar->setObjectName("plant-view");
    bar->setAccessibleName(Ui::tr("View of the plant"));
    bar->setDrawBase(false);
    bar->setExpanding(false);
    for (const auto& [view, key] : plantViewKeys) {
        bar->addTab(qt(plantViewTitle(view)));
    }
    const auto follow = [&document, bar] {
        bar->setCurrentIndex(static_cast<int>(document.session().viewpoint.plantView));
    };
    follow();
    QObject::connect(&document, &Document::changed, bar, follow);
    QObject::connect(bar, &QTabBar::currentChanged, bar, [&document](int index) {
        document.look([=](Viewpoint& viewpoint) { viewpoint.plantView = static_cast<PlantView>(index); });
    });
    return bar;
}

} // namespace

PlantTab::PlantTab(Document& document)
    : Tab(document), _error(new Notice(Notice::Tone::Error)), _hint(new Notice(Notice::Tone::Remark)),
      _panels(new PanelGrid), _table(new TableView(false)) {
    _table->setAccessibleName(Ui::tr("Table"));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(_panels);
    splitter->addWidget(_table);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({600, 7 * fontMetrics().height() + 26});
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 4, 4, 0);
    bar->addWidget(makeViewPicker(document));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    for (Notice* notice : {_error, _hint}) {
        notice->setMargin(5);
        layout->addWidget(notice);
    }
    layout->addWidget(splitter, 1);
    setContent(splitter);
}

void PlantTab::refresh(const std::shared_ptr<const Results>& results) {
    const PlantView view = results->session.viewpoint.plantView;
    job().start(
        [results, view](Work&) {
            return plantReport(results->isCycleStale() ? *results->cycle.value : results->plant(), view);
        },
        [this, results, view](Outcome<std::pair<Figure, Table>> outcome) {
            const Units units = results->units();
            const auto table = std::make_shared<const Table>(outcome.value ? outcome.value->second : Table());
            _table->setTable(table, units);
            const std::optional<Error> failure = results->cycle.error ? results->cycle.error : outcome.error;
            _table->setStaleRows(failure ? table->rows.size() : 0);
            _error->say(failure, units);
            setFailure(failure, outcome.value.has_value());
            const bool lacksStreams = !failure && view == PlantView::Profiles && !hasPinch(results->plant()) &&
                                      !results->session.cycle.isMeasured();
            _hint->say(
                lacksStreams
                    ? Ui::tr("For the other sides, their pinch and UA, tick “Set by source and sink” under Cycle.")
                    : QString());
            _figure = outcome.value ? std::optional(std::move(outcome.value->first)) : std::nullopt;
            _figureData = [=](Work&) { return view == PlantView::Profiles ? profileTable(results->plant()) : *table; };
            _panels->setFigure(_figure, units);
        });
}

} // namespace dewline
