#include "app/plot/schematic.h"

#include <QPainter>

#include <set>

namespace dewline {
namespace {

constexpr double gridWidth = 6;
constexpr double margin = 0.8;

double gridHeight(const Cycle& cycle) {
    double top = 0;
    for (const Step& step : cycle.steps) {
        top = std::max(top, step.spot.y);
    }
    return top;
}

/// On the schematic's two sides the flow is upright; in between it is level.
bool isUpright(const Step& step) {
    return step.kind == StepKind::Compressor || step.kind == StepKind::Valve || step.spot.x < 0.5;
}

/// How far a component's symbol reaches along its pipes. A small internal exchanger is shorter than a condenser.
double reachOf(const Step& step, bool upright = false) {
    if (step.kind == StepKind::Mixer || step.kind == StepKind::Pipe) {
        return 0.1;
    }
    if (step.kind == StepKind::Compressor || step.kind == StepKind::Tank) {
        return step.kind == StepKind::Tank && upright ? 0.65 : 0.45;
    }
    return step.kind != StepKind::Valve && step.spot.x > 2 && step.spot.x < 4 ? 0.8 : 0.3;
}

class Schematic {
public:
    Schematic(QPainter& painter, const QRectF& area, const Cycle& cycle, const Theme& theme)
        : _painter(painter), _cycle(cycle), _theme(theme),
          _unit(std::min(area.width() / (gridWidth + 2 * margin), area.height() / (gridHeight(cycle) + 2 * margin))),
          _origin(area.center() + QPointF(-gridWidth / 2, gridHeight(cycle) / 2) * _unit) {}

    void draw() {
        std::vector<std::pair<QLineF, int>> numbers;
        std::set<std::size_t> numbered;
        for (const Step& from : _cycle.steps) {
            for (const Stream& outlet : from.outlets) {
                for (const Step& to : _cycle.steps) {
                    if (std::any_of(to.inlets.begin(), to.inlets.end(),
                                    [&](const Stream& inlet) { return inlet.point == outlet.point; })) {
                        const QLineF longest = drawPipe(from, to);
                        if (numbered.insert(outlet.point).second) {
                            numbers.emplace_back(longest, _cycle.points[outlet.point].number);
                        }
                    }
                }
            }
        }
        for (const Step& step : _cycle.steps) {
            drawComponent(step);
        }
        for (const auto& [pipe, number] : numbers) {
            drawNumber(pipe, number);
        }
    }

private:
    [[nodiscard]] QPointF at(Spot spot) const { return _origin + QPointF(spot.x, -spot.y) * _unit; }

    /// Returns its longest straight piece that no component covers.
    QLineF drawPipe(const Step& from, const Step& to) {
        const QPointF start = at(from.spot);
        const QPointF end = at(to.spot);
        QPolygonF route{start, isUpright(from) ? QPointF(start.x(), end.y()) : QPointF(end.x(), start.y()), end};
        if (from.kind == StepKind::Tank &&
            to.kind == StepKind::Compressor) { // from the top of the tank, clear of the pipe that enters it
            const double level = start.y() - 0.4 * _unit;
            route = {{start.x(), level}, {end.x(), level}, end};
        } else if (from.kind == StepKind::Compressor && to.kind == StepKind::Tank) {
            const double level = end.y() + 0.4 * _unit;
            route = {start, {start.x(), level}, {end.x(), level}};
        }
        _painter.setPen(QPen(_theme.colour(Ink::Muted), 1.3));
        _painter.drawPolyline(route);
        QLineF first(route[0], route[1]);
        QLineF second(route[1], route[2]);
        first.setP1(
            first.pointAt(std::min(1.0, reachOf(from, first.dx() == 0) * _unit / std::max(first.length(), 1.0))));
        second.setP2(
            second.pointAt(std::max(0.0, 1 - reachOf(to, second.dx() == 0) * _unit / std::max(second.length(), 1.0))));
        return first.length() > second.length() ? first : second;
    }

    void drawComponent(const Step& step) {
        const bool isWarm = step.heat < 0;
        const bool exchanges =
            step.kind == StepKind::Condenser || step.kind == StepKind::Evaporator || step.kind == StepKind::Exchanger;
        _painter.save();
        _painter.translate(at(step.spot));
        _painter.scale(_unit, _unit);
        _painter.setPen(
            QPen(_theme.colour(exchanges ? (isWarm ? Ink::Isotherm : Ink::Isobar) : Ink::Text), 1.3 / _unit));
        _painter.setBrush(_theme.paper());
        switch (step.kind) {
        case StepKind::Compressor:
            _painter.drawEllipse(QPointF(), 0.45, 0.45);
            _painter.drawLines({QLineF(-0.36, 0.26, -0.17, -0.41), QLineF(0.36, 0.26, 0.17, -0.41)});
            break;
        case StepKind::Valve:
            _painter.drawPolygon(QPolygonF{{-0.2, -0.28}, {0.2, -0.28}, {-0.2, 0.28}, {0.2, 0.28}});
            break;
        case StepKind::Tank:
            _painter.drawRoundedRect(QRectF(-0.42, -0.65, 0.84, 1.3), 0.25, 0.25);
            _painter.drawLine(QLineF(-0.42, 0.15, 0.42, 0.15));
            break;
        case StepKind::Mixer:
        case StepKind::Pipe:
            _painter.setBrush(step.kind == StepKind::Mixer ? _theme.colour(Ink::Text) : _theme.paper());
            _painter.drawEllipse(QPointF(), 0.08, 0.08);
            break;
        default:
            drawExchanger(step);
        }
        _painter.restore();
    }

    void drawExchanger(const Step& step) {
        const double half = reachOf(step);
        _painter.drawRect(QRectF(-half, -0.28, 2 * half, 0.56));
        QPolygonF zigzag{{-half, 0}};
        const int turns = half > 0.5 ? 6 : 2;
        for (int i = 0; i < turns; ++i) {
            zigzag << QPointF(half * ((2.0 * i + 1) / turns - 1), i % 2 == 0 ? -0.15 : 0.15);
        }
        _painter.drawPolyline(zigzag << QPointF(half, 0));
    }

    void drawNumber(const QLineF& pipe, int number) {
        const double radius = std::clamp(0.22 * _unit, 7.0, 10.0);
        const bool hasArrow = pipe.length() > 2 * radius + 24;
        const QPointF centre = pipe.pointAt(hasArrow ? 0.5 - 4 / pipe.length() : 0.5);
        if (hasArrow) {
            const QLineF ahead = QLineF::fromPolar(4, pipe.angle())
                                     .translated(centre + QLineF::fromPolar(radius + 6, pipe.angle()).p2());
            const QPointF side = QLineF::fromPolar(3.5, pipe.angle() + 90).p2();
            _painter.setPen(Qt::NoPen);
            _painter.setBrush(_theme.colour(Ink::Muted));
            _painter.drawPolygon(QPolygonF{ahead.pointAt(-0.8) + side, ahead.p2(), ahead.pointAt(-0.8) - side});
        }
        _painter.setPen(Qt::NoPen);
        _painter.setBrush(_theme.colour(Ink::Cycle));
        _painter.drawEllipse(centre, radius, radius);
        _painter.setPen(_theme.paper());
        _painter.setFont(Theme::font(static_cast<int>(radius * (number > 9 ? 1.2 : 1.45)), true));
        _painter.drawText(QRectF(centre - QPointF(20, 20), QSizeF(40, 40)), Qt::AlignCenter, QString::number(number));
    }

    QPainter& _painter;
    const Cycle& _cycle;
    const Theme& _theme;
    double _unit;
    QPointF _origin;
};

} // namespace

double schematicProportion(const Cycle& cycle) {
    return (gridHeight(cycle) + 2 * margin) / (gridWidth + 2 * margin);
}

void drawSchematic(QPainter& painter, const QRectF& area, const Cycle& cycle, const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    Schematic(painter, area, cycle, theme).draw();
    painter.restore();
}

} // namespace dewline
