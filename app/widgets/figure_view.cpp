#include "app/widgets/figure_view.h"

#include <QBoxLayout>
#include <QMouseEvent>

namespace dewline {
namespace {

/// Double precision sets the narrowest view, and good sense the widest.
bool isSound(Interval range, bool isLog) {
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    return range.width() > 1e-7 * size && size < 1e13 && (!isLog || range.low > 1e-13);
}

std::optional<double> valueOf(const ColourField& field, Position at, const Figure& figure) {
    const auto cell = [](double value, Interval range, bool isLog, std::size_t count) {
        return std::floor(static_cast<double>(count) *
                          (isLog ? std::log(value / range.low) / std::log(range.high / range.low)
                                 : (value - range.low) / range.width()));
    };
    const double column = cell(at.x, field.x, figure.x.isLog, field.columns);
    const double row = cell(at.y, field.y, figure.y.isLog, field.rows);
    if (!(column >= 0 && row >= 0 && column < static_cast<double>(field.columns) &&
          row < static_cast<double>(field.rows))) {
        return std::nullopt;
    }
    const double value = field.values[static_cast<std::size_t>(row) * field.columns + static_cast<std::size_t>(column)];
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

FigureView::FigureView(QWidget* parent) : QWidget(parent), _plot(this) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(_plot.widget());
    _plot.widget()->installEventFilter(this);
    _plot.widget()->setFocusPolicy(Qt::NoFocus);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 220);
    setFigure({}, Units());
}

void FigureView::setFigure(Figure figure, const Units& units) {
    _homeX = figure.x.range;
    _homeY = figure.y.range;
    setAccessibleDescription(qt(figure.title, units));
    _plot.setFigure(std::move(figure), units, Theme::current());
    _plot.setReadout({});
}

void FigureView::resetZoom() {
    _plot.setRanges(_homeX, _homeY);
    emit zoomReset();
}

void FigureView::showPixels(const QRectF& area) {
    const Position low = _plot.fromPixels(area.bottomLeft());
    const Position high = _plot.fromPixels(area.topRight());
    const Interval x{low.x, high.x};
    const Interval y{low.y, high.y};
    if (isSound(x, _plot.figure().x.isLog) && isSound(y, _plot.figure().y.isLog)) {
        _plot.setReadout({});
        _plot.setRanges(x, y);
        emit zoomed(x, y);
    }
}

void FigureView::zoom(const QPointF& centre, double factor) {
    const QRectF all = _plot.plotArea();
    showPixels({centre + (all.topLeft() - centre) * factor, all.size() * factor});
}

std::optional<Readout> FigureView::describeNearest(const QPointF& at) const {
    const Figure& figure = _plot.figure();
    const Units& units = _plot.units();
    if (figure.field) {
        const Position position = _plot.fromPixels(at);
        const std::optional<double> value = valueOf(*figure.field, position, figure);
        const auto line = [&](const Axis& axis, double number) {
            return std::pair(qt(axis.title), qt(units.text({number, axis.dimension})));
        };
        return value ? std::optional(Readout{
                           at,
                           {line(figure.y, position.y), line(figure.x, position.x), line(figure.field->scale, *value)}})
                     : std::nullopt;
    }
    double nearest = 18;
    std::pair<const Series*, std::size_t> found{};
    Readout readout{{}, {}, false};
    const auto search = [&](const Series& series, const std::function<QPointF(Position)>& place) {
        for (std::size_t i = 0; series.describe && i < series.points.size(); ++i) {
            const Position& point = series.points[i];
            if (const double distance =
                    std::isfinite(point.x + point.y) ? (place(point) - at).manhattanLength() : HUGE_VAL;
                distance < nearest) {
                std::tie(nearest, found, readout.at) = std::tuple(distance, std::pair(&series, i), place(point));
            }
        }
    };
    for (const Series& series : figure.series) {
        search(series, [this](Position point) { return _plot.toPixels(point); });
    }
    for (std::size_t row = 0; row < figure.strip.size(); ++row) {
        search(figure.strip[row], [=, this](Position point) { return _plot.inStrip(row, point.x); });
    }
    if (found.first == nullptr) {
        return std::nullopt;
    }
    for (const Message& line : found.first->describe(found.second)) {
        readout.lines.emplace_back(QString(), qt(line, units));
    }
    return readout;
}

void FigureView::point(const std::optional<QPointF>& at) {
    const double strip = _plot.figure().strip.empty()
                             ? 0
                             : _plot.plotArea().top() - _plot.inStrip(0, _plot.figure().x.range.low).y() + 4;
    _pointer = at && _plot.plotArea().adjusted(0, -strip, 0, 0).contains(*at) ? at : std::nullopt;
    const std::optional<Qt::CursorShape> handle = _pointer && hooks.handleAt ? hooks.handleAt(*_pointer) : std::nullopt;
    _plot.widget()->setCursor(handle.value_or(Qt::ArrowCursor));
    if (!_pointer) {
        _plot.setReadout({});
    } else {
        _plot.setReadout(hooks.read ? hooks.read(*_pointer) : describeNearest(*_pointer));
    }
}

void FigureView::move(const QPointF& at) {
    if (_gesture == Gesture::Pressed && (at - _last).manhattanLength() > 3) {
        const bool isOnHandle = hooks.handleAt && hooks.handleAt(_last);
        _gesture = isOnHandle ? Gesture::Dragging : Gesture::Panning;
        _plot.setReadout({});
        isOnHandle ? hooks.grab(_last) : _plot.widget()->setCursor(Qt::ClosedHandCursor);
    }
    if (_gesture == Gesture::Dragging) {
        hooks.drag(at);
    } else if (_gesture == Gesture::Panning) {
        showPixels(_plot.plotArea().translated(std::exchange(_last, at) - at));
    } else if (_gesture == Gesture::None) {
        point(at);
    }
}

void FigureView::release(const QPointF& at) {
    const Gesture ended = std::exchange(_gesture, Gesture::None);
    if (ended == Gesture::Dragging && hooks.release) {
        hooks.release();
    } else if (ended == Gesture::Pressed && hooks.click) {
        hooks.click(at);
    }
    point(at);
}

bool FigureView::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QSinglePointEvent*>(event);
    if (event->type() == QEvent::Leave) {
        point({});
    }
    if (mouse == nullptr || event->type() == QEvent::Enter) {
        return false;
    }
    const bool isLeft = mouse->button() == Qt::LeftButton;
    if (const auto* wheel = dynamic_cast<QWheelEvent*>(event)) {
        zoom(mouse->position(), std::pow(0.8, wheel->angleDelta().y() / 120.0));
    } else if (event->type() == QEvent::MouseMove) {
        move(mouse->position());
    } else if (event->type() == QEvent::MouseButtonPress && isLeft && _plot.plotArea().contains(mouse->position())) {
        setFocus();
        _gesture = Gesture::Pressed;
        _last = mouse->position();
    } else if (event->type() == QEvent::MouseButtonDblClick && isLeft && hooks.doubleClick) {
        hooks.doubleClick(mouse->position());
    } else if (event->type() == QEvent::MouseButtonRelease && isLeft) {
        release(mouse->position());
    }
    return true;
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const QPointF centre = _pointer.value_or(_plot.plotArea().center());
    const int key = event->key();
    if (arrows.contains(key) && event->modifiers().testFlag(Qt::ShiftModifier)) {
        showPixels(_plot.plotArea().translated(40 * arrows.at(key)));
    } else if (arrows.contains(key)) {
        point(centre + 8 * arrows.at(key));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(centre, key == Qt::Key_Minus ? 1.25 : 0.8);
    } else if (key == Qt::Key_Home) {
        resetZoom();
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && _pointer && hooks.click) {
        hooks.click(centre);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace dewline
