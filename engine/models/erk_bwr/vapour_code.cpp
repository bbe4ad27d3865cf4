#include "engine/models/erk_bwr/erk_bwr.h"
#include "engine/models/erk_bwr/vapour_source.h"
#include "engine/models/one_phase/one_phase_code.h"

namespace dewline {
namespace {

// Each defines, of T and rho: the pressure, its slope by rho, and the residual energy and entropy.

void addErk(Program& program, const VapourEquation& equation) {
    Numbers slopes; // of T df/dT
    for (std::size_t i = 0; i < equation.coefficients.size(); ++i) {
        slopes.push_back((static_cast<double>(i) - 0.5) * equation.coefficients[i]);
    }
    program.remarks = {"p = R T/(v - b) + f/(v (v + b)), with f = (K1 + K2 T + K3 T^2 + ...)/sqrt(T)"};
    program.define("b", equation.constant, "m³/kg");
    program.defineArray("K", equation.coefficients, "K1, K2, ...");
    program.defineArray("K_slope", slopes, "those of T df/dT");
    const Statement attraction = let("f", "polynomial(K, T) / sqrt(T)");
    program.add("pressure", {"T", "rho"}, {attraction}, "rho * (R * T / (1 - b * rho) + f * rho / (1 + b * rho))");
    program.add("stiffness", {"T", "rho"}, {attraction, let("y", "b * rho")},
                "R * T / ((1 - y) * (1 - y)) + f * rho * (2 + y) / ((1 + y) * (1 + y))");
    program.add("u_residual", {"T", "rho"}, {},
                "(polynomial(K, T) - polynomial(K_slope, T)) / sqrt(T) * log(1 + b * rho) / b");
    program.add("s_residual", {"T", "rho"}, {},
                "R * log(1 - b * rho) - polynomial(K_slope, T) / (T * sqrt(T)) * log(1 + b * rho) / b");
}

void addBwr(Program& program, const VapourEquation& equation) {
    program.remarks = {"p = rho R T + (K1 R T - K2 - K3/T^2) rho^2 + (K4 R T - K5) rho^3 + K6 rho^6 + K7 rho^3 (1 + "
                       "gamma rho^2) exp(-gamma rho^2)/T^2"};
    program.define("gamma", equation.constant, "m⁶/kg²");
    for (std::size_t i = 0; i < VapourEquation::mostBwrTerms; ++i) {
        program.define("K" + std::to_string(i + 1), i < equation.coefficients.size() ? equation.coefficients[i] : 0,
                       {});
    }
    const Statement x = let("x", "gamma * rho * rho");
    const std::vector terms{x, let("second", "K1 * R * T - K2 - K3 / (T * T)"), let("third", "K4 * R * T - K5"),
                            let("last", "K7 * exp(-x) / (T * T)")};
    program.add("pressure", {"T", "rho"}, terms,
                "rho * (R * T + rho * (second + rho * (third + K6 * rho * rho * rho + last * (1 + x))))");
    program.add(
        "stiffness", {"T", "rho"}, terms,
        "R * T + rho * (2 * second + rho * (3 * third + 6 * K6 * rho * rho * rho + last * (3 + x * (3 - 2 * x))))");
    const std::vector integral{x, let("tail", "K7 * (1 - (1 + x / 2) * exp(-x)) / (gamma * T * T)")};
    program.add("u_residual", {"T", "rho"}, integral,
                "3 * tail - rho * (K2 + 3 * K3 / (T * T) + rho * (K5 / 2 - K6 * rho * rho * rho / 5))");
    program.add("s_residual", {"T", "rho"}, integral,
                "2 * tail / T - rho * (K1 * R + 2 * K3 / (T * T * T) + rho * K4 * R / 2)");
}

void addCaloric(Program& program, const VapourSource& source) {
    const Numbers& heatCapacity = source.equation().heatCapacity;
    Numbers enthalpy{0};
    Numbers entropy{0};
    for (std::size_t i = 0; i < heatCapacity.size(); ++i) {
        enthalpy.push_back(heatCapacity[i] / static_cast<double>(i + 1));
        entropy.insert(entropy.end(), i > 0 ? 1 : 0, heatCapacity[i] / std::max(1.0, static_cast<double>(i)));
    }
    program.define("c0", heatCapacity.front(), "J/(kg K), the constant term of cp0");
    program.defineArray("h_ideal", enthalpy, "the integral of cp0");
    program.defineArray("s_ideal", entropy, "that of (cp0 - c0)/T");
    const Statement density = let("rho", "density(T, p)");
    program.add("h", {"T", "p"}, {density}, "h0 + polynomial(h_ideal, T) + u_residual(T, rho) + p / rho - R * T",
                Meaning{Property::Enthalpy, "enthalpy of the vapour"});
    program.add("s", {"T", "p"}, {density},
                "s0 + c0 * log(T) + polynomial(s_ideal, T) - R * log(rho * R * T) + s_residual(T, rho)",
                Meaning{Property::Entropy, "entropy of the vapour"});
    const double warmest = source.limits().highestTemperature;
    matchZeros(program, source, warmest,
               0.1 * std::min(source.limits().highestPressure, source.vapourPressure(warmest).value_or(HUGE_VAL)));
}

} // namespace

// Below the spinodal the pressure is concave in the density, so Newton's method from the ideal gas finds the vapour.
Program vapourProgram(const PropertySource& source) {
    const auto& vapour = dynamic_cast<const VapourSource&>(source);
    const VapourEquation& equation = vapour.equation();
    Program program;
    program.define("R", equation.gasConstant, "J/(kg K)");
    (equation.kind == VapourEquation::Kind::Erk ? addErk : addBwr)(program, equation);
    addBoundary(program, vapour);
    program.remarks.emplace_back("A state above the dew pressure is refused. That pressure is a series of its own, and "
                                 "no part of the equation.");
    program.add(
        "density", {"T", "p"},
        {rangeCheck(program, source.limits()), require("p <= boundary(T) * (1 + leeway)"), let("rho", "p / (R * T)"),
         repeat(20, {let("step", "(pressure(T, rho) - p) / stiffness(T, rho)"), let("rho", "rho - step")},
                "abs(step) <= settled * rho"),
         require("stiffness(T, rho) > 0 && abs(pressure(T, rho) - p) < sqrt(settled) * p && p > 0.22 * rho * R * T")},
        "rho");
    program.add("v", {"T", "p"}, {}, "1 / density(T, p)", Meaning{Property::Volume, "specific volume of the vapour"});
    if (!equation.heatCapacity.empty()) {
        addCaloric(program, vapour);
    }
    return program;
}

} // namespace dewline
