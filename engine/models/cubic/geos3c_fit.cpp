#include "engine/fitting/fit_points.h"
#include "engine/models/cubic/cubics.h"
#include "engine/models/cubic/geos_constants.h"
#include "engine/models/cubic/temperature_function.h"

namespace dewline {
namespace {

using P = Property;

/// Within a factor of two of Edmister's straight line, where that can be trusted.
bool mayBeVapourPressure(double pressure, double temperature, const Landmarks& constants) {
    const double rough = constants.criticalPressure * std::exp(5.373 * (1 + constants.acentricFactor) *
                                                               (1 - constants.criticalTemperature / temperature));
    return temperature > 0.55 * constants.criticalTemperature ? std::abs(std::log(pressure / rough)) <= 0.7
                                                              : pressure < 10 * rough;
}

std::vector<Measurement> measuredSaturation(const FitRequest& request, const Landmarks& constants, FittedModel& fit) {
    const Substance& substance = substanceOf(request);
    std::vector<Measurement> measured = measuredPoints(request, fit);
    keepOnly(
        measured,
        [&](const Measurement& point) {
            return point.second.property == P::Quality
                       ? point.property == P::Pressure || (isVolumetric(point) && point.second.value == 0)
                       : point.second.property == P::Pressure && isVolumetric(point) && isLiquid(point, substance);
        },
        fit);
    fit.leaveOut(
        measured, [&](const Measurement& point) { return point.first.value > 0.9999 * constants.criticalTemperature; },
        Message::tr("they are not below the critical temperature"));
    fit.leaveOut(
        measured,
        [&](const Measurement& point) {
            const std::optional<double> pressure = point.known(P::Pressure);
            return pressure && !mayBeVapourPressure(*pressure, point.first.value, constants);
        },
        Message::tr("they cannot be saturation points"));
    std::vector<Measurement> points;
    for (Measurement point : measured) {
        if (point.second.property == P::Pressure) { // a row of T, p and ρ is a saturation point here
            points.push_back({point.first, givenQ(0), P::Pressure, point.second.value});
            point.second = givenQ(0);
        }
        points.push_back(point);
    }
    return points;
}

std::vector<Measurement> referenceSaturation(const FitRequest& request) {
    const FluidPointer reference = prepareFluid(request.refrigerant);
    Interval usual = usualSaturationRange(*reference);
    const Interval pressures = request.pressures.value_or(Interval{NAN, NAN});
    for (const auto end : {&Interval::low, &Interval::high}) {
        usual.*end = std::isfinite(pressures.*end) ? reference->flash(givenP(pressures.*end), givenQ(0)).temperature
                                                   : usual.*end;
    }
    return saturationPoints(*reference, true, 20, narrowed(usual, request.temperatures, Dimension::Temperature));
}

FittedModel fitGeos(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    const Landmarks constants = geosConstants(substance);
    FittedModel fit{{.family = "geos3c", .fluid = substance.name}};
    fit.basePoints = request.data.empty() ? referenceSaturation(request) : measuredSaturation(request, constants, fit);
    const auto c = fit.mentioningLeftOut([&] {
        return fitTemperatureFunction(
            substance, [&](const auto& trial) { return geos3c(constants, trial); }, fit.basePoints,
            geosFirstGuess(substance));
    });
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
