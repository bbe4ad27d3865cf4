#include "app/tabs/chart_pane.h"

#include "app/reports/case_report.h"
#include "app/reports/fluid_report.h"
#include "app/reports/partial_model.h"
#include "app/reports/session_chart.h"
#include "app/session/cycle_edits.h"
#include "app/tabs/chart_tab.h"

#include <QBoxLayout>
#include <QMenu>

namespace dewline {

ChartPane::ChartPane(Document& document, std::size_t circuit)
    : _document(document), _circuit(circuit), _view(new FigureView), _notice(new Notice(Notice::Tone::Warning)),
      _notes(document, *_view) {
    _view->setObjectName(circuit == 0 ? "chart" : "upper-chart");
    _view->setAccessibleName(circuit == 0 ? Ui::tr("Chart") : Ui::tr("Chart of the upper circuit"));
    _notice->setMargin(5);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(_notice);
    layout->addWidget(_view, 1);

    _settle.setSingleShot(true); // once the cycle rests, the labels make way for it
    _settle.setInterval(300);
    connect(&_settle, &QTimer::timeout, this, [this] {
        if (!_drag) {
            _view->plot().setRanges(_view->plot().figure().x.range, _view->plot().figure().y.range);
        }
    });
    connectView();
    if (circuit == 0) {
        _view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(_view, &QWidget::customContextMenuRequested, this, &ChartPane::showMenu);
    }
}

void ChartPane::showMenu(const QPoint& at) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    _notes.fillMenu(*menu, at);
    menu->popup(_view->mapToGlobal(at));
}

Frame ChartPane::frameOnView() const {
    return {_drawn ? _drawn->frame.kind : nullptr, _view->plot().figure().x.range, _view->plot().figure().y.range};
}

const Plant* ChartPane::draggableCycle() const {
    return showsStates() && _drawn == _requested ? _results->shownCycle() : nullptr;
}

void ChartPane::connectView() {
    connect(_view, &FigureView::zoomed, this, [this] {
        if (const Frame frame = frameOnView(); frame.kind != nullptr) {
            _document.look(
                [&](Viewpoint& viewpoint) { viewpoint.zoomsOf(_circuit)[std::string(frame.kind->key)] = frame; });
        }
    });
    connect(_view, &FigureView::zoomReset, this, [this] {
        _document.look(
            [this](Viewpoint& viewpoint) { viewpoint.zoomsOf(_circuit).erase(_document.session().chart.kind); });
    });
    const auto partAt = [this](const QPointF& at) {
        const Plant* cycle = draggableCycle();
        return cycle != nullptr ? CycleDrag::partAt(*cycle, _circuit, frameOnView(), _view->plot(), at) : std::nullopt;
    };
    FigureView::Hooks& hooks = _view->hooks;
    hooks.handleAt = [=, this](const QPointF& at) -> std::optional<Qt::CursorShape> {
        if (_circuit == 0 && _notes.noteAt(at)) {
            return Qt::SizeAllCursor;
        }
        const std::optional<CycleDrag::Part> part = partAt(at);
        return part ? std::optional(*part >= CycleDrag::Part::Superheat ? Qt::SizeHorCursor : Qt::SizeVerCursor)
                    : std::nullopt;
    };
    hooks.grab = [=, this](const QPointF& at) {
        if (const std::optional<CycleDrag::Part> part = _circuit == 0 && _notes.grab(at) ? std::nullopt : partAt(at)) {
            _drag.emplace(*part, *draggableCycle(), _circuit, *frameOnView().kind);
        }
    };
    hooks.drag = [this](const QPointF& at) {
        _notes.drag(at);
        if (const std::optional<CycleDrag>& drag = _drag) {
            _document.edit(
                Ui::tr("Drag the cycle"),
                [&](Session& session) {
                    const PlantSpec before = session.cycle;
                    drag->moveTo(_view->plot().fromPixels(at), session.units, session.cycle);
                    markAsTyped(session, before);
                },
                "cycle-drag");
        }
    };
    hooks.release = [this] {
        _drag.reset();
        _notes.release();
        _document.endGesture();
        refresh(_results);
    };
    hooks.click = [this](const QPointF& at) {
        if (const Outcome<Properties> state = stateAt(at);
            state.value && _drawn == _requested && _circuit == 0 && !_notes.noteAt(at)) {
            pinPoint(_document, *state.value);
        }
    };
}

Outcome<Properties> ChartPane::stateAt(const QPointF& pixels) const {
    if (!_drawn || !showsStates()) {
        return {};
    }
    const Position at = _view->plot().fromPixels(pixels);
    const ChartKind& kind = *_drawn->frame.kind;
    const PropertySource& backdrop = *_drawn->sources.front();
    return Outcome<Properties>::of([&] {
        return _circuit == 0 && _results->source ? chosenStateAt(*_results, backdrop, {kind.x, at.x}, {kind.y, at.y})
                                                 : backdrop.lookUp({kind.x, at.x}, {kind.y, at.y});
    });
}

std::optional<Readout> ChartPane::read(const QPointF& pixels) const {
    using P = Property;
    const Outcome<Properties> state = stateAt(pixels);
    const Units& units = _view->plot().units();
    if (!state.value) {
        return Readout{pixels, {{{}, qt(state.error ? state.error->message() : Message(), units)}}};
    }
    const bool isPartial = _circuit == 0 && _results->source && !_results->source->domeTop();
    Readout readout{pixels,
                    {{{},
                      qt(isPartial ? Message::tr("%1: %2", _results->model.title(), state.value->phaseName())
                                   : state.value->phaseName())}}};
    for (const Property property :
         {P::Temperature, P::Pressure, P::Enthalpy, P::Entropy, P::Density, P::Volume, P::InternalEnergy, P::Quality,
          P::Superheat, P::Subcooling, P::IsobaricHeatCapacity, P::SpeedOfSound, P::Compressibility}) {
        if (const std::optional<double> value = (*state.value)[property]) {
            readout.lines.emplace_back(qt(about(property).symbol), qt(units.text({*value, about(property).dimension})));
            if (property == P::Superheat || property == P::Subcooling) {
                const Fact saturation = saturationBeside(property, _results->session.fluid, *state.value);
                readout.lines.emplace_back("Tsat", qt(shownValue(saturation, units)));
            }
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

void ChartPane::refresh(const std::shared_ptr<const Results>& results) {
    const Session& session = results->session;
    _results = results;
    Lines lines{{results->source}, {},           session.units, session.chart,
                session.basis,     session.data, session.cases, results->chartCount()};
    try {
        results->requireSource();
        if (session.showsStateChart()) {
            lines.frame = (_drag || _notes.isDragged()) && showsStates() ? frameOnView() : frameOf(*results, _circuit);
            lines.sources = chartRequestOf(*results, lines.frame, _circuit).sources;
            lines.settings.notes.clear();
            lines.chosen = results->source;
            lines.presentName = session.cases.empty() ? Message() : presentCaseName(*results);
        }
    } catch (const Error& error) {
        _job.cancel();
        _requested.reset();
        present({std::nullopt, error}, lines);
        return;
    }
    if (lines == _requested) {
        sayNotices();
        updateForeground();
        return;
    }
    _requested = lines;
    _job.start(
        [results, frame = lines.frame, circuit = _circuit](Work& work) {
            return frame.kind == nullptr
                       ? sessionChart(*results, work).first
                       : backgroundOf(*results, computeChart(chartRequestOf(*results, frame, circuit), work), circuit,
                                      work);
        },
        [this, lines](Outcome<Figure> outcome) { present(std::move(outcome), lines); });
}

void ChartPane::sayNotices() {
    Messages notices = _circuit == 0 && _results->source ? _results->notices : Messages();
    addOnce(notices, _failure ? Messages{_failure->message()} : Messages());
    _notice->say(notices, _results->units());
}

void ChartPane::present(Outcome<Figure> outcome, const Lines& lines) {
    _failure = outcome.error;
    sayNotices();
    _view->hooks.read = {};
    if (!outcome.value) { // the chart of another fluid or model must not stay
        _drawn.reset();
        _view->setFigure({}, lines.units);
        return;
    }
    const bool movesNote = _notes.isDragged();
    const Frame before = frameOnView();
    _drawn = lines;
    Figure& figure = *outcome.value;
    if (lines.frame.kind != nullptr) {
        _view->hooks.read = [this](const QPointF& at) { return read(at); };
        const auto& zooms = _document.session().viewpoint.zoomsOf(_circuit); // the user may have zoomed on meanwhile
        if (const auto zoom = zooms.find(lines.settings.kind); zoom != zooms.end()) {
            figure.x.range = zoom->second.x;
            figure.y.range = zoom->second.y;
        }
        figure.foreground = foregroundOf(*_results, lines.frame, _circuit);
    }
    _view->setFigure(std::move(figure), lines.units);
    if (movesNote) {
        _view->plot().setRanges(before.x, before.y);
    }
}

void ChartPane::updateForeground() {
    if (showsStates() && _drawn == _requested) {
        _view->plot().setForeground(foregroundOf(*_results, frameOnView(), _circuit));
        _settle.start();
    }
}

} // namespace dewline
