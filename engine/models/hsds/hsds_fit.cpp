#include "engine/fitting/fit_points.h"
#include "engine/models/hsds/hsds.h"
#include "engine/models/hsds/hsds_equation.h"

namespace dewline {
namespace {

/// c0 + c1 t + c2 t², with t = (T − middle)/span, as a polynomial in T.
Numbers inTemperature(const double* c, double scale, double middle, double span) {
    const double shift = -middle / span;
    return {scale * (c[0] + shift * (c[1] + shift * c[2])), scale * (c[1] + 2 * shift * c[2]) / span,
            scale * c[2] / (span * span)};
}

/// With the plain Z, by Levenberg–Marquardt on parameters that are scaled to order one.
HsdsEquation fitHsds(const Substance& substance, const std::vector<Measurement>& points) {
    requireEnough(points, 7, 3, Message::tr("liquid density with T and p"));
    const Limits range = rangeOf(points);
    const double middle = 0.5 * (range.lowestTemperature + range.highestTemperature);
    double meanDensity = 0;
    for (const Measurement& point : points) {
        meanDensity += molarDensity(point, substance) / static_cast<double>(points.size());
    }
    const auto equationOf = [&](const Numbers& c) {
        return HsdsEquation{inTemperature(c.data(), 10 * universalGasConstant * middle / meanDensity, middle, middle),
                            inTemperature(c.data() + 3, 1 / meanDensity, middle, middle)};
    };
    // The error in pressure over the stiffness is the error in density, to first order, and needs no root.
    const auto residuals = [&](const Numbers& c) {
        const HsdsEquation equation = equationOf(c);
        Numbers errors;
        for (const Measurement& point : points) {
            const ValueAndSlope pressure = equation.pressure(point.first.value, molarDensity(point, substance));
            errors.push_back(pressure.slope > 0 ? (pressure.value - point.second.value) / pressure.slope : NAN);
        }
        return errors;
    };
    return equationOf(fittedParameters(minimiseSquares(residuals, {1, 0, 0, 1.7, 0, 0})));
}

FittedModel fitHardSpheres(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    FittedModel fit{.model = {.family = "hsds", .fluid = substance.name}};
    fit.basePoints = densityPoints(request, {0.55, 0.9}, 20e6, fit);
    fit.leaveOut(
        fit.basePoints, [&](const Measurement& point) { return !isLiquid(point, substance); },
        Message::tr("they are vapour, and this equation is for liquid"));
    const HsdsEquation equation = fit.mentioningLeftOut([&] { return fitHsds(substance, fit.basePoints); });
    fit.model.constants = {{"a", equation.a}, {"b", equation.b}};
    fit.equations = {"p/(ρ R T) = Σ C_i (b ρ)^(i − 1) − a ρ/(R T (1 + b ρ)), ρ in mol/m³",
                     "a = a0 + a1 T + a2 T², b = b0 + b1 T + b2 T²",
                     "C = 1, 1, 0.625, 0.28695, 0.1103, 0.0386, 0.0137, 0.00421, 0.00131, 0.0004"};
    fit.addCoefficients("a", equation.a, 0, [](int i) { return perKelvin("Pa m⁶/mol²", i); });
    fit.addCoefficients("b", equation.b, 0, [](int i) { return perKelvin("m³/mol", i); });
    return fit;
}

} // namespace

FitKind hsdsFitKind() {
    return {"hsds", Message::tr("HSDS: a(T) and b(T)"), fitHardSpheres};
}

} // namespace dewline
