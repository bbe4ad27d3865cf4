#include "app/plot/label_placer.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dewline {
namespace {

/// Points at even steps on the part of the line that is inside the area.
std::vector<QPointF> walk(const QPolygonF& line, const QRectF& area, double step) {
    std::vector<QPointF> points;
    double carried = 0;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF from = line[i - 1];
        const QPointF delta = line[i] - from;
        double enter = 0;
        double leave = 1;
        const auto clip = [&](double start, double change, double low, double high) {
            const double a = (low - start) / (change == 0 ? 1e-12 : change);
            const double b = (high - start) / (change == 0 ? 1e-12 : change);
            enter = std::max(enter, std::min(a, b));
            leave = std::min(leave, std::max(a, b));
        };
        clip(from.x(), delta.x(), area.left(), area.right());
        clip(from.y(), delta.y(), area.top(), area.bottom());
        const double length = std::hypot(delta.x(), delta.y());
        if (!(enter < leave) || !(length > 0 && length < 1e12)) {
            continue;
        }
        double at = enter * length + carried;
        while (at < leave * length) {
            points.push_back(from + delta * (at / length));
            at += step;
        }
        carried = at - leave * length;
    }
    return points;
}

} // namespace

LabelPlacer::LabelPlacer(const QRectF& area)
    : _area(area), _columns(std::max(1, static_cast<int>(area.width() / cell))),
      _rows(std::max(1, static_cast<int>(area.height() / cell))),
      _taken(static_cast<std::size_t>(_columns) * static_cast<std::size_t>(_rows)) {}

char* LabelPlacer::cellAt(const QPointF& point) {
    const double column = (point.x() - _area.left()) / cell;
    const double row = (point.y() - _area.top()) / cell;
    const bool isInside = column >= 0 && row >= 0 && column < _columns && row < _rows;
    return isInside ? &_taken[static_cast<std::size_t>(row) * static_cast<std::size_t>(_columns) +
                              static_cast<std::size_t>(column)]
                    : nullptr;
}

template <typename Visit>
void LabelPlacer::forEachCell(const Place& place, QSizeF size, const Visit& visit) {
    const double radians = place.angle * std::numbers::pi / 180;
    const QPointF forward(std::cos(radians), std::sin(radians));
    const int lengthwise = static_cast<int>(size.width() / 2.5) + 1;
    const int crosswise = static_cast<int>(size.height() / 2.5) + 1;
    for (int i = 0; i <= lengthwise; ++i) {
        for (int j = 0; j <= crosswise; ++j) {
            visit(cellAt(place.centre + forward * size.width() * (static_cast<double>(i) / lengthwise - 0.5) +
                         QPointF(-forward.y(), forward.x()) * size.height() *
                             (static_cast<double>(j) / crosswise - 0.5)));
        }
    }
}

int LabelPlacer::covered(const Place& place, QSizeF size) {
    int count = 0;
    forEachCell(place, size, [&](const char* taken) { count += taken == nullptr ? 500 : *taken; });
    return count;
}

void LabelPlacer::take(const Place& place, QSizeF size) {
    forEachCell(place, size, [](char* taken) {
        if (taken != nullptr) {
            *taken = 3;
        }
    });
}

void LabelPlacer::block(const QPolygonF& line) {
    for (const QPointF& point : walk(line, _area, 1.5)) {
        if (char* taken = cellAt(point)) {
            *taken = std::max<char>(*taken, 1);
        }
    }
}

void LabelPlacer::mark(const QPointF& point) {
    take({point}, {5, 5});
    _marks.push_back(point);
}

std::optional<LabelPlacer::Place> LabelPlacer::along(const QPolygonF& line, QSizeF size, double wanted) {
    constexpr double step = 4;
    const std::vector<QPointF> points = walk(line, _area, step);
    const auto half = static_cast<std::ptrdiff_t>(size.width() / (2 * step)) + 1;
    const std::ptrdiff_t last = std::ssize(points) - 1 - half;
    const std::ptrdiff_t first = half + std::lround(wanted * static_cast<double>(last - half));
    for (std::ptrdiff_t attempt = 0; attempt < std::min<std::ptrdiff_t>(2 * last, 200); ++attempt) {
        const std::ptrdiff_t i = first + (attempt % 2 == 0 ? attempt : -attempt - 1);
        if (i < half || i > last) {
            continue;
        }
        const QLineF chord(points[static_cast<std::size_t>(i - half)], points[static_cast<std::size_t>(i + half)]);
        const bool isStraight = QLineF(chord.center(), points[static_cast<std::size_t>(i)]).length() < 2.5 &&
                                chord.length() < 2.1 * step * static_cast<double>(half);
        // Upright lines all read from the bottom, whichever way they lean a little.
        const Place place{chord.center(), std::fmod(100 + 360 - chord.angle(), 180) - 100};
        if (isStraight && covered(place, size) == 0) {
            take(place, size + QSizeF(4, 0));
            return place;
        }
    }
    return std::nullopt;
}

bool LabelPlacer::isNearerToAnother(const QPointF& anchor, const QPointF& own) const {
    return std::any_of(_marks.begin(), _marks.end(), [&](const QPointF& other) {
        return QLineF(other, anchor).length() + 1 < QLineF(own, anchor).length();
    });
}

std::optional<LabelPlacer::Place> LabelPlacer::beside(const QPointF& point, QSizeF size, bool isEssential) {
    static constexpr std::array<QPointF, 8> directions{
        {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}}};
    if (!_area.contains(point)) {
        return std::nullopt;
    }
    Place best;
    int least = std::numeric_limits<int>::max();
    for (const double gap : {5.0, 9.0, isEssential ? 14.0 : 11.0}) {
        for (const QPointF& direction : directions) {
            const Place place{
                point + QPointF(direction.x() * (size.width() / 2 + gap), direction.y() * (size.height() / 2 + gap))};
            const QPointF anchor = isEssential ? place.centre : point + gap * direction;
            const int count = least > 0 ? covered(place, size) + (isNearerToAnother(anchor, point) ? 1000 : 0) : least;
            if (count < least) {
                least = count;
                best = place;
            }
        }
    }
    if (least > 0 && !isEssential) {
        return std::nullopt;
    }
    take(best, size);
    return best;
}

} // namespace dewline
