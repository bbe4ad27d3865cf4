#pragma once

#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <vector>

namespace dewline {

/// Finds room for labels, so that none covers another, a bold line or the frame. In pixels.
class LabelPlacer {
public:
    struct Place {
        QPointF centre;
        double angle = 0; ///< Degrees, and never upside down.
    };

    explicit LabelPlacer(const QRectF& area);

    void block(const QPolygonF& line);
    /// A point that may get a label. No label of another point is put nearer to it than to its own.
    void mark(const QPointF& point);

    /// On the visible part of the line and turned with it, as near as it can be to the fraction `wanted` of that part.
    std::optional<Place> along(const QPolygonF& line, QSizeF size, double wanted);
    /// Next to a point. If there is no room, an essential label takes the place where it covers least.
    std::optional<Place> beside(const QPointF& point, QSizeF size, bool isEssential);

private:
    static constexpr double cell = 3;

    template <typename Visit>
    void forEachCell(const Place& place, QSizeF size, const Visit& visit);
    int covered(const Place& place, QSizeF size);
    [[nodiscard]] bool isNearerToAnother(const QPointF& anchor, const QPointF& own) const;
    void take(const Place& place, QSizeF size);
    /// Null outside the area.
    char* cellAt(const QPointF& point);

    QRectF _area;
    int _columns, _rows;
    std::vector<char> _taken;
    std::vector<QPointF> _marks;
};

} // namespace dewline
