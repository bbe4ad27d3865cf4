#pragma once

#include "app/tabs/cycle_drag.h"
#include "app/tabs/tab.h"

#include <QTimer>

namespace dewline {

/// The chart of one circuit's fluid, with that part of the cycle, which can be dragged.
class ChartPane : public QWidget {
public:
    ChartPane(Document& document, std::size_t circuit);

    void refresh(const std::shared_ptr<const Results>& results);
    /// Empty while nothing is drawn.
    [[nodiscard]] std::optional<Figure> figure() const;
    void resetZoom() { _view->resetZoom(); }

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
    [[nodiscard]] const Plant* draggableCycle() const;
    [[nodiscard]] Frame frameOnView() const;
    [[nodiscard]] Outcome<Properties> stateAt(const QPointF& pixels) const;
    [[nodiscard]] std::optional<Readout> read(const QPointF& pixels) const;

    Document& _document;
    std::size_t _circuit;
    Job _job;
    FigureView* _view;
    Notice* _notice;
    std::shared_ptr<const Results> _results;
    std::optional<Lines> _requested, _drawn;
    std::optional<CycleDrag> _drag;
    QTimer _settle;
};

} // namespace dewline
