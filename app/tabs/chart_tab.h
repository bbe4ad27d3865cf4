#pragma once

#include "app/tabs/cycle_drag.h"
#include "app/tabs/tab.h"

#include <QTimer>

namespace dewline {

/// The chart with its cycle and points, and below it the table of those points.
class ChartTab : public Tab {
public:
    explicit ChartTab(Document& document);

    [[nodiscard]] std::optional<Figure> figure() const override;
    [[nodiscard]] TablePointer table() const override { return _points->tableModel().table(); }
    [[nodiscard]] std::function<Table(Work&)> figureData() const override;
    void resetZoom() override { _view->resetZoom(); }

protected:
    void refresh(const std::shared_ptr<const Results>& results) override;

private:
    /// All that the lines depend on. While it stays the same, only the foreground is drawn again.
    struct Lines {
        std::vector<SourcePointer> sources;
        Frame frame;
        Units units;
        ChartSettings settings;
        Basis basis;
        std::vector<DataPointer> data;

        bool operator==(const Lines&) const = default;
    };

    void connectView();
    void present(Outcome<Figure> outcome, const Lines& lines);
    void updateForeground();
    [[nodiscard]] bool showsStates() const { return _drawn && _drawn->frame.kind != nullptr; }
    [[nodiscard]] const Cycle* draggableCycle() const;
    [[nodiscard]] Frame frameOnView() const;
    [[nodiscard]] Outcome<Properties> stateAt(const QPointF& pixels) const;
    [[nodiscard]] std::optional<Readout> read(const QPointF& pixels) const;

    FigureView* _view;
    TableView* _points;
    Notice* _notice;
    std::shared_ptr<const Results> _results;
    std::optional<Lines> _requested, _drawn;
    std::optional<CycleDrag> _drag;
    QTimer _settle;
};

/// The row of buttons above the chart.
QWidget* makeChartBar(Document& document, const std::function<void()>& resetZoom);
/// A table of the cycle's and the pinned points, in which the pinned ones can be renamed and removed.
TableView* makePointsView(Document& document);
/// Under the first free letter.
void pinPoint(Document& document, const Properties& state);

} // namespace dewline
