#include "engine/fitting/measurement.h"

#include <set>

namespace dewline {

std::optional<double> Measurement::known(Property wanted) const {
    for (const Input& input : {first, second, property ? Input{*property, value} : first}) {
        if (input.property == wanted) {
            return input.value;
        }
        const auto [lower, higher] = std::minmax(input.property, wanted);
        if (lower == Property::Density && higher == Property::Volume) {
            return 1 / input.value;
        }
    }
    return std::nullopt;
}

bool DataSet::isFor(const Refrigerant& refrigerant) const {
    const auto names = [](const Refrigerant& of) {
        std::set<std::string> result;
        for (const SubstancePointer& substance : of.components()) {
            result.insert(substance->name);
        }
        return result;
    };
    return names(fluid) == names(refrigerant);
}

double DataSet::shareOf(const Measurement& point, std::string_view component) const {
    const std::optional<std::size_t> index = fluid.indexOf(component);
    if (!index) {
        return 0;
    }
    return point.composition.empty() ? fluid.moleFractions().at(*index) : point.composition.at(*index);
}

bool DataSet::isOf(const Measurement& point, const Refrigerant& refrigerant) const {
    constexpr double sameShare = 0.005;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        if (!(std::abs(shareOf(point, refrigerant.component(i).name) - refrigerant.moleFractions().at(i)) <
              sameShare)) {
            return false;
        }
    }
    return true;
}

Refrigerant DataSet::fluidOf(const Measurement& point) const {
    if (point.composition.empty()) {
        return fluid;
    }
    PerComponent fractions{};
    std::copy_n(point.composition.begin(), std::min(point.composition.size(), fractions.size()), fractions.begin());
    return fluid.withFractions(fractions, Basis::Mole);
}

Limits rangeOf(const std::vector<Measurement>& points) {
    Limits range{HUGE_VAL, 0, 0};
    for (const Measurement& point : points) {
        range.lowestTemperature =
            std::min(range.lowestTemperature, point.known(Property::Temperature).value_or(HUGE_VAL));
        range.highestTemperature = std::max(range.highestTemperature, point.known(Property::Temperature).value_or(0));
        range.highestPressure = std::max(range.highestPressure, point.known(Property::Pressure).value_or(0));
    }
    return range;
}

void requireEnough(const std::vector<Measurement>& points, std::size_t least, std::size_t temperatures,
                   const Message& kind) {
    std::set<long> distinct;
    for (const Measurement& point : points) {
        distinct.insert(
            std::lround(2 * point.known(Property::Temperature).value_or(0))); // an isotherm scatters a little
    }
    if (points.size() < least || distinct.size() < temperatures) {
        throw Error(
            Cause::BadInput,
            Message::tr("This fit needs at least %1 values of %2, at %3 or more temperatures; there are %4, at %5.",
                        least, kind, temperatures, points.size(), distinct.size()));
    }
}

void refuseAsDegenerate() {
    throw Error(Cause::BadInput,
                Message::tr("These points do not determine all the coefficients; spread them over more temperatures "
                            "and pressures, check their units, or fit fewer terms."));
}

Numbers fittedParameters(const SquaresMinimum& minimum) {
    if (minimum.outcome == SquaresMinimum::Outcome::Undetermined) {
        refuseAsDegenerate();
    }
    if (minimum.outcome == SquaresMinimum::Outcome::NotConverged) {
        throw Error(Cause::NotConverged, Message::tr("The fit did not converge; check the points and their units, and "
                                                     "that they are of the phase which this equation describes."));
    }
    return minimum.parameters;
}

std::string DataSet::fluidName() const {
    std::vector<std::string> names;
    std::ranges::transform(fluid.components(), std::back_inserter(names), &Substance::name);
    return points.empty() || points.front().composition.empty() ? fluid.name() : joined(names, "/");
}

} // namespace dewline
