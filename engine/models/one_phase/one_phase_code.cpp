#include "engine/models/one_phase/one_phase_code.h"

#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

/// In ln p: far less than any gauge resolves, at some twenty terms.
constexpr double boundaryTolerance = 1e-7;
/// Enough for a float's rounding of the series.
constexpr double leastLeeway = 2e-5;

/// The part of the source's temperatures that has a vapour pressure.
std::optional<Interval> boilingRange(const OnePhaseSource& source) {
    const Interval all{source.limits().lowestTemperature, source.limits().highestTemperature};
    const auto boils = [&](double temperature) { return source.vapourPressure(temperature).has_value(); };
    const std::vector<double> steps = evenSteps(all, 50);
    const auto inside = std::ranges::find_if(steps, boils);
    if (inside == steps.end()) {
        return std::nullopt;
    }
    const auto edge = [&](double outer) {
        double inner = boils(outer) ? outer : *inside;
        for (int halving = 0; halving < 40; ++halving) {
            const double middle = 0.5 * (inner + outer);
            (boils(middle) ? inner : outer) = middle;
        }
        return inner;
    };
    return Interval{edge(all.low), edge(all.high)};
}

} // namespace

// As Wagner found, T ln p is nearly a polynomial in the root of the distance from the critical temperature.
void addBoundary(Program& program, const OnePhaseSource& source) {
    const std::optional<Interval> range = boilingRange(source);
    double error = 0;
    if (range && range->width() > 0) {
        const double end = range->high;
        const auto scaledLog = [&](double root) {
            const double temperature = std::max(range->low, end * (1 - root * root));
            return temperature / end * std::log(source.vapourPressure(temperature).value_or(NAN));
        };
        error =
            end / range->low *
            addSeries(program, "boundary_series", scaledLog, {0, std::sqrt(1 - range->low / end)}, boundaryTolerance);
        program.define("T_end", end, "K");
        program.add("boundary", {"T"}, {},
                    "pick(T <= T_end, exp(boundary_series(sqrt(1 - T / T_end)) * T_end / T), 1e30)");
    } else {
        program.add("boundary", {"T"}, {}, "1e27 * T");
    }
    program.define("leeway", leastLeeway + 2 * error, {});
}

} // namespace dewline
