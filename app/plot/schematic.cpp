#include "app/plot/schematic.h"

#include "engine/cycles/schematics.h"

#include <QPainter>

#include <set>

namespace dewline {
namespace {

using Heading = Schematic::Heading;

/// In the grid's units, with y down.
QPointF onPaper(Spot spot) {
    return {spot.x, -spot.y};
}

bool exchangesHeat(const Step& step) {
    return step.kind == StepKind::Condenser || step.kind == StepKind::Evaporator || step.kind == StepKind::Exchanger ||
           step.kind == StepKind::Desuperheater;
}

/// Half its width and height. A condenser or evaporator is longer than the other exchangers.
QSizeF reachOf(const Step& step, const Schematic::Symbol& symbol) {
    const bool isLong = step.key.ends_with("condenser") || step.key.ends_with("evaporator");
    QSizeF along(isLong ? 0.8 : 0.3, 0.28);
    if (step.kind == StepKind::Mixer || step.kind == StepKind::Pipe) {
        along = {0.08, 0.08};
    } else if (step.kind == StepKind::Compressor) {
        along = {0.45, 0.45};
    } else if (step.kind == StepKind::Tank || step.kind == StepKind::Ejector) {
        along = step.kind == StepKind::Tank ? QSizeF(0.65, 0.42) : QSizeF(0.55, 0.22);
    } else if (step.kind == StepKind::Valve) {
        along = {0.28, 0.2};
    }
    return symbol.isUpright() ? along.transposed() : along;
}

QRectF boundsOf(const Schematic& schematic, bool withNames) {
    QPolygonF corners;
    for (const Schematic::Pipe& pipe : schematic.pipes) {
        std::ranges::transform(pipe.route, std::back_inserter(corners), onPaper);
    }
    return corners.boundingRect() + (withNames ? QMarginsF(2.6, 0.9, 2.6, 0.9) : QMarginsF(0.7, 0.6, 0.7, 0.6));
}

class SchematicPainter {
public:
    SchematicPainter(QPainter& painter, const QRectF& area, const Plant& plant, const Theme& theme, bool withNames)
        : _painter(painter), _plant(plant), _theme(theme), _schematic(schematicOf(plant)), _withNames(withNames) {
        constexpr double largestUnit = 75;
        const QRectF bounds = boundsOf(_schematic, withNames);
        _unit = std::min({area.width() / bounds.width(), area.height() / bounds.height(), largestUnit});
        _origin = area.center() - bounds.center() * _unit;
    }

    void draw() {
        _painter.setPen(QPen(_theme.colour(Ink::Muted), 1, Qt::DotLine));
        for (const auto& [first, second] : _schematic.couples) {
            _painter.drawLine(boxOf(first).center(), boxOf(second).center());
        }
        drawPipes();
        for (std::size_t i = 0; i < _plant.steps.size(); ++i) {
            drawComponent(_plant.steps[i], _schematic.symbols[i]);
            if (_withNames && _plant.steps[i].kind != StepKind::Mixer) {
                drawName(i);
            }
        }
        std::set<std::size_t> numbered;
        for (const Schematic::Pipe& pipe : _schematic.pipes) {
            if (numbered.insert(pipe.point).second) {
                drawNumber(placeForNumber(pipe), _plant.points[pipe.point].number);
            }
        }
    }

private:
    [[nodiscard]] QPointF at(Spot spot) const { return _origin + onPaper(spot) * _unit; }

    [[nodiscard]] QRectF boxOf(std::size_t step) const {
        const QSizeF reach = reachOf(_plant.steps[step], _schematic.symbols[step]) * _unit;
        return {at(_schematic.symbols[step].spot) - QPointF(reach.width(), reach.height()), 2 * reach};
    }

    /// Its straight pieces, as far as no symbol at its ends covers them.
    [[nodiscard]] std::vector<QLineF> piecesOf(const Schematic::Pipe& pipe) const {
        const QRectF from = pipe.from ? boxOf(*pipe.from) : QRectF();
        const QRectF to = pipe.to ? boxOf(*pipe.to) : QRectF();
        const auto edge = [](const QRectF& box, const QPointF& end, const QPointF& other) {
            return box.contains(end) ? QPointF(std::clamp(other.x(), box.left(), box.right()),
                                               std::clamp(other.y(), box.top(), box.bottom()))
                                     : end;
        };
        std::vector<QLineF> pieces;
        for (std::size_t i = 1; i < pipe.route.size(); ++i) {
            const QPointF start = edge(from, at(pipe.route[i - 1]), at(pipe.route[i]));
            if (const QLineF piece(start, edge(to, at(pipe.route[i]), start)); piece.length() > 0.5) {
                pieces.push_back(piece);
            }
        }
        return pieces;
    }

    /// The first piece with room, since further on the pipe may have joined another.
    [[nodiscard]] QLineF placeForNumber(const Schematic::Pipe& pipe) const {
        const std::vector<QLineF> pieces = piecesOf(pipe);
        const auto roomy =
            std::ranges::find_if(pieces, [this](const QLineF& piece) { return piece.length() > 0.5 * _unit; });
        if (pieces.empty()) {
            return {at(pipe.route.front()), at(pipe.route.back())};
        }
        return roomy != pieces.end() ? *roomy : std::ranges::max(pieces, {}, &QLineF::length);
    }

    /// Where two cross, the later one passes in front.
    void drawPipes() {
        std::vector<QLineF> drawn;
        const QPen pen(_theme.colour(Ink::Muted), 1.3);
        for (const Schematic::Pipe& pipe : _schematic.pipes) {
            for (const QLineF& piece : piecesOf(pipe)) {
                for (const QLineF& other : drawn) {
                    QPointF crossing;
                    const auto isEnd = [&](const QPointF& end) { return QLineF(end, crossing).length() < 2; };
                    if (piece.intersects(other, &crossing) == QLineF::BoundedIntersection &&
                        std::ranges::none_of(std::array{piece.p1(), piece.p2(), other.p1(), other.p2()}, isEnd)) {
                        _painter.fillRect(QRectF(crossing - QPointF(4, 4), QSizeF(8, 8)), _theme.paper());
                    }
                }
                _painter.setPen(pen);
                _painter.drawLine(drawn.emplace_back(piece));
            }
        }
    }

    void drawComponent(const Step& step, const Schematic::Symbol& symbol) {
        const QSizeF reach = reachOf(step, symbol);
        const Ink heatInk = step.heat > 0 ? Ink::Isobar : Ink::Isotherm;
        _painter.save();
        _painter.translate(at(symbol.spot));
        _painter.scale(_unit, _unit);
        _painter.setPen(QPen(_theme.colour(exchangesHeat(step) ? heatInk : Ink::Text), 1.3 / _unit));
        _painter.setBrush(_theme.paper());
        switch (step.kind) {
        case StepKind::Compressor:
            _painter.drawEllipse(QPointF(), 0.45, 0.45);
            _painter.drawLines({QLineF(-0.36, 0.26, -0.17, -0.41), QLineF(0.36, 0.26, 0.17, -0.41)});
            break;
        case StepKind::Valve:
            _painter.rotate(symbol.isUpright() ? 0 : 90);
            _painter.drawPolygon(QPolygonF{{-0.2, -0.28}, {0.2, -0.28}, {-0.2, 0.28}, {0.2, 0.28}});
            break;
        case StepKind::Ejector: // chamber, throat and diffuser
            _painter.drawPolygon(QPolygonF{{-0.22, -0.55},
                                           {0.22, -0.55},
                                           {0.22, -0.12},
                                           {0.07, 0.06},
                                           {0.07, 0.2},
                                           {0.2, 0.55},
                                           {-0.2, 0.55},
                                           {-0.07, 0.2},
                                           {-0.07, 0.06},
                                           {-0.22, -0.12}});
            _painter.drawPolyline(QPolygonF{{-0.09, -0.55}, {0, -0.2}, {0.09, -0.55}});
            break;
        case StepKind::Tank:
            _painter.drawRoundedRect(QRectF(-0.42, -0.65, 0.84, 1.3), 0.2, 0.2);
            _painter.drawLine(QLineF(-0.42, 0.15, 0.42, 0.15));
            break;
        case StepKind::Mixer:
        case StepKind::Pipe:
            _painter.setBrush(step.kind == StepKind::Mixer ? _theme.colour(Ink::Text) : _theme.paper());
            _painter.drawEllipse(QPointF(), 0.08, 0.08);
            break;
        default:
            _painter.rotate(symbol.isUpright() ? 90 : 0);
            drawCoil(std::max(reach.width(), reach.height()));
        }
        _painter.restore();
    }

    void drawCoil(double half) {
        _painter.drawRect(QRectF(-half, -0.28, 2 * half, 0.56));
        QPolygonF zigzag{{-half, 0}};
        const int turns = half > 0.5 ? 6 : 2;
        for (int i = 0; i < turns; ++i) {
            zigzag << QPointF(half * ((2.0 * i + 1) / turns - 1), i % 2 == 0 ? -0.15 : 0.15);
        }
        _painter.drawPolyline(zigzag << QPointF(half, 0));
    }

    void drawName(std::size_t step) {
        const double clearance = _plant.steps[step].kind == StepKind::Pipe ? 10 : 4; // of a number beside its dot
        const QRectF box = boxOf(step) + QMarginsF(clearance, clearance, clearance, clearance);
        const Heading side = _schematic.symbols[step].name;
        const bool isBeside = side == Heading::Left || side == Heading::Right;
        QRectF place(0, 0, (isBeside ? 2.1 : 2) * _unit, 200);
        place.moveCenter(box.center());
        Qt::Alignment alignment;
        if (isBeside) {
            side == Heading::Left ? place.moveRight(box.left()) : place.moveLeft(box.right());
            alignment = Qt::AlignVCenter | (side == Heading::Left ? Qt::AlignRight : Qt::AlignLeft);
        } else {
            side == Heading::Up ? place.moveBottom(box.top()) : place.moveTop(box.bottom());
            alignment = Qt::AlignHCenter | (side == Heading::Up ? Qt::AlignBottom : Qt::AlignTop);
        }
        _painter.setPen(_theme.colour(Ink::Text));
        _painter.setFont(Theme::font(static_cast<int>(std::clamp(0.22 * _unit, 8.0, 12.0))));
        _painter.drawText(place, static_cast<int>(alignment) | Qt::TextWordWrap | Qt::TextDontClip,
                          qt(_plant.steps[step].name));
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
    const Plant& _plant;
    const Theme& _theme;
    Schematic _schematic;
    bool _withNames;
    double _unit;
    QPointF _origin;
};

} // namespace

double schematicProportion(const Plant& plant) {
    const QRectF bounds = boundsOf(schematicOf(plant), false);
    return bounds.height() / bounds.width();
}

void drawSchematic(QPainter& painter, const QRectF& area, const Plant& plant, const Theme& theme, bool withNames) {
    if (area.isEmpty()) { // a view that is not yet laid out
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    SchematicPainter(painter, area, plant, theme, withNames).draw();
    painter.restore();
}

} // namespace dewline
