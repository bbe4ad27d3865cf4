#pragma once

#include "app/tabs/chart_notes.h"
#include "app/tabs/cycle_drag.h"
#include "app/tabs/tab.h"

#include <QTimer>

namespace dewline {

/// The chart of one circuit's fluid, with that part of the cycle, which can be dragged.
class ChartPane : public QWidget {
public:
    ChartPane(Document& document, std::size_t circuit);

    void refresh(const std::shared_ptr<const Results>& results);
    [[nodiscard]] bool isBusy() const { return _job.isRunning(); }
    /// As it is on view, with the user's zoom.
    [[nodiscard]] const Figure& figure() const { return _view->plot().figure(); }
    /// In the middle of the view.
    void addNote() { _notes.add(_view->plot().plotArea().center()); }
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
        std::vector<Case> cases;
        std::size_t chartCount;
        SourcePointer chosen = {}; ///< A partial model is not always among the sources.
        Message presentName = {};  ///< In the legend.

        bool operator==(const Lines&) const = default;
    };

    void connectView();
    void showMenu(const QPoint& at);
    void sayNotices();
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
    ChartNotes _notes;
    std::optional<Error> _failure;
    std::shared_ptr<const Results> _results;
    std::optional<Lines> _requested, _drawn;
    std::optional<CycleDrag> _drag;
    QTimer _settle;
};

} // namespace dewline
