#include "engine/code/building_blocks.h"
#include "engine/models/cubic/cubic_model.h"
#include "engine/models/cubic/cubics.h"

#include <span>

namespace dewline {
namespace {

using P = Property;

/// In ln p and in Tc/T. The series are then as good as the engine's own solution.
constexpr double saturationTolerance = 3e-13;
/// Of Tc. Nearer to it, the saturated volumes would lose digits.
constexpr double highestSaturation = 0.999;

/// β by powers of y = 1 − √Tr, below the critical temperature.
Numbers betaTerms(const CubicComponent& component) {
    if (const std::optional<double> k0 = component.schmidtWenzelK0) {
        const double m = 4 - 3 * *k0; // his bracket is m − 10 y + 5 y²
        return {1, *k0 + m * m / 70, -20 * m / 70, (100 + 10 * m) / 70, -100.0 / 70, 25.0 / 70};
    }
    return {1, component.coefficients[0], component.coefficients[1], component.coefficients[2]};
}

Numbers derivativeOf(const Numbers& terms) {
    Numbers result;
    for (std::size_t i = 1; i < terms.size(); ++i) {
        result.push_back(static_cast<double>(i) * terms[i]);
    }
    return result;
}

/// a, T da/dT and T² d²a/dT² of T; and of v, the integral of the attraction's denominator.
void addAttraction(Program& program, const CubicComponent& component, double mass) {
    const Numbers beta = betaTerms(component);
    program.define("Tc", component.landmarks.criticalTemperature, "K");
    program.define("a_c", component.criticalA / (mass * mass), "Pa m⁶/kg²");
    program.define("b", (component.b - component.translation) / mass, "m³/kg");
    program.define("c", component.c / (mass * mass), "m⁶/kg²");
    program.define("d", (component.d - component.translation) / mass, "m³/kg");
    program.define("C1", beta[1], "above Tc, beta = 1 + C1 y");
    program.defineArray("beta_terms", beta, "below Tc, by powers of y");
    program.defineArray("beta_slope", derivativeOf(beta), "its derivative");
    program.defineArray("beta_bend", derivativeOf(derivativeOf(beta)), "and its second");
    std::vector steps{let("y", "1 - sqrt(T / Tc)"), let("beta", "pick(y > 0, polynomial(beta_terms, y), 1 + C1 * y)")};
    program.add("attraction", {"T"}, steps, "a_c * beta * beta");
    steps.push_back(let("slope", "pick(y > 0, polynomial(beta_slope, y), C1)"));
    program.add("attraction_slope", {"T"}, steps, "-a_c * beta * slope * (1 - y)");
    steps.push_back(let("bend", "pick(y > 0, polynomial(beta_bend, y), 0)"));
    program.add("attraction_bend", {"T"}, steps,
                "a_c * (1 - y) * ((1 - y) * (slope * slope + beta * bend) + beta * slope) / 2");
    // The series keeps its digits where the closed forms lose them.
    const std::string closed = component.c > 0 ? "atan(root) / root" : "log((1 + root) / (1 - root)) / (2 * root)";
    program.add("integral", {"volume"}, {let("z", "c / ((volume - d) * (volume - d))"), let("root", "sqrt(abs(z))")},
                "pick(root < 0.01, 1 - z * (1 / 3 - z * (1 / 5 - z / 7)), " + closed + ") / (volume - d)");
}

/// The ideal gas's cp, h and s as formulas of T.
void addIdealGas(Program& program, const Substance& substance) {
    std::array<std::string, 3> sums{"0", "0", "0"};
    const auto add = [&](const std::array<std::string, 3>& terms, const std::string& name) {
        for (std::size_t i = 0; i < sums.size(); ++i) {
            sums.at(i) = (sums.at(i) == "0" ? "" : sums.at(i) + " + ") + replaced(terms.at(i), "#", name);
        }
    };
    for (int i = 1; const auto& [coefficient, exponent] : substance.heatCapacity->powers) {
        const std::string name = std::to_string(i++);
        program.define("n" + name, coefficient / substance.molarMass, "of cp0");
        program.define("t" + name, exponent, "its power of T");
        add(exponent == 0 ? std::array<std::string, 3>{"n#", "n# * T", "n# * log(T)"}
                          : std::array<std::string, 3>{"n# * pow(T, t#)", "n# * pow(T, t# + 1) / (t# + 1)",
                                                       "n# * pow(T, t#) / t#"},
            name);
    }
    for (int i = 1; const auto& [coefficient, temperature] : substance.heatCapacity->einsteins) {
        const std::string name = std::to_string(i++);
        program.define("m" + name, coefficient / substance.molarMass, "J/(kg K), of an Einstein term of cp0");
        program.define("theta" + name, temperature, "K");
        add({"m# * einstein_cp(theta# / T)", "m# * T * einstein_h(theta# / T)",
             "m# * (einstein_h(theta# / T) - log(1 - exp(-theta# / T)))"},
            name);
    }
    program.add("einstein_h", {"x"}, {}, "x * exp(-x) / (1 - exp(-x))");
    program.add("einstein_cp", {"x"}, {}, "einstein_h(x) * x / (1 - exp(-x))");
    program.add("cp_ideal", {"T"}, {}, sums[0] + (sums[0].find('T') == std::string::npos ? " + 0 * T" : ""));
    program.add("h_ideal", {"T"}, {}, sums[1]);
    program.add("s_ideal", {"T"}, {}, sums[2]);
}

/// The equation's own vapour pressure is smooth up to its critical point, so a series can stand for solving it.
void addVapourPressure(Program& program, const Fluid& fluid) {
    const State critical = fluid.critical();
    const State coldest = fluid.flash(givenT(fluid.limits().lowestTemperature), givenQ(1));
    const auto logPressure = [&](double temperature) {
        return temperature / critical.temperature *
               std::log(fluid.flash(givenT(temperature), givenQ(1)).pressure / critical.pressure);
    };
    addSeries(program, "pressure_series", logPressure, {coldest.temperature, critical.temperature},
              saturationTolerance);
    const auto inverseTemperature = [&](double logReduced) {
        return critical.temperature /
               fluid.flash(givenP(critical.pressure * std::exp(logReduced)), givenQ(1)).temperature;
    };
    addSeries(program, "boiling_series", inverseTemperature, {std::log(coldest.pressure / critical.pressure), 0},
              saturationTolerance);
    program.define("T_top", critical.temperature, "K, the equation's own critical point");
    program.define("p_top", critical.pressure, "Pa");
    program.define("p_min", coldest.pressure * (1 - Limits::rounding), "Pa, the vapour pressure at T_min");
    program.define("T_sat_max", highestSaturation * critical.temperature, "K");
    program.add("boundary", {"T"}, {}, "p_top * exp(pressure_series(T) * T_top / T)");
    program.add("p_sat", {"T"}, {require("T >= T_min && T <= T_sat_max")}, "boundary(T)",
                Meaning{P::Pressure, "vapour pressure", 1});
    program.add("t_sat", {"p"},
                {require("p >= p_min && p < p_top"), let("T", "T_top / boiling_series(log(p / p_top))"),
                 require("T <= T_sat_max")},
                "T", Meaning{P::Temperature, "boiling point", 1});
}

/// Of T and the free volume x = v − b, which keeps its digits in a compressed liquid.
void addStateFunctions(Program& program) {
    addCubicRoot(program);
    program.add("free_volume", {"T", "p", "side"},
                {let("e", "1 - d / b"), let("k", "e * e + c / (b * b)"), let("target", "p * b / (R * T)"),
                 let("pull", "attraction(T) / (b * R * T)")},
                "b * cubic_root(target, 2 * e * target - 1, k * target - 2 * e + pull, -k, 1 / target, side)");
    program.add("enthalpy", {"T", "p", "x"}, {},
                "h0 + h_ideal(T) + (attraction_slope(T) - attraction(T)) * integral(x + b) + p * (x + b) - R * T");
    program.add("entropy", {"T", "x"}, {},
                "s0 + s_ideal(T) + R * log(x / (R * T)) + attraction_slope(T) / T * integral(x + b)");
    program.add("isochoric", {"T", "x"}, {}, "cp_ideal(T) - R + attraction_bend(T) / T * integral(x + b)");
    program.add("stable", {"T", "p"},
                {require("T >= T_min && T <= T_max && p > 0 && p <= p_max"),
                 let("x", "free_volume(T, p, pick(T < T_top && p > boundary(T), -1, 1))"),
                 require("isochoric(T, x) > 0")},
                "x");
    const Statement denominator = let("below", "(x + b - d) * (x + b - d) + c");
    program.add("stiffness", {"T", "x"}, {denominator},
                "R * T / (x * x) - 2 * attraction(T) * ((x + b - d) / below) / below");
    program.add("isobaric", {"T", "x"}, {denominator, let("rise", "R / x - attraction_slope(T) / (T * below)")},
                "isochoric(T, x) + T * rise * rise / stiffness(T, x)");
}

void addPublicFunctions(Program& program) {
    const std::vector<std::tuple<std::string, std::string, P, std::string>> functions{
        {"v", "x + b", P::Volume, "specific volume"},
        {"h", "enthalpy(T, p, x)", P::Enthalpy, "enthalpy"},
        {"s", "entropy(T, x)", P::Entropy, "entropy"},
        {"cp", "isobaric(T, x)", P::IsobaricHeatCapacity, "isobaric heat capacity"},
        {"cv", "isochoric(T, x)", P::IsochoricHeatCapacity, "isochoric heat capacity"},
        {"w", "(x + b) * sqrt(isobaric(T, x) / isochoric(T, x) * stiffness(T, x))", P::SpeedOfSound, "speed of sound"}};
    for (const auto& [name, formula, property, words] : functions) {
        program.add(name, {"T", "p"}, {let("x", "stable(T, p)")}, formula, Meaning{property, words});
    }
    for (const auto& [side, quality] : {std::pair<std::string, double>("liquid", 0), {"vapour", 1}}) {
        for (const auto& [name, formula, property, words] : std::span(functions).first(3)) {
            program.add(joined({name, side}, "_"), {"T"},
                        {let("p", "p_sat(T)"), require("p > 0"),
                         let("x", quality == 0 ? "free_volume(T, p, -1)" : "free_volume(T, p, 1)")},
                        formula, Meaning{property, joined({words, side}, " of the saturated "), quality});
        }
    }
}

} // namespace

Program cubicProgram(const PropertySource& source) {
    const Refrigerant& refrigerant = source.refrigerant();
    if (!refrigerant.isPure()) {
        throw Error(Cause::NotCovered,
                    Message::tr("A cubic leaves as code for a pure fluid only. For %1, fit its saturation lines.",
                                refrigerant.name()),
                    "model");
    }
    const auto& fluid = dynamic_cast<const Fluid&>(source);
    Program program{
        .remarks = {"p = R T/(v - b) - a_c beta^2/((v - d)^2 + c), with beta a polynomial in y = 1 - sqrt(T/Tc)",
                    "The saturated states end at 0.999 Tc. Their pressure is a series through the equation's own."}};
    program.define("R", universalGasConstant / refrigerant.molarMass(), "J/(kg K)");
    rangeCheck(program, fluid.limits());
    addAttraction(program, dynamic_cast<const CubicModel&>(fluid.model()).component(0), refrigerant.molarMass());
    addIdealGas(program, refrigerant.component(0));
    addVapourPressure(program, fluid);
    addStateFunctions(program);
    addPublicFunctions(program);
    const double temperature = std::min(fluid.critical().temperature, fluid.limits().highestTemperature);
    matchZeros(program, source, temperature, 1e-3 * fluid.critical().pressure);
    return program;
}

} // namespace dewline
