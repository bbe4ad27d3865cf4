#include "app/tabs/report_tab.h"

#include "app/tabs/picker.h"

#include <QBoxLayout>
#include <QSplitter>

namespace dewline {

ReportTab::ReportTab(Document& document, Form* settings, Compute compute, bool hasFigure)
    : Tab(document), _settings(settings), _compute(compute), _stale(new Notice(Notice::Tone::Error)),
      _heading(new Notice(Notice::Tone::Remark)), _warnings(new Notice(Notice::Tone::Warning)), _figure(new FigureView),
      _table(new TableView(hasFigure)), _picker(new Picker(document, *_figure, *_table)) {
    _figure->setAccessibleName(Ui::tr("Plot"));
    _table->setAccessibleName(Ui::tr("Table"));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(_figure);
    splitter->addWidget(_table);
    splitter->setSizes({700, 280});
    _figure->setHidden(!hasFigure);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (Notice* notice : {_stale, _heading, _warnings}) {
        notice->setMargin(5);
        layout->addWidget(notice);
    }
    layout->addWidget(splitter, 1);
    layout->addWidget(_picker);
    setContent(splitter);
    connect(_figure, &FigureView::zoomed, this, [this](Interval x, Interval y) { // a map is computed anew for each view
        if (showsMap() && _figure->plot().figure().field) {
            this->document().look([&](Viewpoint& viewpoint) { viewpoint.mapZooms["ph"] = {&chartKind("ph"), x, y}; });
        }
    });
    connect(_figure, &FigureView::zoomReset, this, [this] {
        if (showsMap()) {
            this->document().look([](Viewpoint& viewpoint) { viewpoint.mapZooms.clear(); });
        }
    });
    connect(&document, &Document::replaced, this, [this] { // another session's last good result is not this one's
        job().cancel();
        _computedFor.reset();
        _figureData = {};
        _figure->setFigure({}, this->document().units());
        _table->setTable(std::make_shared<const Table>(), this->document().units());
        _picker->follow({});
    });
    settings->refresh();
}

bool ReportTab::showsMap() const {
    const Session& session = document().session();
    return session.viewpoint.tab == TabId::Deviations && session.deviation.view == DeviationView::Map;
}

std::optional<Figure> ReportTab::figure(double /*fineness*/) const {
    return _figure->isHidden() || !_figureData ? std::nullopt : std::optional(_figure->plot().figure());
}

void ReportTab::interrupt() {
    Tab::interrupt();
    _computedFor.reset();
    present({std::nullopt, Error(Cause::Cancelled, Message::tr("The computation was cancelled."))});
}

void ReportTab::refresh(const std::shared_ptr<const Results>& results) {
    Session relevant = results->session;
    relevant.viewpoint = {.zooms = {}, .mapZooms = showsMap() ? relevant.viewpoint.mapZooms : Viewpoint::Zooms()};
    relevant.chart = {};
    relevant.points.clear();
    relevant.lookUp = {};
    relevant.cases.clear();
    relevant.report = {};
    if (const CompareSettings& compare = relevant.compare;
        results->session.viewpoint.tab == TabId::Compare && compare.view == CompareView::Search) {
        relevant.compare.baseline = relevant.fluid =
            compare.baseline.value_or(relevant.fluid); // loading a blend changes no search
    }
    if (std::exchange(_computedFor, relevant) != relevant) {
        _awaitsFirst = true;
        run([compute = _compute, results](Work& work) { return compute(*results, work); });
    }
}

void ReportTab::run(std::function<Report(Work&)> compute) {
    job().start(std::move(compute), [this](Outcome<Report> outcome) { present(std::move(outcome)); });
}

void ReportTab::present(Outcome<Report> outcome) {
    const Units units = document().units();
    _awaitsFirst = false;
    _settings->blame(outcome.error);
    _stale->say(outcome.error, units);
    _table->setStaleRows(outcome.error ? table()->rows.size() : 0);
    setFailure(outcome.error, !table()->columns.empty());
    if (!outcome.value) {
        _heading->say(QString());
        _warnings->say(QString());
        _picker->follow({});
        return;
    }
    Report& report = *outcome.value;
    if (report.figure) {
        if (const Viewpoint::Zooms& zooms = document().session().viewpoint.mapZooms;
            report.figure->field && showsMap() && zooms.contains("ph")) {
            report.figure->x.range = zooms.at("ph").x; // the user may have zoomed on meanwhile
            report.figure->y.range = zooms.at("ph").y;
        }
        _figure->setFigure(std::move(*report.figure), units);
        _warnings->say(report.notices, units);
    } else {
        Messages lines = report.table.origin.lines;
        lines.insert(lines.begin(), report.table.title);
        addOnce(lines, report.table.origin.notes);
        _heading->say(qt(Message::list(lines, "  ·  "), units));
        _warnings->say(report.table.origin.warnings, units);
    }
    const auto table = std::make_shared<const Table>(std::move(report.table));
    _table->setTable(table, units);
    _picker->follow(report);
    _figureData = report.figureData ? report.figureData : [table](Work&) { return *table; };
    if (report.finer) {
        run(report.finer);
    }
}

Options<ModelChoice> modelOptions(const Session& session, const std::vector<ModelChoice>& extra) {
    std::vector<ModelChoice> models = session.workspace.allChoices();
    models.push_back(session.model);
    models.insert(models.end(), extra.begin(), extra.end());
    Options<ModelChoice> options;
    for (const ModelChoice& model : models) {
        if (std::none_of(options.begin(), options.end(), [&](const auto& option) { return option.first == model; })) {
            options.emplace_back(model, qt(model.title(), session.units));
        }
    }
    return options;
}

} // namespace dewline
