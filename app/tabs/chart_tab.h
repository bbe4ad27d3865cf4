#pragma once

#include "app/tabs/chart_pane.h"

namespace dewline {

/// The chart with its cycle and points, and below it the table of those points.
class ChartTab : public Tab {
public:
    explicit ChartTab(Document& document);

    [[nodiscard]] std::optional<Figure> figure() const override;
    [[nodiscard]] TablePointer table() const override { return _points->tableModel().table(); }
    [[nodiscard]] std::function<Table(Work&)> figureData() const override;
    void resetZoom() override { std::ranges::for_each(_panes, &ChartPane::resetZoom); }

protected:
    void refresh(const std::shared_ptr<const Results>& results) override;

private:
    std::array<ChartPane*, 2> _panes; ///< The second is for a cascade's upper circuit.
    TableView* _points;
    std::shared_ptr<const Results> _results;
};

/// The row of buttons above the chart.
QWidget* makeChartBar(Document& document, const std::function<void()>& resetZoom);
/// A table of the cycle's and the pinned points, in which the pinned ones can be renamed and removed.
TableView* makePointsView(Document& document);
/// Under the first free letter.
void pinPoint(Document& document, const Properties& state);

} // namespace dewline
