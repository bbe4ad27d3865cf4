#include "app/reports/property_figure.h"

#include "app/reports/case_report.h"
#include "app/reports/chart_figure.h"
#include "engine/tables/method_labels.h"

namespace dewline {
namespace {

class PropertyDrawer {
public:
    explicit PropertyDrawer(const Results& results)
        : _spec(results.session.chart.plot), _constants(plottedLines(_spec, *results.source, results.units())) {
        const PropertySource& source = *results.source;
        const AxisEnds ends = results.session.axisLimits()[0];
        if (ends.low || ends.high) {
            _across = {ends.low.value_or(HUGE_VAL), ends.high.value_or(-HUGE_VAL)};
        }
        Messages details{source.provenance().modelTitle};
        if (const auto reference = source.referenceState();
            reference && (about(_spec.x).hasArbitraryZero() || about(_spec.y).hasArbitraryZero())) {
            details.push_back(Message::tr("reference state %1", referenceStateName(*reference)));
        }
        _figure = {Message::tr("%1  ·  %2 against %3", source.refrigerant().title(), about(_spec.y).symbol,
                               about(_spec.x).symbol),
                   Message::list(details, "  ·  "), originOf(source), axisFor(_spec.x, {1, 10}, _spec.logX),
                   axisFor(_spec.y, {1, 10}, _spec.logY)};
        for (const Property property : {_spec.x, _spec.y}) {
            if (std::ranges::count(_columns, property) == 0) {
                _columns.push_back(property);
            }
        }
        _table = {_figure.title,
                  {},
                  {{"fluid", Message::tr("Fluid")}, {"model", Message::tr("Model")}, {"curve", Message::tr("Curve")}}};
        std::ranges::transform(_columns, std::back_inserter(_table.columns), columnFor);
        _table.columns.push_back({"remarks", Message::tr("Remarks")});
    }

    /// Without a style, it is the session's own source, whose lines have the chart's colours and labels.
    void add(const PropertySource& source, const std::optional<Style>& style, const Message& name, Work& work) {
        std::vector<std::pair<Property, TransportMethod>> methods;
        for (const PropertyLine& line : propertyLines(_spec, source, _constants, _across, work)) {
            const bool isSaturated = line.constant.property == Property::Quality;
            Series series = seriesAlong(source, line, methods);
            const Dash dash = line.constant.value == 0 ? Dash::Solid : Dash::Dashed;
            series.style = style.value_or(isSaturated ? Style{Ink::Dome, 1.8, dash} : Style{inkOf(_spec.held), 1.2});
            series.style.width = isSaturated ? 1.8 : 1.2;
            series.name = style ? name : (isSaturated ? lineName(line.constant) : familyName(_spec.held));
            if (!isSaturated && !series.points.empty()) {
                series.label = line.constant.quantity();
                series.labelSpans = {{0, series.points.size() - 1,
                                      style ? 0.85 : 0.35 + 0.15 * static_cast<double>(_figure.series.size() % 4)}};
            }
            if (std::ranges::any_of(series.points, [](Position at) { return std::isfinite(at.x + at.y); })) {
                (isSaturated ? _saturated : _figure.series).push_back(std::move(series));
            }
        }
        addOnce(_figure.origin.lines, source.describe());
        addOnce(_figure.origin.warnings, source.provenance().warnings);
        const Messages described = describeMethods(source.refrigerant(), methods);
        const bool isEstimated = std::ranges::any_of(methods, [](const auto& used) {
            return used.second == TransportMethod::BlendRule || used.second == TransportMethod::EntropyScaling;
        });
        addOnce(isEstimated ? _figure.origin.warnings : _figure.origin.notes, described);
    }

    std::pair<Figure, Table> finish(const Results& results) {
        if (_figure.series.empty() && _saturated.empty()) {
            throw Error(Cause::NotCovered,
                        Message::tr("On these lines, %1 gives no state of %2 that has both %3 and %4.",
                                    results.model.title(), results.session.fluid.name(), about(_spec.x).symbol,
                                    about(_spec.y).symbol));
        }
        // What rises without bound at the critical point would press all else flat, so the view is fitted without it.
        const std::size_t others = _figure.series.size();
        for (Series series : _saturated) {
            series.points.resize(others > 0 ? series.points.size() / 2 : series.points.size() * 9 / 10);
            _figure.series.push_back(std::move(series));
        }
        const bool diverges = _spec.y == Property::IsobaricHeatCapacity || _spec.y == Property::HeatCapacityRatio ||
                              _spec.y == Property::Prandtl || _spec.y == Property::Conductivity;
        if (diverges) {
            _figure.fitAxes();
        }
        const Interval up = _figure.y.range;
        _figure.series.resize(others);
        _figure.series.insert(_figure.series.end(), _saturated.begin(), _saturated.end());
        _figure.fitAxes();
        _figure.y.range = diverges ? up : _figure.y.range;
        if (_warned > 0) {
            _figure.origin.warnings.push_back(Message::tr(
                "%1 states have a warning, which the plot's data gives; the first is: %2", _warned, _firstWarning));
        }
        _table.origin = _figure.origin;
        return {std::move(_figure), std::move(_table)};
    }

private:
    static Message lineName(Input constant) {
        if (constant.property == Property::Quality) {
            return constant.value == 0 ? Message::tr("saturated liquid") : Message::tr("saturated vapour");
        }
        return Message::tr("%1 = %2", about(constant.property).symbol, constant.quantity());
    }

    Series seriesAlong(const PropertySource& source, const PropertyLine& line,
                       std::vector<std::pair<Property, TransportMethod>>& methods) {
        Series series;
        const Properties* before = nullptr;
        for (const Properties& state : line.states) {
            // Where another method takes over, the step is no part of the curve.
            if (const Properties* last = std::exchange(before, &state);
                last != nullptr && (last->methodOf(_spec.x) != state.methodOf(_spec.x) ||
                                    last->methodOf(_spec.y) != state.methodOf(_spec.y))) {
                series.points.push_back({NAN, NAN});
            }
            series.points.push_back({state[_spec.x].value_or(NAN), state[_spec.y].value_or(NAN)});
            if (!state[_spec.x] || !state[_spec.y]) {
                continue;
            }
            const Messages warnings(state.warnings.begin() + std::ssize(source.provenance().warnings),
                                    state.warnings.end());
            _firstWarning = _warned == 0 && !warnings.empty() ? warnings.front() : _firstWarning;
            _warned += warnings.empty() ? 0 : 1;
            std::vector<Cell>& row = _table.rows.emplace_back(
                std::vector<Cell>{source.refrigerant().name(), source.provenance().modelKey, lineName(line.constant)});
            for (const Property property : _columns) {
                row.emplace_back(state[property]);
                if (const auto method = state.methodOf(property);
                    method && std::ranges::count(methods, std::pair(property, *method)) == 0) {
                    methods.emplace_back(property, *method);
                }
            }
            row.emplace_back(Message::list(warnings, " "));
        }
        series.describe = [points = series.points,
                           name = Message::list({source.refrigerant().shortTitle(), lineName(line.constant)}),
                           x = _spec.x, y = _spec.y](std::size_t i) {
            return Messages{name, Message::tr("%1 = %2", about(y).symbol, Input{y, points[i].y}.quantity()),
                            Message::tr("%1 = %2", about(x).symbol, Input{x, points[i].x}.quantity())};
        };
        return series;
    }

    const PropertyPlotSpec& _spec;
    std::vector<Input> _constants;
    std::optional<Interval> _across;
    std::vector<Property> _columns{Property::Temperature, Property::Pressure};
    Figure _figure;
    Table _table;
    std::vector<Series> _saturated;
    std::size_t _warned = 0;
    Message _firstWarning;
};

} // namespace

std::pair<Figure, Table> propertyPlot(const Results& results, Work& work) {
    PropertyDrawer drawer(results);
    drawer.add(*results.source, {}, {}, work);
    for (std::size_t i = 0; i < results.overlays.size(); ++i) {
        drawer.add(*results.overlays[i], overlayStyle(i), results.overlays[i]->provenance().modelTitle, work);
    }
    bool hasOtherFluids = false;
    for (std::size_t i = 0; i < results.cases.size(); ++i) {
        if (const CaseResult& one = results.cases[i]; one.kept.isDrawn && one.source && one.source != results.source) {
            drawer.add(*one.source, Style{caseInk(i), 1, Dash::DashDot}, Message::literal(one.kept.name), work);
            hasOtherFluids = hasOtherFluids || one.kept.fluid != results.session.fluid;
        }
    }
    std::pair<Figure, Table> plot = drawer.finish(results);
    if (hasOtherFluids) { // no one molar mass applies
        plot.first.origin.molarMass = plot.second.origin.molarMass = 0;
    }
    return plot;
}

} // namespace dewline
