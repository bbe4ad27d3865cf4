#include "engine/models/reference/pair_remarks.h"

#include "engine/equilibrium/two_phase_system.h"

#include <map>

namespace dewline {
namespace {

/// Small enough for a boiling point to answer it linearly, and far above the solver's rounding.
constexpr double gammaStep = 1e-5;
/// In kelvin. Published pairs miss measured boiling points by this much too, so less is no reason for doubt.
constexpr double slightError = 0.3;

/// How far a bubble or dew point moves at its pressure under a slightly different model. Empty if it is lost.
std::optional<double> shiftUnder(const Surface& changed, const State& boundary) {
    const std::optional<Equilibrium> moved =
        TwoPhaseSystem(changed).solve(unknownsOf(changed, boundary), {Coordinate::Quality, boundary.quality.value()},
                                      {Coordinate::LnPressure, std::log(boundary.pressure)});
    return moved ? std::optional(std::exp(moved->at[Coordinate::LnTemperature]) - boundary.temperature) : std::nullopt;
}

std::array<std::optional<State>, 2> typicalBubbleAndDew(const Fluid& blend) {
    const double temperature = std::max(0.7 * blend.critical().temperature, blend.limits().lowestTemperature + 1);
    const std::optional<State> bubble = blend.tryFlash(givenT(temperature), givenQ(0));
    return {bubble, bubble ? blend.tryFlash(givenP(bubble->pressure), givenQ(1)) : std::nullopt};
}

double roundedError(double error) {
    const double unit = std::pow(10.0, std::min(-1.0, std::floor(std::log10(error))));
    return std::round(error / unit) * unit;
}

Message estimateWarning(const Fluid& blend, const Message& names, double error) {
    const Quantity shown = kelvinDifference(roundedError(std::max(error, 0.001)));
    return error < slightError ? Message::tr("The mixing constants of %1 are estimated, but matter little: about %2 in "
                                             "the boiling points of %3.",
                                             names, shown, blend.refrigerant().shortTitle())
                               : Message::tr("No mixing constants are published for %1, so they are estimated; the "
                                             "likely error is %2 in the boiling points of %3.",
                                             names, shown, blend.refrigerant().shortTitle());
}

} // namespace

// Each pair's γ_T is moved a little, and both points are solved again. The pairs' errors add as independent ones.
double likelyBoilingError(const Fluid& blend, const std::vector<ComponentPair>& pairs) {
    const Refrigerant& refrigerant = blend.refrigerant();
    const PerComponent& x = refrigerant.moleFractions();
    const std::array<std::optional<State>, 2> points = typicalBubbleAndDew(blend);
    std::array<double, 2> variances{};
    for (std::size_t k = 0; k < pairs.size(); ++k) {
        const auto& [i, j, pair] = pairs[k];
        if (pair.basis != PairBasis::Estimated) {
            continue;
        }
        std::vector<ComponentPair> changedPairs = pairs;
        changedPairs[k].constants.gammaT += gammaStep;
        const Surface changed(refrigerant, std::make_shared<ReferenceModel>(refrigerant, changedPairs));
        // Where there is no such point to solve for, it is taken to move in step with the reducing temperature.
        const double inStep = 2 * x.at(i) * x.at(j) * gammaStep * 0.7 * blend.critical().temperature;
        for (std::size_t side = 0; side < points.size(); ++side) {
            const std::optional<double> shift = points.at(side) ? shiftUnder(changed, *points.at(side)) : std::nullopt;
            variances.at(side) += std::pow(shift.value_or(inStep) * pair.gammaTError / gammaStep, 2);
        }
    }
    return std::sqrt(std::max(variances[0], variances[1]));
}

Provenance withPairRemarks(const Fluid& blend, const std::vector<ComponentPair>& pairs) {
    Provenance result = blend.provenance();
    std::map<PairBasis, std::vector<std::string>> byBasis;
    for (const auto& [i, j, pair] : pairs) {
        const std::string names = blend.refrigerant().component(i).name + "/" + blend.refrigerant().component(j).name;
        byBasis[pair.basis].push_back(names);
        if (!pair.source.empty()) {
            result.sources.push_back(names + ": " + pair.source);
        }
    }
    for (const auto& [basis, list] : byBasis) {
        const Message names = Message::list(list);
        switch (basis) {
        case PairBasis::Published:
            break;
        case PairBasis::Fitted:
            result.notes.push_back(Message::tr("The mixing constants of %1 are Dewline's own fit to one source, and "
                                               "are only known to hold in its range.",
                                               names));
            break;
        case PairBasis::Disputed:
            result.warnings.push_back(Message::tr(
                "The published mixing constants of %1 are disputed, so boiling points may be several kelvin off.",
                names));
            break;
        case PairBasis::Estimated:
            result.warnings.push_back(estimateWarning(blend, names, likelyBoilingError(blend, pairs)));
            break;
        case PairBasis::Unknown:
            result.warnings.push_back(Message::tr("No mixing constants are known for %1, and none can be estimated. "
                                                  "The error is unknown, and can be tens of kelvin in boiling points.",
                                                  names));
            break;
        }
    }
    return result;
}

} // namespace dewline
