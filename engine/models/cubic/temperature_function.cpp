#include "engine/models/cubic/temperature_function.h"

#include "engine/equilibrium/dew_start.h"
#include "engine/numerics/least_squares.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

/// Saturation does not depend on the heat capacity, so any will do for a fluid that has none.
Refrigerant withAnyHeatCapacity(const Substance& substance) {
    auto copy = std::make_shared<Substance>();
    copy->molarMass = substance.molarMass;
    copy->heatCapacity = HeatCapacity{{{4 * universalGasConstant, 0}}, {}};
    return Refrigerant(copy);
}

Surface surfaceOf(const Refrigerant& fluid, const CubicComponent& component) {
    return {fluid, std::make_shared<CubicModel>(std::vector{component})};
}

std::optional<Equilibrium> saturation(const Surface& surface, double temperature,
                                      const std::optional<Equilibrium>& near) {
    TwoPhaseSystem system(surface);
    const auto from = [&](const std::optional<Equilibrium>& start, double at) {
        return start
                   ? system.solve(start->unknowns, {Coordinate::Quality, 1}, {Coordinate::LnTemperature, std::log(at)})
                   : std::nullopt;
    };
    if (auto solution = from(near, temperature)) {
        return solution;
    }
    // Close to the critical point only short steps are safe.
    const double critical = surface.temperatureScale();
    double at = std::min(temperature, 0.9 * critical);
    std::optional<Equilibrium> solution = findDewPoint(surface, at);
    while (solution && at < temperature) {
        at = std::min(temperature, 0.5 * (at + critical));
        solution = from(solution, at);
    }
    return solution;
}

} // namespace

Interval usualSaturationRange(const Fluid& reference) {
    const double critical = reference.refrigerant().component(0).criticalTemperature.value_or(0);
    return {std::max(reference.limits().lowestTemperature, 0.5 * critical), 0.98 * critical};
}

std::vector<Measurement> saturationPoints(const Fluid& reference, bool withVolumes, std::size_t count,
                                          std::optional<Interval> range) {
    std::vector<Measurement> points;
    for (const double temperature : evenSteps(range.value_or(usualSaturationRange(reference)), count)) {
        const State liquid = reference.flash(givenT(temperature), givenQ(0));
        points.push_back({givenT(temperature), givenQ(0), Property::Pressure, liquid.pressure});
        if (withVolumes) {
            points.push_back({givenT(temperature), givenQ(0), Property::Volume, 1 / liquid.density});
        }
    }
    return points;
}

std::array<double, 3> fitTemperatureFunction(const Substance& substance, const CubicFromCoefficients& build,
                                             const std::vector<Measurement>& points, double firstCoefficient) {
    requireEnough(points, 3, 3, Message::tr("vapour pressure or saturated liquid density"));
    const double critical = build({firstCoefficient}).landmarks.criticalTemperature;
    if (rangeOf(points).highestTemperature > 0.9999 * critical) {
        throw Error(Cause::BadInput,
                    Message::tr("Saturation points must lie below the critical temperature, %1.", kelvin(critical)));
    }
    const Refrigerant fluid = withAnyHeatCapacity(substance);
    std::vector<std::optional<Equilibrium>> latest(points.size());
    const auto residuals = [&](const Numbers& c) {
        const Surface surface = surfaceOf(fluid, build({c[0], c[1], c[2]}));
        Numbers errors(points.size(), NAN);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Measurement& point = points[i];
            if (const std::optional<Equilibrium> state = latest[i] =
                    saturation(surface, point.first.value, latest[i])) {
                const double volume = std::exp(-state->unknowns[firstLiquidSlot]) / substance.molarMass;
                errors[i] = point.property == Property::Pressure
                                ? std::exp(state->at[Coordinate::LnPressure]) / point.value - 1
                                : volume / point.known(Property::Volume).value_or(NAN) - 1;
            }
        }
        return errors;
    };
    const Numbers fitted = fittedParameters(minimiseSquares(residuals, {firstCoefficient, 0.5, 0}));
    return {fitted.at(0), fitted.at(1), fitted.at(2)};
}

double geosFirstGuess(const Substance& substance) {
    const Landmarks constants = cubicConstants(substance);
    const double b = 0.73 * constants.criticalPressure /
                     (constants.criticalDensity * universalGasConstant * constants.criticalTemperature);
    return (b * (5.808 + 4.93 * constants.acentricFactor) - 1) / (1 - b);
}

double saturatedLiquidVolume(const Substance& substance, const CubicComponent& component, double temperature) {
    const std::optional<Equilibrium> state =
        saturation(surfaceOf(withAnyHeatCapacity(substance), component), temperature, std::nullopt);
    if (!state) {
        throw Error(Cause::NotCovered,
                    Message::tr("This model finds no saturation curve for %1; check its constants.", substance.name));
    }
    return std::exp(-state->unknowns[firstLiquidSlot]);
}

} // namespace dewline
