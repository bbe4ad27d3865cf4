#include "engine/models/ism/ism.h"
#include "engine/models/ism/ism_source.h"
#include "engine/models/one_phase/one_phase_code.h"

namespace dewline {

// In y = λbρ the equation is a cubic. A root is the liquid's where the isotherm bends upwards.
Program ismProgram(const PropertySource& source) {
    const auto& ism = dynamic_cast<const IsmSource&>(source);
    const IsmEquation& equation = ism.equation();
    Program program{
        .remarks = {
            "p/(rho R T) = 1 + (B2 - alpha) rho/(1 + 0.22 lambda b rho) + alpha rho/(1 - lambda b rho), with rho in "
            "mol/m³",
            "The vapour pressure that tells liquid from gas is a series of its own, and no part of the equation."}};
    program.define("R", universalGasConstant, "J/(mol K)");
    program.define("M", source.refrigerant().molarMass(), "kg/mol");
    program.define("Tc", ism.criticalTemperature(), "K");
    program.define("rho_boiling", equation.boiling.liquidDensity, "mol/m³");
    program.define("latent_heat", equation.boiling.latentHeat, "J/mol");
    program.define("lambda", equation.lambda, {});
    addBoundary(program, ism);
    addCubicRoot(program);
    program.add(
        "v", {"T", "p"},
        {rangeCheck(program, source.limits()), let("x", "latent_heat / (R * T)"), let("first", "5.7862 / x"),
         let("second", "0.7966 * sqrt(sqrt(x))"), let("B2", "0.403891 - x * x * (0.076484 + 0.0002504 * x * x)"),
         let("alpha", "2.9359 * (1 - exp(-second)) - 0.1053 * exp(-first)"),
         let("pole",
             "lambda * (2.9359 * (1 - (1 + 0.25 * second) * exp(-second)) - 0.1053 * (1 - first) * exp(-first))"),
         let("soft", "(B2 - alpha) / pole"), let("hard", "alpha / pole"),
         let("target", "p * pole / (rho_boiling * R * T)"), let("side", "pick(p > boundary(T), 1, -1)"),
         let("y", "cubic_root(0.22 * hard - soft - 0.22, soft + hard + 0.22 * target - 0.78, 1 + 0.78 * target, "
                  "-target, 1, side)"),
         require("T > Tc || side * (soft / pow(1 + 0.22 * y, 3) + hard / pow(1 - y, 3)) > 0")},
        "pole / (y * rho_boiling * M)", Meaning{Property::Volume, "specific volume of the liquid or the gas"});
    return program;
}

} // namespace dewline
