#include "engine/fitting/fit_points.h"
#include "engine/models/cubic/cubics.h"
#include "engine/models/cubic/geos_constants.h"
#include "engine/models/cubic/temperature_function.h"

namespace dewline {
namespace {

using P = Property;

FittedModel fitGeos(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    FittedModel fit{{.family = "geos3c", .fluid = substance.name}};
    std::vector<Measurement>& points = fit.basePoints;
    for (Measurement point :
         request.data.empty() ? saturationPoints(*prepareFluid(request.refrigerant), true) : measuredPoints(request)) {
        if (point.second.property == P::Pressure &&
            isVolumetric(point)) { // a row of T, p and ρ is a saturation point here
            points.push_back({point.first, givenQ(0), P::Pressure, point.second.value});
            point.second = givenQ(0);
        }
        if (point.second.property == P::Quality &&
            (point.property == P::Pressure || (isVolumetric(point) && point.second.value == 0))) {
            points.push_back(point);
        }
    }
    const Landmarks constants = geosConstants(substance);
    for (const Measurement& point : points) {
        const double rough =
            constants.criticalPressure *
            std::exp(5.373 * (1 + constants.acentricFactor) * (1 - constants.criticalTemperature / point.first.value));
        if (point.property == P::Pressure && point.first.value > 0.55 * constants.criticalTemperature &&
            std::abs(std::log(point.value / rough)) > 0.7) {
            throw Error(
                Cause::BadInput,
                Message::tr("%1 at %2 cannot be a vapour pressure of %3; GEOS3C is fitted to saturation points.",
                            pascal(point.value), point.first.quantity(), substance.name));
        }
    }
    const auto c = fitTemperatureFunction(
        substance, [&](const auto& trial) { return geos3c(constants, trial); }, points, geosFirstGuess(substance));
    fit.model.constants["C"] = {c.begin(), c.end()};
    fit.equations = {"p = R T/(v − b) − a_c β²/((v − d)² + c)",
                     "β = 1 + C1 y + C2 y² + C3 y³, y = 1 − √(T/Tc); above Tc, β = 1 + C1 y"};
    fit.addCoefficients("C", fit.model.constants["C"], 1, [](int) { return ""; });
    const CubicComponent cubic = geos3c(constants, c);
    fit.coefficients.insert(fit.coefficients.end(), {{"a_c", cubic.criticalA, "Pa m⁶/mol²"},
                                                     {"b", cubic.b, "m³/mol"},
                                                     {"c", cubic.c, "m⁶/mol²"},
                                                     {"d", cubic.d, "m³/mol"},
                                                     {"Tc", constants.criticalTemperature, "K"},
                                                     {"R", universalGasConstant, "J/(mol K)"}});
    return fit;
}

} // namespace

FitKind geos3cFitKind() {
    return {"geos3c", Message::tr("GEOS3C: C1 to C3"), fitGeos};
}

} // namespace dewline
