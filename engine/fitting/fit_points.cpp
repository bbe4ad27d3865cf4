#include "engine/fitting/fit_points.h"

#include "engine/numerics/round_values.h"
#include "engine/registry/registry.h"

namespace dewline {
namespace {

using P = Property;
using Points = std::vector<Measurement>;

/// A saturated point is moved this part of its pressure into its own phase, where T and p fix it.
constexpr double besideSaturation = 1e-6;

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

} // namespace

const Substance& substanceOf(const FitRequest& request) {
    if (!request.refrigerant.isPure()) {
        throw Error(Cause::NotCovered,
                    Message::tr("This fit is for a pure fluid, and %1 is a blend.", request.refrigerant.name()));
    }
    return request.refrigerant.component(0);
}

Points measuredPoints(const FitRequest& request) {
    Points points;
    for (const DataPointer& set : request.data) {
        if (set->isFor(request.refrigerant)) {
            std::copy_if(set->points.begin(), set->points.end(), std::back_inserter(points),
                         [](const Measurement& point) { return point.first.property == P::Temperature; });
        }
    }
    return points;
}

bool isVolumetric(const Measurement& point) {
    return point.property == P::Density || point.property == P::Volume;
}

Points byTemperatureAndPressure(const FitRequest& request, const Points& points) {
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
        if (point.second.property == P::Pressure) {
            result.push_back(point);
        }
    }
    return result;
}

Points densityPoints(const FitRequest& request, Interval reducedTemperatures, double highestPressure) {
    Points points = request.data.empty()
                        ? liquidPoints(*prepareFluid(request.refrigerant), reducedTemperatures, highestPressure)
                        : byTemperatureAndPressure(request, measuredPoints(request));
    std::erase_if(points, std::not_fn(isVolumetric));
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
