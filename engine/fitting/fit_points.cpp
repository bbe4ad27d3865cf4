#include "engine/fitting/fit_points.h"

#include "engine/numerics/round_values.h"
#include "engine/registry/registry.h"

namespace dewline {
namespace {

using P = Property;
using Points = std::vector<Measurement>;

/// A saturated point is moved this part of its pressure into its own phase, where T and p fix it.
constexpr double besideSaturation = 1e-6;

std::vector<Measurement> liquidPoints(const FitRequest& request, Interval reducedTemperatures, double highestPressure) {
    const FluidPointer prepared = prepareFluid(request.refrigerant);
    const Fluid& reference = *prepared;
    const double critical = reference.critical().temperature;
    const double coldest = std::max(reference.limits().lowestTemperature, reducedTemperatures.low * critical);
    const Interval pressures = narrowed({0, std::min(highestPressure, reference.limits().highestPressure)},
                                        request.pressures, Dimension::Pressure);
    std::vector<Measurement> points;
    for (const double temperature : evenSteps(
             narrowed({coldest, reducedTemperatures.high * critical}, request.temperatures, Dimension::Temperature),
             12)) {
        const double lowest = std::max(pressures.low, 1.001 * reference.flash(givenT(temperature), givenQ(0)).pressure);
        for (const double pressure : evenSteps({lowest, pressures.high}, pressures.high > lowest ? 6 : 0)) {
            points.push_back({givenT(temperature), givenP(pressure), Property::Density,
                              reference.flash(givenT(temperature), givenP(pressure)).density});
        }
    }
    return points;
}

} // namespace

const Substance& substanceOf(const FitRequest& request) {
    if (!request.refrigerant.isPure()) {
        throw Error(Cause::NotCovered,
                    Message::tr("This fit is for a pure fluid, and %1 is a blend.", request.refrigerant.name()));
    }
    return request.refrigerant.component(0);
}

void keepWithinRanges(const FitRequest& request, Points& points, FittedModel& fit) {
    const Interval temperatures = narrowed({0, HUGE_VAL}, request.temperatures, Dimension::Temperature);
    const Interval pressures = narrowed({0, HUGE_VAL}, request.pressures, Dimension::Pressure);
    fit.leaveOut(
        points,
        [&](const Measurement& point) {
            return !temperatures.contains(point.known(P::Temperature).value_or(temperatures.low)) ||
                   !pressures.contains(point.known(P::Pressure).value_or(pressures.low));
        },
        Message::tr("they are outside the range"));
}

void keepOnly(Points& points, const std::function<bool(const Measurement&)>& isUsed, FittedModel& fit) {
    fit.leaveOut(points, std::not_fn(isUsed), Message::tr("this equation is not fitted to such values"));
}

Points measuredPoints(const FitRequest& request, FittedModel& fit) {
    Points points;
    for (const DataPointer& set : request.data) {
        if (set->isFor(request.refrigerant)) {
            points.insert(points.end(), set->points.begin(), set->points.end());
        }
    }
    for (Measurement& point : points) { // a boiling point at a pressure is a vapour pressure
        if (point.first.property == P::Pressure && point.second.property == P::Quality &&
            point.property == P::Temperature) {
            point = {givenT(point.value), point.second,      P::Pressure,
                     point.first.value,   point.composition, point.source};
        }
    }
    fit.leaveOut(
        points, [](const Measurement& point) { return point.first.property != P::Temperature; },
        Message::tr("they have no temperature"));
    keepWithinRanges(request, points, fit);
    return points;
}

bool isVolumetric(const Measurement& point) {
    return point.property == P::Density || point.property == P::Volume;
}

Points byTemperatureAndPressure(const FitRequest& request, const Points& points, FittedModel& fit) {
    const FluidPointer reference = referenceFluid(request.refrigerant);
    Points result;
    for (std::size_t i = 0; i < points.size(); ++i) {
        Measurement point = points[i];
        if (point.second.property == P::Quality && point.property != P::Pressure) {
            std::optional<double> pressure = vapourPressureOf(reference, point.first.value);
            for (std::size_t j = i - std::min<std::size_t>(i, 8); !pressure && j < std::min(points.size(), i + 8);
                 ++j) {
                pressure = points[j].first == point.first ? points[j].known(P::Pressure) : std::nullopt;
            }
            point.second =
                pressure ? givenP(*pressure * (point.second.value == 0 ? 1 + besideSaturation : 1 - besideSaturation))
                         : point.second;
        }
        if (point.second.property == P::Density && point.property == P::Pressure) { // measured along an isochore
            point = {point.first, givenP(point.value), P::Density, point.second.value, point.composition, point.source};
        }
        result.push_back(point);
    }
    keepOnly(
        result, [](const Measurement& point) { return point.second.property == P::Pressure; }, fit);
    return result;
}

Points densityPoints(const FitRequest& request, Interval reducedTemperatures, double highestPressure,
                     FittedModel& fit) {
    Points points = request.data.empty() ? liquidPoints(request, reducedTemperatures, highestPressure)
                                         : byTemperatureAndPressure(request, measuredPoints(request, fit), fit);
    keepOnly(points, isVolumetric, fit);
    return points;
}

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

} // namespace dewline
