#pragma once

#include "app/plot/plot.h"

#include <QWidget>

namespace dewline {

/// A figure that can be zoomed, panned and read, by mouse or by keys.
class FigureView : public QWidget {
    Q_OBJECT

public:
    /// What the owner may add. Places are in pixels.
    struct Hooks {
        /// In place of the nearest point's description.
        std::function<std::optional<Readout>(const QPointF&)> read;
        /// The cursor for something that can be dragged there.
        std::function<std::optional<Qt::CursorShape>(const QPointF&)> handleAt;
        std::function<void(const QPointF&)> grab, drag, click, doubleClick;
        std::function<void()> release;
    };

    explicit FigureView(QWidget* parent = nullptr);

    Hooks hooks;

    [[nodiscard]] Plot& plot() { return _plot; }
    [[nodiscard]] const Plot& plot() const { return _plot; }
    void setFigure(Figure figure, const Units& units);
    void resetZoom();

signals:
    void zoomed(dewline::Interval x, dewline::Interval y);
    void zoomReset();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Gesture { None, Pressed, Panning, Dragging };

    void move(const QPointF& at);
    void release(const QPointF& at);
    void point(const std::optional<QPointF>& at);
    [[nodiscard]] std::optional<Readout> describeNearest(const QPointF& at) const;
    /// Shows what now lies in this rectangle of pixels.
    void showPixels(const QRectF& area);
    void zoom(const QPointF& centre, double factor);

    Plot _plot;
    Interval _homeX, _homeY;
    Gesture _gesture = Gesture::None;
    QPointF _last;
    std::optional<QPointF> _pointer;
};

} // namespace dewline
