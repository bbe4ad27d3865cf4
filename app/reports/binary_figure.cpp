#include "app/reports/binary_figure.h"

#include "app/reports/chart_figure.h"
#include "engine/curves/binary.h"
#include "engine/tables/property_tables.h"

namespace dewline {
namespace {

using P = Property;

class BinaryDrawer {
public:
    explicit BinaryDrawer(const Results& results)
        : _session(results.session), _kind(_session.binaryChart().value_or(BinaryChart::Pxy)),
          _shown(_kind == BinaryChart::Pxy ? P::Pressure : P::Temperature),
          _line(_kind == BinaryChart::Pxy ? givenT(_session.chart.binaryTemperature)
                                          : givenP(_session.chart.binaryPressure)) {
        const Refrigerant& fluid = _session.fluid;
        const std::string& first = fluid.component(0).name;
        const Message fraction = _session.basis == Basis::Mass ? Message::tr("Mass fraction of %1", first)
                                                               : Message::tr("Mole fraction of %1", first);
        _figure = {Message::tr("%1/%2  ·  %3 at %4", first, fluid.component(1).name, binaryChartTitle(_kind),
                               _line.quantity()),
                   results.model.title(),
                   originOf(*results.source),
                   {fraction},
                   _kind == BinaryChart::Glide ? Axis{Message::tr("Glide"), Dimension::TemperatureDifference}
                                               : axisFor(_shown, {0, 1}, false)};
        _figure.origin.warnings.clear(); // the diagram brings its own, for all compositions
        const Column value = columnFor(_shown);
        _table = {_figure.title,
                  _figure.origin,
                  {{"model", Message::tr("Model")},
                   {"mass_fraction", Message::tr("Mass fraction of %1", first)},
                   {"mole_fraction", Message::tr("Mole fraction of %1", first)},
                   {value.key + "_bubble", Message::tr("Bubble point"), value.dimension},
                   {value.key + "_dew", Message::tr("Dew point"), value.dimension}}};
        _table.origin.tags.emplace_back(
            Units(UnitPreset::Si).heading(std::string(about(_line.property).key), about(_line.property).dimension),
            allDigits(_line.value));
    }

    void addModel(const ModelChoice& model, std::size_t index, Work& work) {
        const BinaryDiagram diagram = computeBinaryDiagram(_session.fluid, model, _line, work);
        addOnce(_figure.origin.warnings, diagram.warnings);
        addOnce(_table.origin.warnings, diagram.warnings);
        const auto named = [&](const Message& what) {
            return index == 0 ? what : Message::list({what, model.title()});
        };
        const bool isGlide = _kind == BinaryChart::Glide;
        Series bubble{{},
                      {isGlide ? seriesInk(index) : Ink::Isobar, index == 0 ? 2.0 : 1.2, seriesDash(index)},
                      named(isGlide ? Message::tr("Glide") : Message::tr("Bubble point"))};
        Series dew{{}, {Ink::Isotherm, bubble.style.width, bubble.style.dash}, named(Message::tr("Dew point"))};
        for (const BinaryPoint& point : diagram.points) {
            bubble.points.push_back({point.fraction(_session.basis), heightOf(point)});
            dew.points.push_back({point.fraction(_session.basis), valueOf(point.dew)});
            _table.rows.push_back(
                {model.key(), point.massFraction, point.moleFraction, valueOf(point.bubble), valueOf(point.dew)});
        }
        for (Series* series : {&bubble, &dew}) {
            series->describe = [points = series->points, name = series->name, x = _figure.x.title,
                                unit = _figure.y.dimension](std::size_t i) {
                return Messages{Message::tr("%1 = %2", name, Quantity{points[i].y, unit}),
                                Message::tr("%1 = %2", x, points[i].x)};
            };
            if (series == &bubble || !isGlide) {
                _figure.series.push_back(*series);
            }
        }
        for (const BinaryPoint& azeotrope : diagram.azeotropes) {
            const Position at{azeotrope.fraction(_session.basis), heightOf(azeotrope)};
            _figure.foreground.series.push_back({{at}, {Ink::Point, 1, Dash::None, Marker::Dot}});
            _figure.foreground.tags.push_back({at,
                                               Message::tr("Azeotrope: %1, %2", std::round(1000 * at.x) / 1000,
                                                           Input{_shown, valueOf(azeotrope.bubble)}.quantity()),
                                               Ink::Point});
        }
    }

    std::pair<Figure, Table> finish() {
        addMeasuredPoints();
        _figure.fitAxes();
        _figure.x.range = {0, 1};
        const double own = _session.fluid.fractions(_session.basis)[0];
        _figure.series.push_back({{{own, _figure.y.range.low}, {own, _figure.y.range.high}},
                                  {Ink::Cycle, 1, Dash::Dashed},
                                  Message::literal(_session.fluid.name())});
        return {std::move(_figure), std::move(_table)};
    }

private:
    [[nodiscard]] double valueOf(const std::optional<State>& state) const { return state ? (*state)[_shown] : NAN; }

    [[nodiscard]] double heightOf(const BinaryPoint& point) const {
        return _kind == BinaryChart::Glide ? valueOf(point.dew) - valueOf(point.bubble) : valueOf(point.bubble);
    }

    void addMeasuredPoints() {
        std::map<std::string, Series> bySource;
        for (const DataPointer& data : _session.data) {
            for (std::size_t i = 0;
                 _kind != BinaryChart::Glide && i < data->points.size() && data->isFor(_session.fluid); ++i) {
                const Measurement& point = data->points[i];
                if (point.property == P::Pressure && std::abs(point.known(_line.property).value_or(0) / _line.value -
                                                              1) < (_shown == P::Pressure ? 5e-4 : 5e-3)) {
                    const double x = data->shareOf(point, _session.fluid.component(0).name);
                    bySource[data->sources.at(point.source)].points.push_back(
                        {_session.basis == Basis::Mole ? x : _session.fluid.toMassFractions({x, 1 - x})[0],
                         point.known(_shown).value_or(NAN)});
                }
            }
        }
        for (std::size_t index = 0; auto& [name, series] : bySource) {
            _figure.series.push_back({series.points,
                                      {seriesInk(index + 2), 1, Dash::None, seriesMarker(index)},
                                      Message::literal(excerpt(name))});
            ++index;
        }
    }

    const Session& _session;
    BinaryChart _kind;
    Property _shown;
    Input _line;
    Figure _figure;
    Table _table;
};

} // namespace

Message binaryChartTitle(BinaryChart chart) {
    if (chart == BinaryChart::Glide) {
        return Message::tr("Glide");
    }
    return Message::literal(chart == BinaryChart::Pxy ? "p–x–y" : "T–x–y");
}

std::pair<Figure, Table> binaryChart(const Results& results, Work& work) {
    BinaryDrawer drawer(results);
    drawer.addModel(results.model, 0, work);
    for (std::size_t index = 1; const ModelChoice& overlay : results.session.chart.overlays) {
        if (overlay != results.model && modelInfo(overlay.family).scope == ModelInfo::Scope::Complete &&
            !whyNot(results.session.fluid, overlay)) {
            drawer.addModel(overlay, index++, work);
        }
    }
    return drawer.finish();
}

} // namespace dewline
