#include "app/tabs/picker.h"

#include "app/session/cycle_edits.h"

#include <QTabWidget>

namespace dewline {

Picker::Picker(Document& document, FigureView& figure, TableView& table)
    : Notice(Tone::Remark), _document(document), _figure(figure), _table(table) {
    setObjectName("pick-remarks");
    setMargin(5);
    const auto rowOf = [this](const QModelIndex& index) {
        return index.isValid() && !_picks.empty() ? std::optional(_table.tableModel().tableRow(index.row()))
                                                  : std::nullopt;
    };
    connect(table.selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [=, this](const QModelIndex& index) { mark(rowOf(index)); });
    connect(&table, &TableView::clicked, this, [=, this](const QModelIndex& index) {
        if (const std::optional<std::size_t> row = rowOf(index); row && _blendAt) {
            load(_picks.at(*row).fluid);
        }
    });
    connect(&table, &TableView::activated, this, [=, this](const QModelIndex& index) { // a double click, or Enter
        if (const std::optional<std::size_t> row = rowOf(index)) {
            _blendAt ? load(_picks.at(*row).fluid) : keep(*row);
        }
    });
    figure.hooks.click = [this](const QPointF& at) { click(at); };
    figure.hooks.doubleClick = [this](const QPointF& at) {
        if (const std::optional<std::size_t> index = _blendAt ? std::nullopt : nearest(at)) {
            keep(*index);
        }
    };
}

void Picker::follow(const Report& report) {
    _picks = report.picks;
    _blendAt = report.blendAt;
    _foreground = _figure.plot().figure().foreground;
    _figure.hooks.read = nullptr;
    if (_blendAt) {
        _figure.hooks.read = [this](const QPointF& at) { return read(at); };
    }
    if (!_picks.empty()) {
        _table.selectionModel()->clear();
    }
    mark({});
}

std::optional<std::size_t> Picker::nearest(const QPointF& at) const {
    double least = _blendAt ? 7 : 18; // in pixels
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < _picks.size(); ++i) {
        const Position place = _picks[i].at;
        if (const double distance =
                std::isnan(place.x + place.y) ? HUGE_VAL : (_figure.plot().toPixels(place) - at).manhattanLength();
            distance < least) {
            std::tie(least, found) = std::pair(distance, i);
        }
    }
    return found;
}

std::optional<Readout> Picker::read(const QPointF& at) const {
    const std::optional<std::size_t> index = nearest(at);
    const auto blend = _blendAt(_figure.plot().fromPixels(at));
    if (!index && !blend) {
        return std::nullopt;
    }
    Readout readout{at, {}, false};
    for (const Message& line : index ? Messages{_picks[*index].fluid.title()} : blend->second) {
        readout.lines.emplace_back(QString(), qt(line, _document.units()));
    }
    return readout;
}

void Picker::click(const QPointF& at) {
    if (const std::optional<std::size_t> index = nearest(at)) {
        for (int row = 0; row < _table.model()->rowCount(); ++row) {
            if (_table.tableModel().tableRow(row) == *index) {
                _table.selectRow(row);
            }
        }
        if (_blendAt) {
            load(_picks[*index].fluid);
        }
    } else if (const auto blend = _blendAt ? _blendAt(_figure.plot().fromPixels(at)) : std::nullopt) {
        _table.selectionModel()->clear();
        ring(_figure.plot().fromPixels(at));
        say(qt(Message::list(blend->second, "  ·  "), _document.units()));
        load(blend->first);
    }
}

void Picker::ring(Position at) {
    Foreground foreground = _foreground;
    foreground.series.push_back({{at}, {Ink::Cycle, 2.2, Dash::None, Marker::Ring, 18}});
    _figure.plot().setForeground(std::move(foreground));
}

void Picker::mark(std::optional<std::size_t> index) {
    if (_picks.empty()) {
        say(QString());
    } else if (!index) {
        ring({NAN, NAN});
        say(_blendAt ? Ui::tr("Click the plot or a row to load that blend into the editor.")
                     : Ui::tr("Click a fluid for its remarks. A double click keeps it as a case on the chart."));
    } else {
        const Pick& pick = _picks.at(*index);
        ring(pick.at);
        const QString remarks = qt(pick.remarks, _document.units());
        say(qt(pick.fluid.title(), _document.units()) + (remarks.isEmpty() ? "" : ": " + remarks));
    }
}

void Picker::load(const Refrigerant& blend) {
    _document.edit(Ui::tr("Choose %1").arg(qt(blend.name())), [&](Session& session) {
        session.compare.baseline = session.compare.baseline.value_or(session.fluid);
        session.chooseFluid(blend);
    });
    window()->findChild<QTabWidget*>("left-pages")->setCurrentIndex(1);
}

void Picker::keep(std::size_t index) {
    const Pick pick = _picks.at(index);
    const auto isKept = [&](const Case& kept) { return kept.fluid == pick.fluid && kept.cycle == pick.cycle; };
    if (pick.cycle && std::ranges::none_of(_document.session().cases, isKept)) {
        _document.edit(Ui::tr("Keep as case"), [&](Session& session) {
            keepOtherAsCase(session, pick.fluid, *pick.cycle, _document.results()->model);
        });
    }
    if (pick.cycle) {
        say(Ui::tr("%1 is kept as a case, and is on the chart.").arg(qt(pick.fluid.name())));
    }
}

} // namespace dewline
