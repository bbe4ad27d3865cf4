#include "app/tabs/chart_tab.h"

#include "app/reports/case_report.h"
#include "app/reports/cycle_report.h"
#include "app/reports/session_chart.h"

#include <QBoxLayout>
#include <QSplitter>

namespace dewline {

ChartTab::ChartTab(Document& document)
    : Tab(document), _panes{new ChartPane(document, 0), new ChartPane(document, 1)}, _points(makePointsView(document)),
      _cases(new TableView(false)), _caseBar(makeCaseBar(document)), _splitter(new QSplitter(Qt::Vertical)) {
    _cases->setObjectName("cases");
    _cases->setAccessibleName(Ui::tr("Cases"));
    const auto stack = [](QBoxLayout::Direction direction, QWidget* whole,
                          const std::vector<std::pair<QWidget*, int>>& parts) {
        auto* layout = new QBoxLayout(direction, whole);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        for (const auto& [part, stretch] : parts) {
            layout->addWidget(part, stretch);
        }
        return whole;
    };
    _splitter->addWidget(stack(QBoxLayout::LeftToRight, new QWidget, {{_panes[0], 1}, {_panes[1], 1}}));
    _splitter->addWidget(stack(QBoxLayout::TopToBottom, new QWidget, {{_caseBar, 0}, {_points, 1}, {_cases, 1}}));
    _splitter->setStretchFactor(0, 1);
    connect(_splitter, &QSplitter::splitterMoved, this, [this] { _isSplitByUser = true; });
    stack(QBoxLayout::TopToBottom, this,
          {{makeChartBar(document, [this] { _panes[0]->addNote(); }), 0}, {_splitter, 1}});
    _panes[1]->hide();
    _cases->hide();
    setContent(_splitter);
}

void ChartTab::fitTable() {
    if (_isSplitByUser) {
        return;
    }
    const int bar = _caseBar->isHidden() ? 0 : _caseBar->sizeHint().height();
    const int wanted = bar + (showsCases() ? _cases->heightForRows(12) : _points->heightForRows(_cycleRows + 1));
    const int below = std::min(wanted, height() * (showsCases() ? 35 : 42) / 100);
    _splitter->setSizes({_splitter->height() - _splitter->handleWidth() - below, below});
}

void ChartTab::showPoints(const Results& results) {
    const Plant* cycle = results.shownCycle();
    _cycleRows = cycle != nullptr ? cycle->points.size() : _cycleRows;
    const std::size_t stale = cycle != nullptr && results.isCycleStale() ? _cycleRows : 0;
    Table table = pointTable(results);
    if (stale > 0) { // a copy has only the pinned points
        table.origin = pointTable(results.current()).origin;
    }
    _points->setTable(std::make_shared<Table>(std::move(table)), results.units());
    _points->setStaleRows(stale);
}

void ChartTab::refresh(const std::shared_ptr<const Results>& results) {
    const bool hasNewPoint = _results && results->session.points.size() > _results->session.points.size();
    _results = results;
    showPoints(*results);
    if (hasNewPoint) {
        _points->scrollToBottom();
    }
    if (showsCases()) {
        _cases->setTable(std::make_shared<Table>(caseTable(*results)), results->units());
    }
    _cases->setVisible(showsCases());
    _points->setVisible(!showsCases());
    fitTable();
    _panes[1]->setVisible(results->chartCount() > 1);
    for (std::size_t circuit = 0; circuit < results->chartCount(); ++circuit) {
        _panes.at(circuit)->refresh(results);
    }
}

TablePointer ChartTab::table() const {
    if (!_results) {
        return std::make_shared<Table>();
    }
    return std::make_shared<Table>(showsCases() ? caseTable(*_results) : pointTable(_results->current()));
}

std::optional<Figure> ChartTab::figure(double fineness) const {
    if (!_results) {
        return std::nullopt;
    }
    Work work;
    Figure figure = sessionChart(*_results, work, fineness).first;
    addOnce(figure.origin.warnings, _results->notices);
    if (!_results->session.showsStateChart()) { // the zoom of these is not in the session
        figure.x.range = _panes[0]->figure().x.range;
        figure.y.range = _panes[0]->figure().y.range;
    }
    return figure;
}

std::function<Table(Work&)> ChartTab::figureData() const {
    return [results = _results](Work& work) { return sessionChart(*results, work).second; };
}

} // namespace dewline
