#include "app/plot/sheet.h"

#include "engine/io/table_writers.h"

#include <QFontMetrics>
#include <QPainter>

namespace dewline {
namespace {

constexpr int edge = 12;
constexpr std::size_t mostLegendEntries = 36;
constexpr std::size_t mostWarningsOnScreen = 2;

int layText(QPainter* painter, const QRect& area, const QString& text, const QFont& font, const QColor& colour) {
    const QRect box =
        QFontMetrics(font).boundingRect(QRect(area.topLeft(), QSize(area.width(), 2000)), Qt::TextWordWrap, text);
    if (painter != nullptr) {
        painter->setFont(font);
        painter->setPen(colour);
        painter->drawText(QRect(area.topLeft(), QSize(area.width(), box.height() + 4)), Qt::TextWordWrap, text);
    }
    return text.isEmpty() ? 0 : box.height();
}

QPolygonF regularPolygon(const QPointF& centre, double radius, int corners, double turn) {
    QPolygonF polygon;
    for (int i = 0; i < corners; ++i) {
        polygon << centre + QLineF::fromPolar(radius, turn + 360.0 * i / corners).p2();
    }
    return polygon;
}

} // namespace

void drawMarker(QPainter& painter, const QPointF& at, const Style& style, const Theme& theme) {
    const double radius = style.markerSize / 2;
    painter.setPen(QPen(theme.colour(style.ink), 1));
    painter.setBrush(style.marker == Marker::Dot ? QBrush(theme.colour(style.ink)) : QBrush());
    const auto spokes = [&](int count, double turn) {
        for (const QPointF& tip : regularPolygon(at, 1.2 * radius, count, turn)) {
            painter.drawLine(at, tip);
        }
    };
    switch (style.marker) {
    case Marker::None:
        break;
    case Marker::Dot:
    case Marker::Ring:
        painter.drawEllipse(at, radius, radius);
        break;
    case Marker::Square:
    case Marker::Diamond:
        painter.drawPolygon(regularPolygon(at, 1.25 * radius, 4, style.marker == Marker::Square ? 45 : 0));
        break;
    case Marker::Triangle:
    case Marker::DownTriangle:
        painter.drawPolygon(regularPolygon(at, 1.3 * radius, 3, style.marker == Marker::Triangle ? 90 : 270));
        break;
    case Marker::Star:
        spokes(6, 90);
        break;
    case Marker::Plus:
    case Marker::Cross:
        spokes(4, style.marker == Marker::Plus ? 0 : 45);
        break;
    }
}

void drawStamp(QPainter& painter, const QRectF& area, const QString& text, const Theme& theme) {
    if (text.isEmpty()) {
        return;
    }
    constexpr int flags = Qt::AlignHCenter | Qt::TextWordWrap;
    const double width = std::min(area.width() - 48, 560.0);
    const QRectF words =
        QFontMetricsF(Theme::font(13))
            .boundingRect(QRectF(area.center().x() - width / 2, area.top() + 12, width, 1000), flags, text);
    painter.setPen(QPen(theme.colour(Ink::Warning), 1));
    painter.setBrush(theme.paper());
    painter.drawRoundedRect(words.adjusted(-12, -7, 12, 7), 5, 5);
    painter.setFont(Theme::font(13));
    painter.drawText(words.adjusted(-1, 0, 1, 0), flags, text);
}

Sheet::Sheet(const Figure& figure, const Units& units, bool statesOrigin)
    : _title(qt(figure.title, units)), _subtitle(qt(figure.subtitle, units)) {
    Messages warnings = figure.origin.warnings;
    if (!statesOrigin && warnings.size() > mostWarningsOnScreen + 1) {
        const std::size_t hidden = warnings.size() - mostWarningsOnScreen;
        warnings.resize(mostWarningsOnScreen);
        warnings.push_back(Message::tr("An export lists %1 more warnings.", hidden));
    }
    _warnings = qt(Message::list(warnings, " "), units);
    _origin = statesOrigin && !figure.origin.lines.empty() ? qt(joined(originLines(figure.origin, units), "  ·  "))
                                                           : QString();
    for (const std::vector<Series>* all : {&figure.series, &figure.foreground.series}) {
        for (const Series& series : *all) {
            const QString name =
                series.name.empty() ? QString() : qt(units.heading(units.say(series.name), series.label.dimension));
            if (!name.isEmpty() &&
                std::none_of(_legend.begin(), _legend.end(), [&](const Entry& entry) { return entry.name == name; })) {
                _legend.push_back({name, series.style});
            }
        }
    }
    if (_legend.size() > mostLegendEntries) {
        _legend.resize(mostLegendEntries);
        _legend.push_back({"…", {.dash = Dash::None}});
    }
}

int Sheet::layHeader(QPainter* painter, const QRect& area, const Theme& theme) const {
    QRect rest = area.adjusted(edge, 8, -edge, 0);
    rest.setTop(rest.top() + layText(painter, rest, _title, Theme::font(16, true), theme.colour(Ink::Text)));
    rest.setTop(rest.top() + layText(painter, rest, _subtitle, Theme::font(11), theme.colour(Ink::Muted)) + 2);
    const QFontMetrics metrics(Theme::font(11));
    const int lineHeight = metrics.height() + 1;
    QPoint at = rest.topLeft();
    for (const Entry& entry : _legend) {
        const int sample = entry.style.dash == Dash::None ? 10 : 24;
        const int width = sample + 4 + metrics.horizontalAdvance(entry.name);
        at = at.x() > rest.left() && at.x() + width > rest.right() ? QPoint(rest.left(), at.y() + lineHeight) : at;
        if (painter != nullptr) {
            const QPointF middle(at.x() + sample / 2.0, at.y() + lineHeight / 2.0);
            painter->setPen(theme.pen(entry.style));
            painter->drawLine(middle - QPointF(sample / 2.0, 0), middle + QPointF(sample / 2.0, 0));
            drawMarker(*painter, middle, entry.style, theme);
            painter->setPen(theme.colour(Ink::Text));
            painter->setFont(Theme::font(11));
            painter->drawText(QRect(at + QPoint(sample + 4, 0), QSize(width, lineHeight)), Qt::AlignVCenter,
                              entry.name);
        }
        at.rx() += width + 14;
    }
    return at.y() + (_legend.empty() ? 0 : lineHeight) - area.top();
}

int Sheet::layFooter(QPainter* painter, const QRect& area, const Theme& theme) const {
    const QRect inner = area.adjusted(edge, 0, -edge, 0);
    const int warnings = layText(painter, inner, _warnings, Theme::font(11), theme.colour(Ink::Warning));
    const int height = warnings + layText(painter, inner.adjusted(0, warnings, 0, 0), _origin, Theme::font(10),
                                          theme.colour(Ink::Muted));
    return height > 0 ? height + 6 : 0;
}

QMargins Sheet::margins(int width) const {
    return {0, layHeader(nullptr, {0, 0, width, 1}, {}), 0, layFooter(nullptr, {0, 0, width, 1}, {})};
}

void Sheet::draw(QPainter& painter, const QRect& area, const Theme& theme) const {
    layHeader(&painter, area, theme);
    layFooter(&painter, area.adjusted(0, area.height() - layFooter(nullptr, area, theme), 0, 0), theme);
}

} // namespace dewline
