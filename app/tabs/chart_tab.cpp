#include "app/tabs/chart_tab.h"

#include "app/reports/binary_figure.h"
#include "app/reports/chart_figure.h"
#include "app/reports/cycle_report.h"

#include <QBoxLayout>
#include <QSplitter>

namespace dewline {

ChartTab::ChartTab(Document& document)
    : Tab(document), _view(new FigureView), _points(makePointsView(document)),
      _notice(new Notice(Notice::Tone::Warning)) {
    _view->setObjectName("chart");
    _view->setAccessibleName(Ui::tr("Chart"));
    _notice->setMargin(5);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("chart-splitter");
    splitter->addWidget(_view);
    splitter->addWidget(_points);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({600, 7 * fontMetrics().height() + 26});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeChartBar(document, [this] { resetZoom(); }));
    layout->addWidget(_notice);
    layout->addWidget(splitter, 1);

    _settle.setSingleShot(true); // once the cycle rests, the labels make way for it
    _settle.setInterval(300);
    connect(&_settle, &QTimer::timeout, this, [this] {
        if (!_drag) {
            _view->plot().setRanges(_view->plot().figure().x.range, _view->plot().figure().y.range);
        }
    });
    connectView();
}

Frame ChartTab::frameOnView() const {
    return {_drawn ? _drawn->frame.kind : nullptr, _view->plot().figure().x.range, _view->plot().figure().y.range};
}

const Cycle* ChartTab::draggableCycle() const {
    return showsStates() && _drawn == _requested && _results->chartCircuit() == 0 ? _results->shownCycle() : nullptr;
}

void ChartTab::connectView() {
    connect(_view, &FigureView::zoomed, this, [this] {
        if (const Frame frame = frameOnView(); frame.kind != nullptr) {
            document().look([&](Viewpoint& viewpoint) { viewpoint.zooms[std::string(frame.kind->key)] = frame; });
        }
    });
    connect(_view, &FigureView::zoomReset, this, [this] {
        document().look([this](Viewpoint& viewpoint) { viewpoint.zooms.erase(document().session().chart.kind); });
    });
    const auto partAt = [this](const QPointF& at) {
        const Cycle* cycle = draggableCycle();
        return cycle != nullptr ? CycleDrag::partAt(*cycle, frameOnView(), _view->plot(), at) : std::nullopt;
    };
    FigureView::Hooks& hooks = _view->hooks;
    hooks.handleAt = [=](const QPointF& at) -> std::optional<Qt::CursorShape> {
        const std::optional<CycleDrag::Part> part = partAt(at);
        return part ? std::optional(*part >= CycleDrag::Part::Superheat ? Qt::SizeHorCursor : Qt::SizeVerCursor)
                    : std::nullopt;
    };
    hooks.grab = [=, this](const QPointF& at) {
        if (const std::optional<CycleDrag::Part> part = partAt(at)) {
            _drag.emplace(*part, *draggableCycle(), *frameOnView().kind);
        }
    };
    hooks.drag = [this](const QPointF& at) {
        if (const std::optional<CycleDrag>& drag = _drag) {
            document().edit(
                Ui::tr("Drag the cycle"),
                [&](Session& session) { drag->moveTo(_view->plot().fromPixels(at), session.units, session.cycle); },
                "cycle-drag");
        }
    };
    hooks.release = [this] {
        _drag.reset();
        document().endGesture();
        refreshIfShown();
    };
    hooks.click = [this](const QPointF& at) {
        if (const Outcome<Properties> state = stateAt(at);
            state.value && _drawn == _requested && _results->chartCircuit() == 0) {
            pinPoint(document(), *state.value);
        }
    };
}

Outcome<Properties> ChartTab::stateAt(const QPointF& pixels) const {
    if (!_drawn || !showsStates()) {
        return {};
    }
    const Position at = _view->plot().fromPixels(pixels);
    const ChartKind& kind = *_drawn->frame.kind;
    const bool ownIsDrawn = std::count(_drawn->sources.begin(), _drawn->sources.end(), _results->source) > 0;
    return Outcome<Properties>::of([&] {
        return (ownIsDrawn ? _results->source : _drawn->sources.front())->lookUp({kind.x, at.x}, {kind.y, at.y});
    });
}

std::optional<Readout> ChartTab::read(const QPointF& pixels) const {
    using P = Property;
    const Outcome<Properties> state = stateAt(pixels);
    const Units& units = _view->plot().units();
    if (!state.value) {
        return Readout{pixels, {{{}, qt(state.error ? state.error->message() : Message(), units)}}};
    }
    Readout readout{pixels, {{{}, qt(state.value->phaseName())}}};
    for (const Property property :
         {P::Temperature, P::Pressure, P::Enthalpy, P::Entropy, P::Density, P::Volume, P::InternalEnergy, P::Quality,
          P::Superheat, P::Subcooling, P::IsobaricHeatCapacity, P::SpeedOfSound, P::Compressibility}) {
        if (const std::optional<double> value = (*state.value)[property]) {
            readout.lines.emplace_back(qt(about(property).symbol), qt(units.text({*value, about(property).dimension})));
        }
    }
    for (const Message& warning : state.value->warnings) { // those that always hold stand below the chart
        const Messages& shown = _view->plot().figure().origin.warnings;
        if (std::find(shown.begin(), shown.end(), warning) == shown.end()) {
            readout.lines.emplace_back(QString(), qt(warning, units));
        }
    }
    return readout;
}

void ChartTab::refresh(const std::shared_ptr<const Results>& results) {
    const Session& session = results->session;
    const bool hasNewPoint = _results && session.points.size() > _results->session.points.size();
    _results = results;
    _points->setTable(std::make_shared<Table>(pointTable(*results)), results->units());
    if (hasNewPoint) {
        _points->scrollToBottom();
    }
    Lines lines{{results->source}, {}, session.units, session.chart, session.basis, session.data};
    try {
        if (!results->source) {
            throw Error(Cause::NotCovered, {});
        }
        if (!session.binaryChart()) {
            lines.frame = _drag && showsStates() ? frameOnView() : frameOf(*results);
            lines.sources = chartRequestOf(*results, lines.frame).sources;
        }
    } catch (const Error& error) {
        job().cancel();
        _requested.reset();
        present({std::nullopt, error}, lines);
        return;
    }
    _notice->say(results->notices, results->units());
    if (lines == _requested) {
        updateForeground();
        return;
    }
    _requested = lines;
    job().start(
        [results, frame = lines.frame](Work& work) {
            if (frame.kind == nullptr) {
                return binaryChart(*results, work).first;
            }
            Figure figure = chartFigure(computeChart(chartRequestOf(*results, frame), work));
            addMeasuredPoints(figure, *results, *frame.kind, work);
            return figure;
        },
        [this, lines](Outcome<Figure> outcome) { present(std::move(outcome), lines); });
}

void ChartTab::present(Outcome<Figure> outcome, const Lines& lines) {
    if (!outcome.value) { // the chart of another fluid or model must not stay
        Messages reasons = _results->notices;
        reasons.push_back(outcome.error ? outcome.error->message() : Message());
        _notice->say(qt(Message::list(reasons, " "), _results->units()));
        _drawn.reset();
        _view->hooks.read = {};
        _view->setFigure({}, lines.units);
        return;
    }
    _drawn = lines;
    _view->hooks.read = {};
    Figure& figure = *outcome.value;
    if (lines.frame.kind != nullptr) {
        _view->hooks.read = [this](const QPointF& at) { return read(at); };
        const auto& zooms = document().session().viewpoint.zooms; // the user may have zoomed on meanwhile
        if (const auto zoom = zooms.find(lines.settings.kind); zoom != zooms.end()) {
            figure.x.range = zoom->second.x;
            figure.y.range = zoom->second.y;
        }
        figure.foreground = foregroundOf(*_results, lines.frame);
    }
    _view->setFigure(std::move(figure), lines.units);
}

void ChartTab::updateForeground() {
    if (showsStates() && _drawn == _requested) {
        _view->plot().setForeground(foregroundOf(*_results, frameOnView()));
        _settle.start();
    }
}

std::optional<Figure> ChartTab::figure() const {
    if (!_drawn) {
        return std::nullopt;
    }
    Figure result = _view->plot().figure();
    if (showsStates() && _drawn == _requested) {
        addForeground(result, *_results, frameOnView());
    }
    return result;
}

std::function<Table(Work&)> ChartTab::figureData() const {
    if (!_drawn) {
        return {};
    }
    return [results = _results](Work& work) { return sessionChart(*results, work).second; };
}

} // namespace dewline
