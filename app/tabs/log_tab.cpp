#include "app/tabs/log_tab.h"

#include "app/reports/log_report.h"
#include "app/reports/session_chart.h"
#include "app/session/cycle_edits.h"
#include "app/widgets/panel_grid.h"
#include "engine/cycles/plant_parameters.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace dewline {
namespace {

/// All that a log's figures depend on.
struct LogRequest {
    LogPointer log;
    Duty duty;
    Refrigerant fluid;

    explicit LogRequest(const Results& results)
        : log(results.session.log), duty(results.duty()), fluid(results.session.fluid) {
        PlantLog::Row any{};
        any.readings.fill(1);
        duty.spec = withReadings(duty.spec, any);
    }

    bool operator==(const LogRequest&) const = default;
};

bool isShownCycle(const PlantLog::Row& row, const PlantSpec& cycle) {
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        if (std::isfinite(row.readings.at(i)) &&
            plantParameter(readingKeys.at(i)).field.get(cycle) != row.readings.at(i)) {
            return false;
        }
    }
    return cycle.isMeasured() &&
           std::isfinite(row.readings[LowPressure] + row.readings[HighPressure] + row.readings[SuctionLine]);
}

class LogTab final : public Tab {
public:
    explicit LogTab(Document& document) : Tab(document) {
        _table->setObjectName("log-table");
        _table->setAccessibleName(Ui::tr("Table"));
        auto* splitter = new QSplitter(Qt::Vertical);
        splitter->addWidget(_panels);
        splitter->addWidget(_table);
        splitter->setStretchFactor(0, 1);
        splitter->setSizes({600, 8 * fontMetrics().height() + 26});
        auto* remove = new QPushButton(Ui::tr("Remove the log"));
        remove->setObjectName("remove-log");
        auto* bar = new QHBoxLayout;
        bar->setContentsMargins(6, 4, 4, 0);
        bar->addWidget(_hint, 1);
        bar->addWidget(remove, 0, Qt::AlignTop | Qt::AlignRight);
        _error->setMargin(5);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addLayout(bar);
        layout->addWidget(_error);
        layout->addWidget(splitter, 1);
        setContent(splitter);
        connect(remove, &QPushButton::clicked, this,
                [&document, remove] { document.edit(remove->text(), [](Session& session) { session.log.reset(); }); });
        for (const auto signal : {&TableView::clicked, &TableView::activated}) {
            connect(_table, signal, this,
                    [this](const QModelIndex& index) { choose(_table->tableModel().tableRow(index.row())); });
        }
    }

    [[nodiscard]] std::optional<Figure> figure(double /*fineness*/) const override { return _figure; }
    [[nodiscard]] TablePointer table() const override { return _table->tableModel().table(); }
    [[nodiscard]] std::function<Table(Work&)> figureData() const override {
        return [shown = table()](Work&) { return *shown; };
    }
    [[nodiscard]] bool canBeInterrupted() const override { return true; }
    void interrupt() override {
        job().cancel();
        present({std::nullopt, Error(Cause::Cancelled, Message::tr("It was cancelled."))}, document().results());
    }
    void resetZoom() override { _panels->resetZoom(); }

protected:
    void refresh(const std::shared_ptr<const Results>& results) override {
        const LogRequest request(*results);
        if (!request.log || request == _request) {
            job().cancel();
            showMoment(results);
            return;
        }
        job().start(
            [request](Work& work) {
                auto [figure, table] = logReport(request.log, request.duty, request.fluid, work);
                return std::pair(std::move(figure), withoutEmptyColumns(std::move(table)));
            },
            [this, results](Outcome<std::pair<Figure, Table>> outcome) { present(std::move(outcome), results); });
    }

private:
    void present(Outcome<std::pair<Figure, Table>> outcome, const std::shared_ptr<const Results>& results) {
        _units = results->units();
        _request = outcome.value ? std::optional(LogRequest(*results)) : std::nullopt;
        _figure = outcome.value ? std::optional(std::move(outcome.value->first)) : std::nullopt;
        _table->setTable(std::make_shared<const Table>(outcome.value ? std::move(outcome.value->second) : Table()),
                         _units);
        _panels->setFigure(_figure, _units);
        _error->say(outcome.error, _units);
        setFailure(outcome.error, false);
        for (std::size_t i = 0; i < plotCount(); ++i) {
            FigureView& view = _panels->panel(i);
            view.hooks.click = [this, &view](const QPointF& at) { chooseNearest(view.plot().fromPixels(at).x); };
        }
        showMoment(results);
    }

    [[nodiscard]] std::size_t plotCount() const { return _figure ? 1 + _figure->beside.size() : 0; }

    void chooseNearest(double moment) {
        if (_request) {
            const std::vector<PlantLog::Row>& rows = _request->log->rows;
            const auto distance = [=](const PlantLog::Row& row) {
                return std::isnan(row.moment) ? HUGE_VAL : std::abs(row.moment - moment);
            };
            const auto index = static_cast<int>(std::ranges::min_element(rows, {}, distance) - rows.begin());
            _table->selectRow(index);
            choose(static_cast<std::size_t>(index));
        }
    }

    void choose(std::size_t index) {
        if (!_request) {
            return;
        }
        const PlantLog::Row row = _request->log->rows.at(_chosen = index);
        if (!isShownCycle(row, withReadings(PlantSpec(), row))) {
            _hint->say(
                Ui::tr("A cycle needs both pressures and the suction line's temperature, and this row lacks one."));
            return;
        }
        document().edit(Ui::tr("Choose a moment"), [&](Session& session) {
            const PlantSpec before = std::exchange(session.cycle, withReadings(session.cycle, row));
            session.chart.showsCycle = true;
            markAsTyped(session, before);
            suggestNewInputs(session, before, nullptr);
        });
    }

    /// Marks the row whose readings the cycle has, if any, and draws that cycle beside the plots.
    void showMoment(const std::shared_ptr<const Results>& results) {
        if (!_request) {
            return;
        }
        if (const Units units = results->units(); units != _units) {
            _table->setTable(table(), _units = units);
            _panels->setFigure(_figure, _units);
        }
        const std::vector<PlantLog::Row>& rows = _request->log->rows;
        const PlantLog::Row* row =
            _chosen < rows.size() && isShownCycle(rows[_chosen], results->session.cycle) ? &rows[_chosen] : nullptr;
        for (std::size_t i = 0; i < plotCount(); ++i) {
            Plot& plot = _panels->panel(i).plot();
            const Interval range = plot.figure().y.range;
            const double moment = row != nullptr ? row->moment : NAN;
            plot.setForeground({{{{{moment, range.low}, {moment, range.high}}, {Ink::Cycle, 1.5}}}});
        }
        _hint->say(hintFor(row));
        _panels->setCount(plotCount());
        _chartJob.cancel();
        if (row != nullptr && results->cycle.error) {
            _hint->say(qt(Message::tr("%1: %2", row->time, results->cycle.error->message()), _units));
        } else if (row != nullptr) {
            _panels->setCount(plotCount() + 1);
            _chartJob.start([results](Work& work) { return cycleChart(*results, work); },
                            [this, time = row->time](Outcome<Figure> outcome) {
                                Figure chart = std::move(outcome.value).value_or(Figure());
                                chart.title = Message::literal(time);
                                _panels->panel(plotCount()).setFigure(chart, _units);
                                _panels->setCount(plotCount() + 1);
                            });
        }
    }

    [[nodiscard]] QString hintFor(const PlantLog::Row* row) const {
        if (row == nullptr) {
            return (Ui::tr("Click a plot or a row to draw that moment's cycle.") + " " +
                    qt(failuresIn(*table()), _units))
                .trimmed();
        }
        QStringList lines;
        if (std::isnan(row->readings[LiquidLine])) {
            lines << Ui::tr("This row has no liquid line's temperature, so its cycle has the one under Cycle.");
        }
        if (std::isnan(row->readings[LoggedFlow])) {
            lines << Ui::tr("Capacity, power and flows are not measured: they follow from the size under Cycle.");
        }
        return lines.join(' ');
    }

    /// Small, and so without legend and origin.
    static Figure cycleChart(Results results, Work& work) {
        results.session.chart = {};
        results.session.viewpoint.zooms.clear();
        results.cases.clear();
        results.overlays.clear();
        results.points.clear();
        Figure figure = sessionChart(results, work).first;
        std::erase_if(figure.series, [](const Series& series) { return series.style.ink != Ink::Dome; });
        figure.subtitle = {};
        figure.origin = {};
        return figure;
    }

    Notice* _error = new Notice(Notice::Tone::Error);
    Notice* _hint = new Notice(Notice::Tone::Remark);
    PanelGrid* _panels = new PanelGrid;
    TableView* _table = new TableView(false);
    std::optional<LogRequest> _request; ///< Of what is on view.
    std::optional<Figure> _figure;
    Units _units;
    std::size_t _chosen = 0;
    Job _chartJob;
};

} // namespace

Tab* makeLogTab(Document& document) {
    return new LogTab(document);
}

} // namespace dewline
