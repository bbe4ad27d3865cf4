#include "engine/fitting/fit_points.h"
#include "engine/models/cubic/cubic_model.h"
#include "engine/models/cubic/cubics.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

using P = Property;

/// Below this x₁ x₂ the point is a pure fluid's, on which k does not act.
constexpr double nearlyPure = 1e-6;

DataSet measuredBubblePressures(const FitRequest& request) {
    DataSet set{{}, request.refrigerant};
    for (const DataPointer& data : request.data) {
        for (Measurement point : data->isFor(set.fluid) ? data->points : std::vector<Measurement>()) {
            const double first = data->shareOf(point, set.fluid.component(0).name);
            point.composition = {first, 1 - first};
            if (point.property == P::Temperature && point.first.property == P::Pressure) { // an isobaric measurement
                point = {givenT(point.value), point.second, P::Pressure, point.first.value, point.composition};
            }
            set.points.push_back(point);
        }
    }
    return set;
}

DataSet referenceBubblePressures(const FitRequest& request) {
    DataSet set{{}, request.refrigerant};
    const double critical = std::min(cubicConstants(set.fluid.component(0)).criticalTemperature,
                                     cubicConstants(set.fluid.component(1)).criticalTemperature);
    for (const double fraction : evenSteps({0.1, 0.9}, 5)) {
        for (const double temperature :
             evenSteps(narrowed({0.7 * critical, 0.92 * critical}, request.temperatures, Dimension::Temperature), 4)) {
            Measurement point{givenT(temperature), givenQ(0), P::Pressure, 0, {fraction, 1 - fraction}};
            if (const std::optional<State> bubble =
                    prepareFluid(set.fluidOf(point))->tryFlash(point.first, point.second)) {
                point.value = bubble->pressure;
                set.points.push_back(point);
            }
        }
    }
    return set;
}

DataSet bubblePressures(const FitRequest& request, FittedModel& fit) {
    DataSet set = request.data.empty() ? referenceBubblePressures(request) : measuredBubblePressures(request);
    keepOnly(
        set.points, [](const Measurement& point) { return point.property == P::Pressure && point.second == givenQ(0); },
        fit);
    keepWithinRanges(request, set.points, fit);
    fit.leaveOut(
        set.points, [](const Measurement& point) { return point.composition[0] * point.composition[1] < nearlyPure; },
        Message::tr("k_ij does not act on a pure fluid"));
    return set;
}

FittedModel fitInteraction(const FitRequest& request, Work& work) {
    const Refrigerant& binary = request.refrigerant;
    if (binary.size() != 2 || !modelInfo(request.cubic.family).isCubic) {
        throw Error(Cause::NotCovered,
                    Message::tr("k_ij is fitted for a cubic equation and a blend of exactly two components."));
    }
    prepare(binary, request.cubic);
    FittedModel fit{.model = request.cubic};
    const DataSet data = bubblePressures(request, fit);
    fit.mentioningLeftOut([&] { requireEnough(data.points, 2, 1, Message::tr("a blend's bubble pressure")); });
    fit.basePoints = data.points;
    Interaction pair = request.cubic.interaction(binary.component(0).name, binary.component(1).name);
    const auto residuals = [&](const Numbers& k) {
        pair.k = std::clamp(k[0], -0.5, 0.5);
        fit.model.setInteraction(pair);
        Numbers errors(data.points.size());
        work.forEach(errors.size(), [&](std::size_t i) {
            const Measurement& point = data.points[i];
            try {
                errors[i] =
                    asFluid(prepareOnce(data.fluidOf(point), fit.model))->flash(point.first, point.second).pressure /
                        point.value -
                    1;
            } catch (const Error&) { // beyond this model's critical line
                errors[i] = NAN;
            }
        });
        return errors;
    };
    const SquaresMinimum minimum = minimiseUsableSquares(residuals, {0.01});
    pair.k = fittedParameters(minimum).front();
    fit.model.setInteraction(pair);
    fit.reportLeftOut(minimum);
    fit.equations = {"a = Σ Σ x_i x_j √(a_i a_j) (1 − k_ij)"};
    fit.coefficients = {{"k_ij", pair.k, ""}};
    return fit;
}

} // namespace

FitKind interactionFitKind() {
    return {"kij", Message::tr("Cubic: k_ij of a pair"), fitInteraction};
}

} // namespace dewline
