#include "engine/curves/isolines.h"

#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

using P = Property;

/// In Pa, on a chart without a pressure axis. No view of one reaches a thinner gas.
constexpr double lowestDrawnPressure = 1e-4;
/// A line runs this part past the frame, so that rounding leaves no gap at the axis.
constexpr double pastFrame = 1e-6;

/// Driven by the pressure, and near the critical point, where that stands still, by the phases' separation.
std::vector<Curve> qualityLine(const Fluid& fluid, double quality, const Frame& frame) {
    std::vector<State> seeds;
    const auto add = [&](const std::optional<State>& seed) {
        if (seed) {
            seeds.push_back(*seed);
        }
    };
    const Interval temperatures{fluid.limits().lowestTemperature, fluid.critical().temperature};
    for (int step = 0; seeds.empty() && step < 20; ++step) {
        add(fluid.tryFlash(givenT(temperatures.at(step / 20.0)), givenQ(quality)));
    }
    if (seeds.empty()) {
        return {};
    }
    const double handOver = 0.99 * fluid.critical().pressure;
    for (const double fraction : {1e-4, 1e-3, 0.01, 0.1, 0.4, 0.8, 1.0}) {
        if (fraction * handOver > seeds.back().pressure) {
            add(fluid.tryFlash(givenP(fraction * handOver), givenQ(quality)));
        }
    }
    const auto separationOf = [](const State& state) { return state.split ? state.split->separation : 0; };
    for (const double separation : {3.0, 1.7, 0.9, 0.3, 0.0}) {
        if (separation < separationOf(seeds.back())) {
            add(fluid.atSeparation(separation, quality));
        }
    }
    return Sampler(fluid, frame).through(seeds, [&](const State& a, const State& b) {
        const double pressure = std::sqrt(a.pressure * b.pressure);
        const std::optional<State> middle = std::max(a.pressure, b.pressure) <= handOver
                                                ? fluid.tryFlash(givenP(pressure), givenQ(quality))
                                                : std::nullopt;
        return middle && Interval{a.temperature, b.temperature}.contains(middle->temperature)
                   ? middle
                   : fluid.atSeparation(0.5 * (separationOf(a) + separationOf(b)), quality);
    });
}

/// An isoline is driven by T or by p, whichever makes an input pair with it.
class Line {
public:
    Line(const Fluid& fluid, Input constant, const Frame& frame)
        : _fluid(fluid), _constant(constant),
          _driver(constant.property == P::Pressure || constant.property == P::Volume ? P::Temperature : P::Pressure) {
        const Limits limits = fluid.limits();
        _range = _driver == P::Temperature
                     ? Interval{limits.lowestTemperature, Limits::extrapolation * limits.highestTemperature}
                     : Interval{lowestDrawnPressure, Limits::extrapolation * limits.highestPressure};
        if (const std::optional<Interval> shown = frame.rangeOf(_driver)) {
            _range = {std::max(_range.low, shown->low * (1 - pastFrame)),
                      std::min(_range.high, shown->high * (1 + pastFrame))};
        }
    }

    [[nodiscard]] std::vector<State> seeds() const {
        std::vector<State> result;
        if (_range.width() <= 0) {
            return result;
        }
        std::vector<double> stops = geometricSteps(_range, 5);
        for (const State& corner : _fluid.boundaryStates(_constant)) {
            if (_range.contains(corner[_driver])) {
                result.push_back(corner);
                stops.push_back(corner[_driver]);
            }
        }
        std::sort(stops.begin(), stops.end());
        const std::size_t corners = result.size();
        bool wasValid = false;
        for (std::size_t i = 0; i < stops.size(); ++i) {
            const bool isCorner = std::any_of(result.begin(), result.begin() + static_cast<std::ptrdiff_t>(corners),
                                              [&](const State& corner) { return corner[_driver] == stops[i]; });
            const std::optional<State> state = isCorner ? std::nullopt : at(stops[i]);
            if (state) {
                result.push_back(*state);
            }
            const bool isValid = isCorner || state;
            if (i > 0 && isValid != wasValid) {
                addEnd(stops[isValid ? i : i - 1], stops[isValid ? i - 1 : i], result);
            }
            wasValid = isValid;
        }
        const P order = _constant.property == P::Temperature
                            ? P::Density
                            : (_constant.property == P::Pressure ? P::Enthalpy : _driver);
        std::sort(result.begin(), result.end(), [=](const State& a, const State& b) { return a[order] < b[order]; });
        return result;
    }

    [[nodiscard]] std::optional<State> midpoint(const State& a, const State& b) const {
        if (_constant.property == P::Pressure) {
            return _fluid.tryFlash(_constant, givenH(0.5 * (a.enthalpy + b.enthalpy)));
        }
        const bool isSoft = std::abs(std::log(a.pressure / b.pressure)) < 3 * std::abs(std::log(a.density / b.density));
        if (_constant.property == P::Temperature && isSoft) {
            return _fluid.tryFlash(_constant, givenRho(std::sqrt(a.density * b.density)));
        }
        return at(std::sqrt(a[_driver] * b[_driver]));
    }

private:
    [[nodiscard]] std::optional<State> at(double value) const { return _fluid.tryFlash(_constant, {_driver, value}); }

    /// Where the line leaves the model's range.
    void addEnd(double valid, double invalid, std::vector<State>& seeds) const {
        const Limits limits = _fluid.limits();
        if (_constant.property == P::Entropy || _constant.property == P::Volume) { // for these the end is one flash
            for (const Input& limit :
                 {givenT(limits.lowestTemperature), givenT(Limits::extrapolation * limits.highestTemperature),
                  givenP(Limits::extrapolation * limits.highestPressure)}) {
                const std::optional<State> end = _fluid.tryFlash(_constant, limit);
                if (end && ((*end)[_driver] - valid) * ((*end)[_driver] - invalid) < 0) {
                    seeds.push_back(*end);
                    return;
                }
            }
        }
        std::optional<State> last;
        for (int halving = 0; halving < 11; ++halving) {
            const double middle = std::sqrt(valid * invalid);
            const std::optional<State> state = at(middle);
            (state ? valid : invalid) = middle;
            last = state ? state : last;
        }
        if (last) {
            seeds.push_back(*last);
        }
    }

    const Fluid& _fluid;
    Input _constant;
    P _driver;
    Interval _range;
};

/// The values of `driver` at which a partial model answers, in runs. The ends of each run are found by bisection.
std::vector<Curve> coveredRuns(const PropertySource& source, Input constant, P driver,
                               const std::vector<double>& values) {
    const Limits limits = source.limits();
    const auto at = [&](double value) {
        std::optional<Properties> state = source.tryLookUp(constant, {driver, value});
        const bool inRange =
            state && !limits.isExceededBy((*state)[P::Temperature].value(), (*state)[P::Pressure].value());
        return inRange ? state : std::nullopt;
    };
    const auto kindOf = [](const std::optional<Properties>& state) {
        return state ? 1 + static_cast<int>(state->phase == Phase::Liquid) : 0;
    };
    std::vector<Curve> runs(1);
    const auto add = [&](const std::optional<Properties>& state) {
        if (state) {
            runs.back().emplace_back(*state);
        }
    };
    std::optional<Properties> before;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::optional<Properties> here = at(values[i]);
        if (i > 0 && kindOf(here) != kindOf(before)) {
            Interval gap{values[i - 1], values[i]};
            for (int halving = 0; halving < 8; ++halving) {
                (kindOf(at(gap.at(0.5))) == kindOf(before) ? gap.low : gap.high) = gap.at(0.5);
            }
            add(at(gap.low));
            runs.emplace_back();
            add(at(gap.high));
        }
        add(here);
        before = here;
    }
    std::erase_if(runs, [](const Curve& run) { return run.size() < 2; });
    return runs;
}

} // namespace

std::vector<Curve> isoline(const Fluid& fluid, Input constant, const Frame& frame) {
    if (constant.property == P::Quality) {
        return qualityLine(fluid, constant.value, frame);
    }
    const Line line(fluid, constant, frame);
    return Sampler(fluid, frame).through(line.seeds(), [&](const State& a, const State& b) {
        return line.midpoint(a, b);
    });
}

std::vector<Curve> partialIsoline(const PropertySource& source, Input constant) {
    const Limits limits = source.limits();
    if (constant.property == P::Quality) {
        return coveredRuns(source, constant, P::Temperature,
                           evenSteps({limits.lowestTemperature, limits.highestTemperature}, 120));
    }
    return coveredRuns(source, constant, P::Pressure, geometricSteps({2e3, std::min(limits.highestPressure, 3e7)}, 70));
}

} // namespace dewline
