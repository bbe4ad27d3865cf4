#include "app/plot/plot.h"

#include "app/plot/annotations.h"
#include "app/plot/schematic.h"
#include "app/plot/ticks.h"

#include <qcustomplot.h>

namespace dewline {
namespace {

class Painted final : public QCPLayerable {
public:
    Painted(QCustomPlot* plot, const QString& layer, bool staysInFrame, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), _staysInFrame(staysInFrame), _paint(std::move(paint)) {}

protected:
    [[nodiscard]] QRect clipRect() const override {
        return _staysInFrame ? mParentPlot->axisRect()->rect() : mParentPlot->viewport();
    }
    // Through the base class, which does not shift everything by half a pixel as QCPPainter does.
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setRenderHint(QPainter::Antialiasing);
    }
    void draw(QCPPainter* painter) override { _paint(*painter); }

private:
    bool _staysInFrame;
    std::function<void(QPainter&)> _paint;
};

class Ticker final : public QCPAxisTicker {
public:
    Ticker(Axis axis, const Units& units, std::function<double()> most, bool isRuled)
        : _axis(std::move(axis)), _units(units), _most(std::move(most)), _isRuled(isRuled) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& places, QVector<double>* minorPlaces, QVector<QString>* labels) override {
        _axis.range = {range.lower, range.upper};
        Ticks ticks = ticksFor(_axis, _units, std::max(3.0, _most()));
        if (_isRuled) { // a line every 2 to 4 mm
            ticks.minorPlaces = rulerPlaces(_axis, _units, ticks, (_axis.isLog ? 5 : 9) * _most());
        }
        places = {ticks.places.begin(), ticks.places.end()};
        if (minorPlaces != nullptr) {
            *minorPlaces = {ticks.minorPlaces.begin(), ticks.minorPlaces.end()};
        }
        if (labels != nullptr) {
            labels->clear();
            std::transform(ticks.labels.begin(), ticks.labels.end(), std::back_inserter(*labels),
                           QString::fromStdString);
        }
    }

private:
    Axis _axis;
    Units _units;
    std::function<double()> _most;
    bool _isRuled;
};

} // namespace

class Plot::Canvas final : public QCustomPlot {
public:
    explicit Canvas(QWidget* parent) : QCustomPlot(parent), _statesOrigin(parent == nullptr) {
        addLayer("foreground", layer("overlay"), limBelow);
        layer("foreground")->setMode(QCPLayer::lmBuffered);
        setPlottingHint(QCP::phCacheLabels, false); // cached labels are blurred on a scaled screen
        axisRect()->setupFullAxesBox(true);
        new Painted(this, "background", true, [this](QPainter& painter) {
            annotations().drawBand(painter);
            annotations().drawCoverage(painter);
        });
        new Painted(this, "axes", false, [this](QPainter& painter) { annotations().drawStrip(painter); });
        new Painted(this, "axes", true, [this](QPainter& painter) { annotations().drawMarkersAndLabels(painter); });
        new Painted(this, "axes", true, [this](QPainter& painter) {
            annotations().drawBars(painter);
            if (figure.schematic) {
                drawSchematic(painter, axisRect()->rect(), *figure.schematic, theme, true);
            }
        });
        new Painted(this, "legend", false, [this](QPainter& painter) { _sheet.draw(painter, viewport(), theme); });
        new Painted(this, "foreground", true, [this](QPainter& painter) { annotations().drawForeground(painter); });
        new Painted(this, "overlay", false, [this](QPainter& painter) {
            if (readout) {
                annotations().drawReadout(painter, *readout);
            }
        });
        connect(this, &QCustomPlot::beforeReplot, this, [this] {
            setBufferDevicePixelRatio(devicePixelRatioF()); // the window may have moved to another screen
            makeRoomForSheet(viewport().width());
        });
    }

    void makeRoomForSheet(int width) { plotLayout()->setMargins(_sheet.margins(width)); }

    [[nodiscard]] QPointF toPixels(Position position) const {
        return {xAxis->coordToPixel(position.x), yAxis->coordToPixel(position.y)};
    }

    [[nodiscard]] Annotations annotations() const {
        return {figure, units, theme, axisRect()->rect(), [this](Position position) { return toPixels(position); }};
    }

    void rebuild() {
        _sheet = Sheet(figure, units, _statesOrigin);
        setBackground(theme.paper());
        clearPlottables();
        axisRect()->setMinimumMargins({figure.strip.empty() ? 0 : 62, 6 + Annotations::stripHeight(figure), 16, 0});
        for (QCPAxis* axis : {xAxis, xAxis2}) {
            configure(*axis, figure.x, [this] { return viewport().width() / (figure.x.isLog ? 60.0 : 75.0); });
        }
        for (QCPAxis* axis : {yAxis, yAxis2}) {
            configure(*axis, figure.y, [this] { return viewport().height() / (figure.y.isLog ? 32.0 : 45.0); });
        }
        for (QCPAxis* axis : {xAxis, xAxis2, yAxis, yAxis2}) { // an empty figure has none
            axis->setVisible(!figure.schematic && !figure.x.title.empty());
        }
        addField();
        for (const Series& series : figure.series) {
            if (series.style.dash != Dash::None) {
                addCurve(series);
            }
        }
    }

    Figure figure;
    Units units;
    Theme theme;
    std::optional<Readout> readout;

private:
    void configure(QCPAxis& axis, const Axis& wanted, std::function<double()> mostTicks) const {
        axis.setScaleType(wanted.isLog ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        axis.setRange(wanted.range.low, wanted.range.high);
        axis.setTicker(QSharedPointer<Ticker>::create(wanted, units, std::move(mostTicks), figure.hasMinorGrid));
        axis.setLabel(&axis == xAxis2 || &axis == yAxis2
                          ? QString()
                          : qt(units.heading(units.say(wanted.title), wanted.dimension)));
        axis.setLabelFont(Theme::font(12));
        axis.setTickLabelFont(Theme::font(11));
        axis.setLabelColor(theme.colour(Ink::Text));
        axis.setTickLabelColor(theme.colour(Ink::Text));
        const QPen frame(theme.colour(Ink::Muted), 0);
        axis.setBasePen(frame);
        axis.setTickPen(frame);
        axis.setSubTickPen(frame);
        axis.grid()->setPen(figure.hasMinorGrid ? QPen(theme.grid().darker(125), 0.6) : QPen(theme.grid(), 0));
        axis.grid()->setSubGridVisible(figure.hasMinorGrid);
        axis.grid()->setSubGridPen(QPen(theme.grid().darker(108), 0.35));
        axis.grid()->setZeroLinePen(Qt::NoPen);
    }

    void addCurve(const Series& series) {
        QVector<QCPCurveData> points;
        points.reserve(std::ssize(series.points));
        for (const Position& point : series.points) {
            const bool canBeDrawn = (point.x > 0 || !figure.x.isLog) && (point.y > 0 || !figure.y.isLog) &&
                                    std::isfinite(point.x + point.y);
            if (canBeDrawn) {
                points.append({static_cast<double>(points.size()), point.x, point.y});
            }
            // A curve for each unbroken stretch: QCPCurve's clipping would take a NaN for a point.
            if ((!canBeDrawn || &point == &series.points.back()) && !points.empty()) {
                auto* curve = new QCPCurve(xAxis, yAxis);
                curve->setPen(theme.pen(series.style));
                curve->data()->set(std::exchange(points, {}), true);
            }
        }
    }

    void addField() {
        if (_scale != nullptr) {
            plotLayout()->remove(std::exchange(_scale, nullptr));
            plotLayout()->simplify();
        }
        if (!figure.field) {
            return;
        }
        const ColourField& field = *figure.field;
        _scale = new QCPColorScale(this);
        plotLayout()->addElement(0, 1, _scale);
        _scale->setBarWidth(14);
        _scale->setRangeDrag(false);
        _scale->setRangeZoom(false);
        _margins = _margins != nullptr ? _margins : new QCPMarginGroup(this);
        axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, _margins);
        _scale->setMarginGroup(QCP::msTop | QCP::msBottom, _margins);

        QCPColorGradient gradient;
        const QColor middle = theme.isDark ? 0x3c424b : 0xf1efe9;
        constexpr double cap = 0.04; // of the bar, at each end, for what lies beyond the scale
        const auto within = [](double part) { return cap + (1 - 2 * cap) * part; };
        gradient.setColorStops({{0, theme.colour(Ink::Below)},
                                {cap - 1e-4, theme.colour(Ink::Below)},
                                {cap, QColor(0x2f79bd)},
                                {within(0.3), QColor(theme.isDark ? 0x35608c : 0x92c5de)},
                                {0.5, middle},
                                {within(0.7), QColor(theme.isDark ? 0x8f5438 : 0xf4a582)},
                                {1 - cap, QColor(0xd24a2c)},
                                {1 - cap + 1e-4, theme.colour(Ink::Above)},
                                {1, theme.colour(Ink::Above)}});
        if (field.isOneSided) {
            gradient.setColorStops(
                {{0, middle}, {0.5, QColor(theme.isDark ? 0x35608c : 0x92c5de)}, {1, QColor(0x2f79bd)}});
        }
        Axis scale = field.scale;
        scale.range = field.isOneSided ? scale.range
                                       : Interval{field.scale.range.at(-cap / (1 - 2 * cap)),
                                                  field.scale.range.at((1 - cap) / (1 - 2 * cap))};
        gradient.setNanHandling(QCPColorGradient::nhTransparent);
        auto* map = new QCPColorMap(xAxis, yAxis);
        map->setColorScale(_scale);
        map->setGradient(gradient);
        map->setInterpolate(false);
        map->setDataRange({scale.range.low, scale.range.high});
        map->data()->setSize(static_cast<int>(field.columns), static_cast<int>(field.rows));
        map->data()->setRange(cellCentres(field.x, field.columns, figure.x.isLog),
                              cellCentres(field.y, field.rows, figure.y.isLog));
        for (std::size_t i = 0; i < field.values.size(); ++i) {
            map->data()->setCell(static_cast<int>(i % field.columns), static_cast<int>(i / field.columns),
                                 field.values[i]);
        }
        configure(*_scale->axis(), scale, [] { return 10.0; });
    }

    static QCPRange cellCentres(Interval range, std::size_t count, bool isLog) {
        const double half = 0.5 / static_cast<double>(count);
        const double ratio = isLog ? std::pow(range.high / range.low, half) : 1;
        return isLog ? QCPRange(range.low * ratio, range.high / ratio) : QCPRange(range.at(half), range.at(1 - half));
    }

    bool _statesOrigin;
    Sheet _sheet;
    QCPColorScale* _scale = nullptr;
    QCPMarginGroup* _margins = nullptr;
};

Plot::Plot(QWidget* parent) : _canvas(new Canvas(parent)), _owned(parent == nullptr ? _canvas : nullptr) {}

Plot::~Plot() = default;

QWidget* Plot::widget() const {
    return _canvas;
}

const Figure& Plot::figure() const {
    return _canvas->figure;
}

const Units& Plot::units() const {
    return _canvas->units;
}

void Plot::setFigure(Figure figure, const Units& units, const Theme& theme) {
    _canvas->units = units.forMolarMass(figure.origin.molarMass);
    _canvas->figure = std::move(figure);
    _canvas->theme = theme;
    _canvas->rebuild();
    if (!_owned) {
        _canvas->replot(QCustomPlot::rpQueuedReplot);
    }
}

void Plot::setRanges(Interval x, Interval y) {
    _canvas->figure.x.range = x;
    _canvas->figure.y.range = y;
    _canvas->xAxis->setRange(x.low, x.high);
    _canvas->yAxis->setRange(y.low, y.high);
    _canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::setForeground(Foreground foreground) {
    _canvas->figure.foreground = std::move(foreground);
    _canvas->layer("foreground")->replot();
}

void Plot::setReadout(std::optional<Readout> readout) {
    if (readout || _canvas->readout) {
        _canvas->readout = std::move(readout);
        _canvas->layer("overlay")->replot();
    }
}

QRectF Plot::plotArea() const {
    const Figure& shown = figure();
    return {toPixels({shown.x.range.low, shown.y.range.high}), toPixels({shown.x.range.high, shown.y.range.low})};
}

QPointF Plot::toPixels(Position position) const {
    return _canvas->toPixels(position);
}

QPointF Plot::inStrip(std::size_t row, double x) const {
    return _canvas->annotations().inStrip(row, x);
}

Position Plot::fromPixels(const QPointF& pixels) const {
    return {_canvas->xAxis->pixelToCoord(pixels.x()), _canvas->yAxis->pixelToCoord(pixels.y())};
}

PagePainter::PagePainter(QPaintDevice& device, double scale) : _painter(std::make_unique<QCPPainter>()) {
    if (!_painter->begin(&device)) {
        throw Error(Cause::File, Message::tr("The page could not be drawn."));
    }
    _painter->setMode(QCPPainter::pmVectorized);
    _painter->setMode(QCPPainter::pmNonCosmetic);
    _painter->scale(scale, scale);
}

PagePainter::~PagePainter() = default;

QPainter& PagePainter::painter() {
    _painter->setRenderHint(QPainter::Antialiasing);
    return *_painter;
}

void PagePainter::drawPanel(Figure panel, const Units& units, const QRect& area) {
    Plot plot;
    plot.setFigure(std::move(panel), units, {});
    _painter->save();
    _painter->setRenderHint(QPainter::Antialiasing, false);
    _painter->translate(area.topLeft());
    plot._canvas->makeRoomForSheet(area.width());
    plot._canvas->toPainter(_painter.get(), area.width(), area.height());
    _painter->restore();
}

void PagePainter::draw(const Figure& figure, const Units& units, const QRect& area) {
    if (figure.beside.empty()) {
        drawPanel(figure, units, area);
        return;
    }
    const Sheet foot({.origin = figure.origin}, units.forMolarMass(figure.origin.molarMass), true);
    const int columns = figure.panelColumns();
    const int rows = (static_cast<int>(figure.beside.size()) + columns) / columns;
    const QSize cell(area.width() / columns, (area.height() - foot.margins(area.width()).bottom()) / rows);
    for (int i = 0; i <= std::ssize(figure.beside); ++i) {
        Figure panel = i == 0 ? figure : figure.beside[static_cast<std::size_t>(i - 1)];
        panel.origin = {.molarMass = panel.origin.molarMass};
        drawPanel(std::move(panel), units,
                  {area.topLeft() + QPoint(i % columns * cell.width(), i / columns * cell.height()), cell});
    }
    foot.draw(painter(), area, {});
}

} // namespace dewline
