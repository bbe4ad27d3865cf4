#pragma once

#include "app/plot/theme.h"

#include <QMargins>

class QPainter;

namespace dewline {

void drawMarker(QPainter& painter, const QPointF& at, const Style& style, const Theme& theme);

/// A boxed warning across the top of the area. Nothing for an empty text.
void drawStamp(QPainter& painter, const QRectF& area, const QString& text, const Theme& theme);

/// The words around a plot: title and legend above; warnings and origin below.
class Sheet {
public:
    Sheet() = default;
    Sheet(const Figure& figure, const Units& units, bool statesOrigin);

    /// The room that it needs at the top and bottom.
    [[nodiscard]] QMargins margins(int width) const;
    void draw(QPainter& painter, const QRect& area, const Theme& theme) const;

private:
    struct Entry {
        QString name;
        Style style;
    };

    /// Each returns its height, and only measures where there is no painter.
    int layHeader(QPainter* painter, const QRect& area, const Theme& theme) const;
    int layFooter(QPainter* painter, const QRect& area, const Theme& theme) const;

    QString _title, _subtitle, _warnings, _origin;
    std::vector<Entry> _legend;
};

} // namespace dewline
