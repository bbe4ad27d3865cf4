#include "engine/curves/property_plot.h"

#include "engine/curves/chart.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

using P = Property;

/// A chord is halved while its middle is further off it than this part of the line's extent: about a pixel.
constexpr double visibleBend = 1e-3;
constexpr int mostHalvings = 7;
/// The saturation lines end this part of Tc short of the critical point, where cp and others have no finite value.
constexpr double shortOfCritical = 1e-4;

Interval usualRange(P running, const PropertySource& source) {
    const Limits limits = source.limits();
    if (!source.domeTop()) {
        return running == P::Temperature ? Interval{limits.lowestTemperature, limits.highestTemperature}
                                         : Interval{1e4, limits.highestPressure};
    }
    return *defaultFrame(chartKind(running == P::Temperature ? "ts" : "ph"), source).rangeOf(running);
}

/// So near saturation that T and p hardly fix the phase. The saturated state beside it stands for it.
bool touchesDome(const Properties& state) {
    constexpr double margin = 0.05; // in K; about twice that within which such a state is warned of
    return !state[P::Quality] && state[P::Superheat].value_or(state[P::Subcooling].value_or(margin)) < margin;
}

class LineWalker {
public:
    LineWalker(const PropertyPlotSpec& spec, const PropertySource& source, Input constant,
               std::optional<Interval> across)
        : _spec(spec), _source(source), _constant(constant),
          _running(constant.property == P::Temperature ? P::Pressure : P::Temperature),
          _range(usualRange(_running, source)) {
        if (across && spec.x == _running) {
            _range = _range.spanning(*across);
        }
        const Limits limits = source.limits();
        _range = _running == P::Temperature
                     ? Interval{std::max(_range.low, limits.lowestTemperature),
                                std::min(_range.high, limits.highestTemperature)}
                     : Interval{std::max(_range.low, 1.0), std::min(_range.high, limits.highestPressure)};
        if (const std::optional<DomeTop> top = source.domeTop(); top && constant.property == P::Quality) {
            _range.high = std::min(_range.high, (1 - shortOfCritical) * top->critical.temperature);
        }
    }

    std::vector<Properties> walk() {
        const std::vector<Properties> seeds = this->seeds();
        for (const Properties& state : seeds) {
            const Position at = positionOf(state);
            _x = _x.including(at.x);
            _y = _y.including(at.y);
        }
        for (std::size_t i = 0; i < seeds.size(); ++i) {
            if (i > 0) {
                fillBetween(seeds[i - 1], seeds[i], mostHalvings);
            }
            _states.push_back(seeds[i]);
        }
        return std::move(_states);
    }

private:
    [[nodiscard]] Properties at(Input place) const {
        return _source.tryLookUp(_constant, place).value_or(Properties());
    }

    [[nodiscard]] Position positionOf(const Properties& state) const {
        const auto along = [&](P property, bool isLog) {
            const double value = state[property].value_or(NAN);
            return isLog ? std::log(value) : value;
        };
        return {along(_spec.x, _spec.logX), along(_spec.y, _spec.logY)};
    }

    /// From the liquid to the gas, with the dome crossed by quality.
    [[nodiscard]] std::vector<Properties> seeds() const {
        if (_range.width() <= 0) {
            return {};
        }
        const bool isWarming = _running == P::Temperature;
        const std::vector<double> steps =
            isWarming ? evenSteps(_range, 60) : geometricSteps({_range.high, _range.low}, 60);
        std::vector<Properties> wet;
        for (const double quality : _constant.property == P::Quality ? std::vector<double>() : evenSteps({0, 1}, 11)) {
            if (Properties state = at(givenQ(quality)); _range.contains(state[_running].value_or(NAN))) {
                wet.push_back(std::move(state));
            }
        }
        const auto isPast = [&](double value, const Properties& edge) {
            return (value > *edge[_running]) == isWarming;
        };
        std::vector<Properties> states;
        bool hasCrossed = wet.empty();
        for (const double value : steps) {
            if (!hasCrossed && isPast(value, wet.front())) {
                states.insert(states.end(), wet.begin(), wet.end());
                hasCrossed = true;
            }
            if (wet.empty() || !hasCrossed || isPast(value, wet.back())) {
                states.push_back(at({_running, value}));
                states.resize(states.size() - (touchesDome(states.back()) ? 1 : 0));
            }
        }
        return states;
    }

    void fillBetween(const Properties& from, const Properties& to, int halvings) {
        if (!from[_running] || !to[_running]) {
            return;
        }
        const bool isWet = _constant.property != P::Quality && from[P::Quality] && to[P::Quality];
        const bool leapsDome = !from[P::Quality] && !to[P::Quality] && !_source.domeTop() && from.phase != to.phase;
        if (leapsDome) { // a partial model has nothing in between
            _states.emplace_back();
        }
        if (leapsDome || halvings == 0) {
            return;
        }
        const P driver = isWet ? P::Quality : _running;
        const Properties middle = at({driver, 0.5 * (*from[driver] + *to[driver])});
        if (touchesDome(middle)) {
            return;
        }
        const Position a = positionOf(from);
        const Position b = positionOf(to);
        const Position m = positionOf(middle);
        const bool isBent = std::abs(m.x - 0.5 * (a.x + b.x)) > visibleBend * _x.width() ||
                            std::abs(m.y - 0.5 * (a.y + b.y)) > visibleBend * _y.width();
        fillBetween(from, middle, isBent ? halvings - 1 : 0);
        _states.push_back(middle);
        fillBetween(middle, to, isBent ? halvings - 1 : 0);
    }

    const PropertyPlotSpec& _spec;
    const PropertySource& _source;
    Input _constant;
    P _running;
    Interval _range;
    Interval _x{HUGE_VAL, -HUGE_VAL}, _y{HUGE_VAL, -HUGE_VAL};
    std::vector<Properties> _states;
};

std::vector<double> roundLines(P held, const PropertySource& source, const Units& units) {
    const Dimension dimension = about(held).dimension;
    const auto shown = [&](double value) { return units.fromSi({value, dimension}); };
    const Interval usual = usualRange(held, source);
    std::vector<double> values = roundValues({shown(usual.at(0.15)), shown(usual.high)}, 9);
    if (const std::optional<DomeTop> top = source.domeTop(); top && held == P::Pressure) {
        values.clear();
        for (const double reduced :
             {0.05, 0.15, 0.3, 0.55, 1.25, 1.6, 2.2}) { // none so near 1 that its peak dwarfs the rest
            const double value = shown(reduced * top->critical.pressure);
            const double step = 0.5 * std::pow(10.0, std::floor(std::log10(std::abs(value) / 1.4)));
            values.push_back(step * std::round(value / step));
        }
    }
    for (double& value : values) {
        value = units.toSi(value, dimension);
    }
    std::erase_if(values, [](double value) { return !(value > 0); });
    return values;
}

} // namespace

std::vector<Input> plottedLines(const PropertyPlotSpec& spec, const PropertySource& source, const Units& units) {
    if (spec.held == P::Quality) {
        return {};
    }
    const std::vector<double>& own = spec.held == P::Pressure ? spec.pressures : spec.temperatures;
    std::vector<Input> lines;
    for (const double value : own.empty() ? roundLines(spec.held, source, units) : own) {
        checkedInputs(lines.emplace_back(Input{spec.held, value}), givenQ(0));
    }
    return lines;
}

std::vector<PropertyLine> propertyLines(const PropertyPlotSpec& spec, const PropertySource& source,
                                        const std::vector<Input>& constants, std::optional<Interval> across,
                                        Work& work) {
    std::vector<PropertyLine> lines{{givenQ(0)}, {givenQ(1)}};
    for (const Input& constant : constants) {
        lines.push_back({constant});
    }
    work.forEach(lines.size(),
                 [&](std::size_t i) { lines[i].states = LineWalker(spec, source, lines[i].constant, across).walk(); });
    return lines;
}

} // namespace dewline
