#include "engine/code/building_blocks.h"

#include "engine/numerics/round_values.h"

#include <numbers>

namespace dewline {
namespace {

constexpr std::size_t mostSeriesTerms = 64;

/// By interpolation at the zeros of the next polynomial.
std::vector<double> chebyshevCoefficients(const std::function<double(double)>& function, Interval range) {
    std::vector<double> coefficients(mostSeriesTerms);
    for (std::size_t node = 0; node < mostSeriesTerms; ++node) {
        const double angle = std::numbers::pi * (static_cast<double>(node) + 0.5) / mostSeriesTerms;
        const double value = function(range.at(0.5 + 0.5 * std::cos(angle)));
        for (std::size_t k = 0; k < mostSeriesTerms; ++k) {
            coefficients[k] +=
                (k == 0 ? 1.0 : 2.0) / mostSeriesTerms * value * std::cos(static_cast<double>(k) * angle);
        }
    }
    return coefficients;
}

} // namespace

Statement rangeCheck(Program& program, const Limits& limits) {
    // A hair wider, so that a limit that has been through a change of units is still inside.
    program.define("T_min", limits.lowestTemperature * (1 - Limits::rounding), "K");
    program.define("T_max", limits.highestTemperature * (1 + Limits::rounding), "K");
    program.define("p_max", limits.highestPressure * (1 + Limits::rounding), "Pa");
    return require("T >= T_min && T <= T_max && p > 0 && p <= p_max");
}

double addSeries(Program& program, const std::string& name, const std::function<double(double)>& function,
                 Interval range, double tolerance) {
    std::vector<double> coefficients = chebyshevCoefficients(function, range);
    for (double dropped = 0; coefficients.size() > 2 && dropped + std::abs(coefficients.back()) < tolerance;
         coefficients.pop_back()) {
        dropped += std::abs(coefficients.back());
    }
    program.defineArray(name + "_terms", coefficients, "Chebyshev coefficients");
    program.define(name + "_middle", range.at(0.5), {});
    program.define(name + "_half_span", 0.5 * range.width(), {});
    program.add(name, {"x"}, {},
                "chebyshev(" + name + "_terms, max(-1, min(1, (x - " + name + "_middle) / " + name + "_half_span)))");
    double error = 0;
    for (const double x : evenSteps({range.at(1e-3), range.at(1 - 1e-3)}, 200)) {
        error = std::max(error, std::abs(run(program, name, {x}) - function(x)));
    }
    return error;
}

// A cubic is concave below its inflection and convex above it, so Newton's method from zero, or from above, never
// passes the root that it comes to first. Its values at its turning points tell whether there is a root on that side.
void addCubicRoot(Program& program) {
    program.add("cubic_at", {"c3", "c2", "c1", "c0", "x"}, {}, "((c3 * x + c2) * x + c1) * x + c0");
    program.add(
        "cubic_root", {"c3", "c2", "c1", "c0", "top", "largest"},
        {let("spread", "sqrt(max(0, c2 * c2 - 3 * c3 * c1))"),
         let("peak", "pick(spread > 0 && c2 < 0, c1 / (spread - c2), -(spread + c2) / (3 * c3))"),
         let("dip", "(spread - c2) / (3 * c3)"), let("at_peak", "cubic_at(c3, c2, c1, c0, peak)"),
         let("at_dip", "cubic_at(c3, c2, c1, c0, dip)"),
         let("x", "pick(peak > 0 && at_peak > 0 && (largest <= 0 || at_dip > 0), 0, top)"),
         repeat(50,
                {let("slope", "(3 * c3 * x + 2 * c2) * x + c1"),
                 let("step", "pick(slope > 0, (((c3 * x + c2) * x + c1) * x + c0) / slope, 0)"), let("x", "x - step")},
                "abs(step) <= settled * x")},
        "x");
}

void matchZeros(Program& program, const PropertySource& source, double temperature, double pressure) {
    const Properties state = source.lookUp(givenT(temperature), givenP(pressure));
    for (const auto& [name, property] :
         {std::pair<std::string, Property>("h", Property::Enthalpy), {"s", Property::Entropy}}) {
        program.define(name + "0", 0, {});
        program.define(name + "0", state[property].value() - run(program, name, {temperature, pressure}),
                       siUnitOf(property));
    }
}

} // namespace dewline
