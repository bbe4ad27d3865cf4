#include "app/reports/log_report.h"

#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/plant_results.h"
#include "engine/io/tabular/account.h"

namespace dewline {
namespace {

struct Shown {
    std::string_view key; ///< Of a plant's result.
    double LogFigures::*figure;
    int panel; ///< Those below zero are in the table only.
};

constexpr std::array<Shown, 9> shownFigures{{{"superheat", &LogFigures::superheat, 0},
                                             {"subcooling", &LogFigures::subcooling, 0},
                                             {"eta", &LogFigures::efficiency, 1},
                                             {"cop", &LogFigures::cop, 2},
                                             {"cop_heating", &LogFigures::heatingCop, 2},
                                             {"capacity", &LogFigures::capacity, -1},
                                             {"power", &LogFigures::power, -1},
                                             {"T_dew_low", &LogFigures::dewPoint, -1},
                                             {"T_bubble_high", &LogFigures::bubblePoint, -1}}};

Table logTable(const PlantLog& log, const std::vector<LogFigures>& figures, const Origin& origin) {
    Table table{Message::tr("Log %1", log.name), origin, {{"time", Message::tr("Time")}}};
    std::vector<Shown> shown(shownFigures.begin(), shownFigures.end());
    std::erase_if(shown, [hasFlow = log.has(LoggedFlow)](const Shown& one) {
        return !hasFlow && (one.key == "capacity" || one.key == "power");
    });
    for (const Shown& one : shown) {
        table.columns.push_back({std::string(one.key), plantResult(one.key).label, plantResult(one.key).dimension});
    }
    std::vector<std::size_t> logged;
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        if (const PlantParameter& reading = plantParameter(readingKeys.at(i)); log.has(static_cast<LogReading>(i))) {
            table.columns.push_back({replaced(std::string(reading.key), "-", "_"), reading.label, reading.dimension});
            logged.push_back(i);
        }
    }
    table.columns.insert(table.columns.end(), {{"error", Message::tr("Error")}, {"warnings", Message::tr("Remarks")}});
    for (std::size_t i = 0; i < figures.size(); ++i) {
        std::vector<Cell>& row = table.rows.emplace_back(1, log.rows[i].time);
        row.reserve(table.columns.size());
        std::ranges::transform(shown, std::back_inserter(row),
                               [&](const Shown& one) { return figures[i].*one.figure; });
        std::ranges::transform(logged, std::back_inserter(row),
                               [&](std::size_t reading) { return log.rows[i].readings.at(reading); });
        Messages own = figures[i].warnings;
        std::erase_if(own, [&](const Message& warning) { return std::ranges::count(origin.warnings, warning) > 0; });
        row.insert(row.end(), {figures[i].error, own.empty() ? Message() : Message::list(own, " ")});
    }
    return table;
}

Series seriesOf(const LogPointer& log, const std::vector<LogFigures>& figures, const Shown& shown, std::size_t index) {
    constexpr std::size_t fewRows = 60;
    const PlantResult& result = plantResult(shown.key);
    Series series{{},
                  {seriesInk(index), 1.3, Dash::Solid, figures.size() <= fewRows ? Marker::Dot : Marker::None, 4},
                  result.label};
    for (std::size_t i = 0; i < figures.size(); ++i) {
        series.points.push_back({log->rows[i].moment, figures[i].*shown.figure});
    }
    series.describe = [log, points = std::make_shared<std::vector<Position>>(series.points), &result](std::size_t i) {
        return Messages{Message::literal(log->rows[i].time),
                        Message::tr("%1: %2", result.label, Quantity{(*points)[i].y, result.dimension})};
    };
    return series;
}

/// The fluid, each line's mean and extremes, and the rows that have no figures because nothing ran.
Message summaryOf(const Figure& panel, const std::vector<LogFigures>& figures, const Refrigerant& refrigerant) {
    Messages parts{refrigerant.shortTitle()};
    for (const Series& series : panel.series) {
        Interval range{HUGE_VAL, -HUGE_VAL};
        double sum = 0;
        double count = 0;
        for (const Position& point : series.points) {
            range = range.including(point.y);
            sum += std::isfinite(point.y) ? point.y : 0;
            count += std::isfinite(point.y) ? 1 : 0;
        }
        parts.push_back(Message::tr("%1: mean %2, from %3 to %4", series.name, Quantity{sum / count, panel.y.dimension},
                                    Quantity{range.low, panel.y.dimension}, Quantity{range.high, panel.y.dimension}));
    }
    if (const auto resting = std::ranges::count_if(figures, &LogFigures::isAtRest); resting > 0) {
        parts.push_back(Message::tr("Rows at rest: %1", resting));
    }
    return Message::list(parts, "  ·  ");
}

} // namespace

std::pair<Figure, Table> logReport(const LogPointer& log, const Duty& duty, const Refrigerant& refrigerant,
                                   Work& work) {
    const std::vector<LogFigures> figures = evaluateLog(*log, duty, refrigerant, work);
    const Origin origin = originOf(*prepare(refrigerant, duty.model, duty.reference));
    const std::array titles{Message::tr("Superheat and subcooling"), Message::tr("Isentropic efficiency"),
                            Message::literal("COP")};
    std::vector<Figure> panels;
    for (int index = 0; const Message& title : titles) {
        Figure panel{title,
                     {},
                     {},
                     {.title = log->hasClock ? Message::tr("Time") : Message::tr("Row"),
                      .isWhole = !log->hasClock,
                      .isClock = log->hasClock}};
        for (const Shown& shown : shownFigures) {
            if (shown.panel == index &&
                std::ranges::any_of(figures, [&](const LogFigures& row) { return std::isfinite(row.*shown.figure); })) {
                panel.y = {index == 0 ? Message::literal("ΔT") : title, plantResult(shown.key).dimension};
                panel.series.push_back(seriesOf(log, figures, shown, panel.series.size()));
            }
        }
        panel.fitAxes();
        panels.insert(panels.end(), panel.series.empty() && index > 0 ? 0 : 1, panel);
        ++index;
    }
    Figure figure = panels.front();
    figure.subtitle = summaryOf(figure, figures, refrigerant);
    figure.origin = origin;
    figure.origin.lines.insert(figure.origin.lines.begin(), Message::tr("Log %1", log->name));
    figure.beside.assign(panels.begin() + 1, panels.end());
    Table table = logTable(*log, figures, origin);
    table.origin.lines.push_back(figure.subtitle);
    return {figure, std::move(table)};
}

Table withoutEmptyColumns(Table log) {
    for (std::size_t column = log.columns.size(); column-- > 1;) {
        if (std::ranges::none_of(log.rows, [=](const std::vector<Cell>& row) {
                return row[column].isNumber() || row[column].text() != nullptr;
            })) {
            log.removeColumn(column);
        }
    }
    return log;
}

Message failuresIn(const Table& log) {
    const auto column =
        static_cast<std::size_t>(std::ranges::find(log.columns, "error", &Column::key) - log.columns.begin());
    const auto errorOf = [=](const std::vector<Cell>& row) {
        return column < row.size() ? row[column].text() : nullptr;
    };
    const auto failed = std::ranges::find_if(log.rows, errorOf);
    return failed == log.rows.end() ? Message()
                                    : failedRows(std::ranges::count_if(log.rows, errorOf), *errorOf(*failed));
}

} // namespace dewline
