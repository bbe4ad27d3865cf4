#pragma once

#include "app/plot/sheet.h"

#include <memory>

class QPaintDevice;
class QWidget;

namespace dewline {

/// What follows the pointer.
struct Readout {
    QPointF at; ///< In pixels.
    std::vector<std::pair<QString, QString>> lines;
    bool hasCrossHair = true;
};

/// Draws a Figure with QCustomPlot, whose header no other file needs. The foreground and the readout each have a
/// buffer of their own, so that a drag or a moving pointer does not redraw the rest.
class Plot {
public:
    /// Without a parent it is for exports, and states the figure's origin.
    explicit Plot(QWidget* parent = nullptr);
    Plot(const Plot&) = delete;
    Plot& operator=(const Plot&) = delete;
    ~Plot();

    [[nodiscard]] QWidget* widget() const;
    [[nodiscard]] const Figure& figure() const;
    [[nodiscard]] const Units& units() const;

    void setFigure(Figure figure, const Units& units, const Theme& theme);
    void setRanges(Interval x, Interval y);
    /// Labels stay where they are until the next full drawing.
    void setForeground(Foreground foreground);
    void setReadout(std::optional<Readout> readout);

    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] QPointF toPixels(Position position) const;
    [[nodiscard]] Position fromPixels(const QPointF& pixels) const;

    /// Draws into `area` of a page that is scaled by `scale`, then lets `finish` add to the page.
    void paint(QPaintDevice& device, const QRect& area, double scale,
               const std::function<void(QPainter&)>& finish = {});

private:
    class Canvas;
    Canvas* _canvas;
    std::unique_ptr<Canvas> _owned; ///< Null where a parent widget owns it.
};

} // namespace dewline
