#pragma once

#include "app/document/document.h"
#include "app/widgets/figure_view.h"

class QMenu;

namespace dewline {

/// Adds, changes, moves and removes the user's notes on a chart. Places are in pixels.
class ChartNotes {
public:
    ChartNotes(Document& document, FigureView& view) : _document(document), _view(view) {}

    /// Its index in the session.
    [[nodiscard]] std::optional<std::size_t> noteAt(const QPointF& at) const;
    /// Asks for its text.
    void add(const QPointF& at);
    void fillMenu(QMenu& menu, const QPointF& at);

    /// False if there is none.
    bool grab(const QPointF& at) { return (_dragged = noteAt(at)).has_value(); }
    void drag(const QPointF& to);
    void release() { _dragged.reset(); }
    [[nodiscard]] bool isDragged() const { return _dragged.has_value(); }

private:
    [[nodiscard]] ChartNote placed(std::string text, const QPointF& at) const;
    [[nodiscard]] std::string askForText(const std::string& text) const;

    Document& _document;
    FigureView& _view;
    std::optional<std::size_t> _dragged;
};

} // namespace dewline
