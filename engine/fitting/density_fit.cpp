#include "engine/fitting/density_fit.h"

#include "engine/numerics/roots.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

double molarDensity(const Measurement& point, const Substance& substance) {
    return point.known(Property::Density).value_or(NAN) / substance.molarMass;
}

bool isLiquid(const Measurement& point, const Substance& substance) {
    const double density = molarDensity(point, substance);
    if (substance.criticalDensity) {
        return density > *substance.criticalDensity;
    }
    return point.second.value < 0.3 * density * universalGasConstant * point.first.value || point.second.value > 10e6;
}

/// c0 + c1 t + c2 t², with t = (T − middle)/span, as a polynomial in T.
Numbers inTemperature(const double* c, double scale, double middle, double span) {
    const double shift = -middle / span;
    return {scale * (c[0] + shift * (c[1] + shift * c[2])), scale * (c[1] + 2 * shift * c[2]) / span,
            scale * c[2] / (span * span)};
}

} // namespace

std::vector<Measurement> liquidPoints(const Fluid& reference, Interval reducedTemperatures, double highestPressure) {
    const double critical = reference.critical().temperature;
    const double coldest = std::max(reference.limits().lowestTemperature, reducedTemperatures.low * critical);
    std::vector<Measurement> points;
    for (const double temperature : evenSteps({coldest, reducedTemperatures.high * critical}, 12)) {
        const double saturation = 1.001 * reference.flash(givenT(temperature), givenQ(0)).pressure;
        const double highest = std::min(highestPressure, reference.limits().highestPressure);
        for (const double pressure : evenSteps({saturation, highest}, highest > saturation ? 6 : 1)) {
            points.push_back({givenT(temperature), givenP(pressure), Property::Density,
                              reference.flash(givenT(temperature), givenP(pressure)).density});
        }
    }
    return points;
}

HsdsEquation fitHsds(const Substance& substance, const std::vector<Measurement>& points) {
    requireEnough(points, 7, 3, Message::tr("liquid density with T and p"));
    const Limits range = rangeOf(points);
    const double middle = 0.5 * (range.lowestTemperature + range.highestTemperature);
    double meanDensity = 0;
    for (const Measurement& point : points) {
        if (!isLiquid(point, substance)) {
            throw Error(Cause::BadInput,
                        Message::tr("The point at %1 and %2 is not a liquid; this equation is for liquid only.",
                                    point.first.quantity(), point.second.quantity()));
        }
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
    const std::optional<Numbers> fitted = minimiseSquares(residuals, {1, 0, 0, 1.7, 0, 0});
    if (!fitted) {
        refuseAsDegenerate();
    }
    return equationOf(*fitted);
}

IsmEquation fitIsm(const Substance& substance, const BoilingData& boiling, const std::vector<Measurement>& points) {
    requireEnough(points, 1, 1, Message::tr("density with T and p"));
    const auto residuals = [&](const Numbers& lambda) {
        Numbers errors;
        for (const Measurement& point : points) {
            const auto density = IsmEquation{boiling, lambda[0]}.density(point.first.value, point.second.value,
                                                                         isLiquid(point, substance));
            errors.push_back(density ? *density / molarDensity(point, substance) - 1
                                     : 0); // the statistics count those without a root
        }
        return errors;
    };
    const std::optional<Numbers> fitted = minimiseSquares(residuals, {IsmEquation::solved(boiling).lambda});
    if (!fitted) {
        refuseAsDegenerate();
    }
    return {boiling, fitted->front()};
}

} // namespace dewline
