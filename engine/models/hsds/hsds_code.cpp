#include "engine/models/hsds/hsds.h"
#include "engine/models/hsds/hsds_source.h"
#include "engine/models/one_phase/one_phase_code.h"
#include "engine/refrigerants/halocarbon_estimates.h"

namespace dewline {
namespace {

/// Its inverse is the root of a quadratic.
void addPade(Program& program, const HsdsSource& source) {
    program.remarks.emplace_back("ln(p_sat/pc) = t (P1 + P2 t)/(P3 + P4 t + P5 t^2), with t = 1 - T/Tc");
    program.define("Tc", source.constants().temperature, "K");
    program.define("pc", source.constants().pressure, "Pa");
    for (std::size_t i = 0; i < padeCoefficients.size(); ++i) {
        program.define("P" + std::to_string(i + 1), padeCoefficients.at(i), {});
    }
    program.define("leeway", 1e-5, {});
    program.add("boundary", {"T"}, {require("T >= T_min && T <= T_max && T < Tc"), let("t", "1 - T / Tc")},
                "pc * exp(t * (P1 + P2 * t) / (P3 + t * (P4 + P5 * t)))");
    program.add("p_sat", {"T"}, {}, "boundary(T)", Meaning{Property::Pressure, "vapour pressure", 0});
    program.add("t_sat", {"p"},
                {require("p > 0 && p < pc"), let("y", "log(p / pc)"), let("linear", "y * P4 - P1"),
                 let("T", "Tc * (1 + 2 * y * P3 / (linear + sqrt(linear * linear - 4 * (y * P5 - P2) * y * P3)))"),
                 require("T >= T_min && T <= T_max")},
                "T", Meaning{Property::Temperature, "boiling point", 0});
}

} // namespace

// The liquid's pressure is convex in the density, so Newton's method from far above finds the dense root.
Program hsdsProgram(const PropertySource& source) {
    const auto& liquid = dynamic_cast<const HsdsSource&>(source);
    const HsdsEquation& equation = liquid.equation();
    Numbers slopes;
    for (const double virial : HsdsEquation::virials) {
        slopes.push_back(static_cast<double>(slopes.size() + 1) * virial);
    }
    Program program{
        .remarks = {
            "factor p/(rho R T) = C1 + C2 y + C3 y^2 + ... - a rho/(R T (1 + y)), with y = b rho, and rho in mol/m³"}};
    program.define("R", universalGasConstant, "J/(mol K)");
    program.define("M", liquid.constants().molarMass, "kg/mol");
    program.define("factor", equation.factor, {});
    program.defineArray("a_terms", equation.a, "of a, by powers of T");
    program.defineArray("b_terms", equation.b, "of b");
    program.defineArray("C", {HsdsEquation::virials.begin(), HsdsEquation::virials.end()},
                        "the hard spheres' virial coefficients");
    program.defineArray("C_slope", slopes, "i C_i");
    const Statement inRange = rangeCheck(program, source.limits());
    liquid.hasOwnVapourPressure() ? addPade(program, liquid) : addBoundary(program, liquid);
    program.add("excess", {"y", "attraction", "target"}, {},
                "y * (polynomial(C, y) - attraction * y / (1 + y)) - target");
    program.add("stiffness", {"y", "attraction"}, {},
                "polynomial(C_slope, y) - attraction * y * (2 + y) / ((1 + y) * (1 + y))");
    program.add(
        "v", {"T", "p"},
        {inRange, require("p >= boundary(T) * (1 - leeway)"), let("b", "polynomial(b_terms, T)"),
         let("attraction", "polynomial(a_terms, T) / (b * R * T)"), let("target", "factor * p * b / (R * T)"),
         let("y", "12"),
         repeat(50, {let("step", "excess(y, attraction, target) / stiffness(y, attraction)"), let("y", "y - step")},
                "abs(step) <= settled * y"),
         require("y > 0.6 && abs(excess(y, attraction, target)) < sqrt(settled) * stiffness(y, attraction)")},
        "b / (y * M)", Meaning{Property::Volume, "specific volume of the liquid"});
    return program;
}

} // namespace dewline
