#include "app/tabs/chart_tab.h"

#include "app/reports/chart_figure.h"
#include "app/reports/cycle_report.h"

#include <QBoxLayout>
#include <QSplitter>

namespace dewline {

ChartTab::ChartTab(Document& document)
    : Tab(document), _panes{new ChartPane(document, 0), new ChartPane(document, 1)}, _points(makePointsView(document)) {
    auto* charts = new QWidget;
    auto* row = new QHBoxLayout(charts);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (ChartPane* pane : _panes) {
        row->addWidget(pane, 1);
    }
    _panes[1]->hide();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("chart-splitter");
    splitter->addWidget(charts);
    splitter->addWidget(_points);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({600, 7 * fontMetrics().height() + 26});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeChartBar(document, [this] { resetZoom(); }));
    layout->addWidget(splitter, 1);
}

void ChartTab::refresh(const std::shared_ptr<const Results>& results) {
    const bool hasNewPoint = _results && results->session.points.size() > _results->session.points.size();
    _results = results;
    _points->setTable(std::make_shared<Table>(pointTable(*results)), results->units());
    if (hasNewPoint) {
        _points->scrollToBottom();
    }
    _panes[1]->setVisible(results->chartCount() > 1);
    for (std::size_t circuit = 0; circuit < results->chartCount(); ++circuit) {
        _panes.at(circuit)->refresh(results);
    }
}

std::optional<Figure> ChartTab::figure() const {
    std::optional<Figure> result = _panes[0]->figure();
    if (std::optional<Figure> upper = _panes[1]->isHidden() ? std::nullopt : _panes[1]->figure(); result && upper) {
        addUpperChart(*result, std::move(*upper));
    }
    return result;
}

std::function<Table(Work&)> ChartTab::figureData() const {
    if (!_panes[0]->figure()) {
        return {};
    }
    return [results = _results](Work& work) { return sessionChart(*results, work).second; };
}

} // namespace dewline
