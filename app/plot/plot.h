#pragma once

#include "app/plot/sheet.h"

#include <memory>

class QPaintDevice;
class QWidget;
class QCPPainter;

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
    [[nodiscard]] QPointF inStrip(std::size_t row, double x) const;
    [[nodiscard]] Position fromPixels(const QPointF& pixels) const;

private:
    friend class PagePainter;
    class Canvas;
    Canvas* _canvas;
    std::unique_ptr<Canvas> _owned; ///< Null where a parent widget owns it.
};

/// Paints an export, on white. Lengths are in the page's pixels over `scale`.
class PagePainter {
public:
    PagePainter(QPaintDevice& device, double scale);
    PagePainter(const PagePainter&) = delete;
    PagePainter& operator=(const PagePainter&) = delete;
    ~PagePainter();

    [[nodiscard]] QPainter& painter();
    /// With all its panels, and its origin below them.
    void draw(const Figure& figure, const Units& units, const QRect& area);

private:
    void drawPanel(Figure panel, const Units& units, const QRect& area);

    std::unique_ptr<QCPPainter> _painter;
};

} // namespace dewline
