#include "app/plot/annotations.h"

#include <QFontMetricsF>
#include <QPainter>

#include <unordered_set>

namespace dewline {
namespace {

using Place = LabelPlacer::Place;

constexpr int stripGap = 5;
constexpr int stripRow = 8;
constexpr std::size_t mostStripRows = 8; ///< Further series share them.

QPolygonF inPixels(const Annotations& view, const Series& series, std::size_t first = 0, std::size_t last = SIZE_MAX) {
    QPolygonF line;
    for (std::size_t i = first; i < series.points.size() && i <= last; ++i) {
        const QPointF point = view.toPixels(series.points[i]);
        line << QPointF(std::clamp(point.x(), -1e6, 1e6), std::clamp(point.y(), -1e6, 1e6));
    }
    return line;
}

QSizeF sizeOf(const QString& text, const QFont& font) {
    return {QFontMetricsF(font).horizontalAdvance(text) + 4, font.pixelSize() + 1.0};
}

void drawLabel(QPainter& painter, const Place& place, const QString& text, const QFont& font, const QColor& colour,
               QColor ground) {
    const QSizeF size = sizeOf(text, font);
    const QTransform before = painter.transform();
    painter.translate(place.centre);
    painter.rotate(place.angle);
    painter.fillRect(QRectF(QPointF(-size.width() / 2, -size.height() / 2), size), ground);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(QPointF(2 - size.width() / 2, 0.36 * font.pixelSize()), text);
    painter.setTransform(before);
}

void drawMarkers(QPainter& painter, const Annotations& view, const Series& series) {
    std::unordered_set<int> drawn; // a million points still make no more markers than there are places for them
    const double grain = series.points.size() > 2000 ? 4 : 0.5;
    for (std::size_t i = 0; i < series.points.size() && series.style.marker != Marker::None; ++i) {
        const QPointF point = view.toPixels(series.points[i]);
        if (std::isfinite(point.x() + point.y()) && view.area.contains(point) &&
            drawn.insert(static_cast<int>(point.x() / grain) * 40'000 + static_cast<int>(point.y() / grain)).second) {
            drawMarker(painter, point, series.style, view.theme);
        }
    }
}

QString labelOf(const Series& series, const Units& units) {
    const Dimension dimension = series.label.dimension;
    const std::string number = dimension == Dimension::Temperature || dimension == Dimension::Pressure
                                   ? units.brief(series.label)
                                   : units.localised(shortDigits(units.fromSi(series.label), 6));
    return (series.words.empty() ? qt(number) : qt(series.words, units)).replace('-', u'−');
}

/// The same in both buffers, so that the labels of lines keep clear of the tags.
std::vector<std::optional<Place>> placeTags(const Annotations& view, LabelPlacer& placer) {
    for (const std::vector<Series>* all : {&view.figure.series, &view.figure.foreground.series}) {
        for (const Series& series : *all) {
            if (series.style.dash != Dash::None && series.style.width > 1.3) {
                placer.block(inPixels(view, series));
            }
        }
    }
    for (const Tag& tag : view.figure.foreground.tags) {
        placer.mark(view.toPixels(tag.at));
    }
    std::vector<std::optional<Place>> places;
    for (const Tag& tag : view.figure.foreground.tags) {
        places.push_back(
            placer.beside(view.toPixels(tag.at),
                          sizeOf(qt(tag.text, view.units), Theme::font(tag.isEssential ? 12 : 10, tag.isEssential)),
                          tag.isEssential && !tag.yields));
    }
    return places;
}

} // namespace

int Annotations::stripHeight(const Figure& figure) {
    return figure.strip.empty()
               ? 0
               : stripGap + stripRow * static_cast<int>(std::min(figure.strip.size(), mostStripRows) + 1);
}

QPointF Annotations::inStrip(std::size_t row, double x) const {
    return {toPixels({x, figure.y.range.high}).x(),
            area.top() - stripHeight(figure) + stripRow * static_cast<double>(row % mostStripRows + 1)};
}

void Annotations::drawStrip(QPainter& painter) const {
    if (figure.strip.empty()) {
        return;
    }
    const QRectF box(area.left(), area.top() - stripHeight(figure), area.width(), stripHeight(figure) - stripGap);
    painter.fillRect(box, theme.grid());
    painter.setFont(Theme::font(10));
    painter.setPen(theme.colour(Ink::Muted));
    painter.drawText(QRectF(0, box.top(), box.left() - 4, box.height()), Qt::AlignRight | Qt::AlignVCenter,
                     qt(Message::tr("no value")));
    for (std::size_t row = 0; row < figure.strip.size(); ++row) {
        std::unordered_set<long> drawn;
        for (const Position& point : figure.strip[row].points) {
            if (const QPointF at = inStrip(row, point.x);
                figure.x.range.contains(point.x) && drawn.insert(std::lround(at.x() / 2)).second) {
                drawMarker(painter, at, figure.strip[row].style, theme);
            }
        }
    }
}

/// An image of a pixel to a cell, which smoothing rids of its steps.
void Annotations::drawCoverage(QPainter& painter) const {
    if (!figure.coverage) {
        return;
    }
    const ColourField& cells = *figure.coverage;
    QColor shade = theme.colour(Ink::Muted);
    shade.setAlpha(46);
    QImage mask(static_cast<int>(cells.columns), static_cast<int>(cells.rows), QImage::Format_ARGB32_Premultiplied);
    for (std::size_t i = 0; i < cells.values.size(); ++i) {
        mask.setPixelColor(static_cast<int>(i % cells.columns), static_cast<int>(cells.rows - 1 - i / cells.columns),
                           std::isnan(cells.values[i]) ? shade : QColor(Qt::transparent));
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF(toPixels({cells.x.low, cells.y.high}), toPixels({cells.x.high, cells.y.low})), mask);
}

void Annotations::drawBand(QPainter& painter) const {
    if (!figure.band || area.isEmpty()) {
        return;
    }
    const auto level = [&](double y) {
        return std::clamp(toPixels({figure.x.range.low, y}).y(), area.top() - 2, area.bottom() + 2);
    };
    QColor shade = theme.colour(Ink::Muted);
    shade.setAlpha(30);
    painter.fillRect(QRectF(QPointF(area.left(), level(*figure.band)), QPointF(area.right(), level(-*figure.band))),
                     shade);
}

void Annotations::drawBars(QPainter& painter) const {
    painter.setFont(Theme::font(11));
    painter.setPen(theme.colour(Ink::Text));
    for (std::size_t i = 0; i < figure.bars.size(); ++i) {
        const auto place = static_cast<double>(i);
        const QRectF bar = QRectF(toPixels({0, place + 0.32}), toPixels({figure.bars[i], place - 0.32})).normalized();
        painter.fillRect(bar, theme.colour(seriesInk(0)));
        painter.drawText(QRectF(bar.right() + 6, bar.center().y() - 10, 200, 20), Qt::AlignVCenter,
                         qt(units.brief({figure.bars[i], figure.x.dimension}, 3)));
    }
}

void Annotations::drawMarkersAndLabels(QPainter& painter) const {
    LabelPlacer placer(area.adjusted(6, 6, -6, -6));
    placeTags(*this, placer);
    const QFont font = Theme::font(area.width() > 900 ? 11 : 10);
    QColor ground = theme.paper();
    ground.setAlpha(figure.field ? 150 : 255);
    for (const Series& series : figure.series) {
        drawMarkers(painter, *this, series);
    }
    for (const bool repeats : area.height() > 600 ? std::vector{false, true} : std::vector{false}) {
        for (const Series& series : figure.series) {
            const QString text = series.labelSpans.empty() ? QString() : labelOf(series, units);
            for (const LabelSpan& span : series.labelSpans) {
                const std::optional<Place> place =
                    span.isRepeat == repeats
                        ? placer.along(inPixels(*this, series, span.first, span.last), sizeOf(text, font), span.place)
                        : std::nullopt;
                if (place) {
                    drawLabel(painter, *place, text, font, theme.colour(series.style.ink), ground);
                }
            }
        }
    }
}

void Annotations::drawForeground(QPainter& painter) const {
    for (const Series& series : figure.foreground.series) {
        painter.setPen(theme.pen(series.style));
        painter.drawPolyline(inPixels(*this, series));
        drawMarkers(painter, *this, series);
    }
    LabelPlacer placer(area.adjusted(6, 6, -6, -6));
    const std::vector<std::optional<Place>> places = placeTags(*this, placer);
    QColor ground = theme.paper();
    ground.setAlpha(215);
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Tag& tag = figure.foreground.tags[i];
        if (const std::optional<Place>& place = places[i]) {
            drawLabel(painter, *place, qt(tag.text, units), Theme::font(tag.isEssential ? 12 : 10, tag.isEssential),
                      theme.colour(tag.ink), ground);
        }
    }
    drawStamp(painter, area, qt(figure.foreground.stamp, units), theme);
}

void Annotations::drawReadout(QPainter& painter, const Readout& readout) const {
    painter.setPen(QPen(theme.colour(Ink::Muted), 1));
    painter.setBrush(Qt::NoBrush);
    if (readout.hasCrossHair) {
        const QPointF at = readout.at.toPoint() + QPointF(0.5, 0.5);
        painter.drawLine(QPointF(area.left(), at.y()), QPointF(area.right(), at.y()));
        painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()));
    } else {
        painter.drawEllipse(readout.at, 7, 7);
    }
    constexpr double padding = 7;
    constexpr double widest = 260;
    const QFontMetricsF metrics(Theme::font(12));
    double nameWidth = 0;
    double valueWidth = 0;
    double sentenceWidth = 0;
    for (const auto& [name, value] : readout.lines) {
        nameWidth = std::max(nameWidth, name.isEmpty() ? 0 : metrics.horizontalAdvance(name) + 10);
        double& width = name.isEmpty() ? sentenceWidth : valueWidth;
        width = std::max(width, std::min(metrics.horizontalAdvance(value) + 2, widest));
    }
    const double width = std::max(nameWidth + valueWidth, sentenceWidth);
    const auto heightOf = [&](const QString& text) {
        return metrics.boundingRect(QRectF(0, 0, width, 500), Qt::TextWordWrap, text).height();
    };
    double height = 0;
    for (const auto& [name, value] : readout.lines) {
        height += name.isEmpty() ? heightOf(value) : metrics.height();
    }
    QRectF box(readout.at + QPointF(14, 14), QSizeF(width + 2 * padding, height + 2 * padding));
    box.moveLeft(
        std::round(box.right() > area.right() ? std::max(2.0, readout.at.x() - 14 - box.width()) : box.left()) + 0.5);
    box.moveTop(
        std::round(box.bottom() > area.bottom() ? std::max(2.0, readout.at.y() - 14 - box.height()) : box.top()) + 0.5);
    QColor ground = theme.paper();
    ground.setAlpha(240);
    painter.setBrush(ground);
    painter.drawRoundedRect(box, 4, 4);
    painter.setFont(Theme::font(12));
    QRectF rest = box.adjusted(padding, padding, -padding, 0);
    for (const auto& [name, value] : readout.lines) {
        painter.setPen(theme.colour(Ink::Muted));
        painter.drawText(rest, Qt::AlignLeft, name);
        painter.setPen(theme.colour(Ink::Text));
        painter.drawText(rest.adjusted(name.isEmpty() ? 0 : nameWidth, 0, 0, 0),
                         name.isEmpty() ? Qt::TextWordWrap : Qt::TextDontClip, value);
        rest.setTop(rest.top() + (name.isEmpty() ? heightOf(value) : metrics.height()));
    }
}

} // namespace dewline
