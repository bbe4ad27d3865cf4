#pragma once

#include "app/tabs/chart_pane.h"

class QSplitter;

namespace dewline {

/// The chart with its cycles and points, and below it the table of those points, or of the cases.
class ChartTab : public Tab {
public:
    explicit ChartTab(Document& document);

    [[nodiscard]] bool isBusy() const override {
        return Tab::isBusy() || std::ranges::any_of(_panes, &ChartPane::isBusy);
    }
    [[nodiscard]] std::optional<Figure> figure(double fineness) const override;
    [[nodiscard]] TablePointer table() const override;
    [[nodiscard]] std::vector<Table> workbook() const override { return withCycleSheets(); }
    [[nodiscard]] std::function<Table(Work&)> figureData() const override;
    void resetZoom() override { std::ranges::for_each(_panes, &ChartPane::resetZoom); }

protected:
    void refresh(const std::shared_ptr<const Results>& results) override;
    void resizeEvent(QResizeEvent* /*event*/) override { fitTable(); }

private:
    [[nodiscard]] bool showsCases() const {
        return _results && _results->session.viewpoint.showsCases && !_results->cases.empty();
    }
    void showPoints(const Results& results);
    /// Until the user moves the splitter.
    void fitTable();

    std::array<ChartPane*, 2> _panes; ///< The second is for a cascade's upper circuit.
    TableView* _points;
    TableView* _cases;
    QWidget* _caseBar;
    QSplitter* _splitter;
    bool _isSplitByUser = false;
    std::size_t _cycleRows = 4;
    std::shared_ptr<const Results> _results;
};

/// The buttons above the chart, and the choices of a property plot.
QWidget* makeChartBar(Document& document, const std::function<void()>& addNote);
/// Switches between the points and the cases, and has a menu for each case. It is hidden while there are none.
QWidget* makeCaseBar(Document& document);
/// Keeps the present fluid, model and cycle, and shows the cases.
void keepCase(Document& document);
/// A table of the cycle's and the pinned points, in which the pinned ones can be renamed and removed.
TableView* makePointsView(Document& document);
/// Under the first free letter.
void pinPoint(Document& document, const Properties& state);

} // namespace dewline
