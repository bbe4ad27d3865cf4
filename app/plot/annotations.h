#pragma once

#include "app/plot/label_placer.h"
#include "app/plot/plot.h"

namespace dewline {

/// Paints what QCustomPlot has no part for: labels that follow their lines, tags, markers and the readout.
struct Annotations {
    const Figure& figure;
    const Units& units;
    const Theme& theme;
    QRectF area;
    std::function<QPointF(Position)> toPixels;

    /// The room that the figure's strip takes above the frame, and where a point of one of its rows lies.
    [[nodiscard]] static int stripHeight(const Figure& figure);
    [[nodiscard]] QPointF inStrip(std::size_t row, double x) const;

    void drawStrip(QPainter& painter) const;
    void drawCoverage(QPainter& painter) const;
    void drawBand(QPainter& painter) const;
    void drawBars(QPainter& painter) const;
    void drawMarkersAndLabels(QPainter& painter) const;
    void drawForeground(QPainter& painter) const;
    void drawReadout(QPainter& painter, const Readout& readout) const;
};

} // namespace dewline
