#include "engine/curves/binary.h"

#include "engine/numerics/roots.h"
#include "engine/refrigerants/freezing.h"

#include <numbers>

namespace dewline {
namespace {

/// Too little to show in any property, and enough for a Refrigerant to keep the component.
constexpr double leastFraction = 1e-7;
/// In mole fraction. Bubble and dew pressure then agree to nine digits.
constexpr double azeotropeTolerance = 1e-7;

constexpr std::size_t compositionCount = 49;

/// The ends stay blends: a pure fluid has its own gas constant and range, and would not quite join the curve.
PerComponent innerFractions(double fraction) {
    const double inside = std::clamp(fraction, leastFraction, 1 - leastFraction);
    return {inside, 1 - inside};
}

class Binary {
public:
    Binary(const Refrigerant& binary, const ModelChoice& model, Input line)
        : _binary(binary), _model(model), _line(line) {}

    [[nodiscard]] BinaryPoint at(double fraction) const {
        BinaryPoint point{fraction, _binary.toMassFractions({fraction, 1 - fraction})[0]};
        try {
            const FluidPointer fluid =
                asFluid(prepareOnce(_binary.withFractions(innerFractions(fraction), Basis::Mole), _model));
            point.bubble = fluid->tryFlash(_line, givenQ(0));
            point.dew = fluid->tryFlash(_line, givenQ(1));
        } catch (const Error&) {
            point.hasEnvelope = false;
        }
        return point;
    }

    /// Adds compositions towards the place where a curve ends, at a critical point or at the end of the range.
    void approachEnd(BinaryPoint a, BinaryPoint b, std::optional<State> BinaryPoint::*curve,
                     std::vector<BinaryPoint>& points) const {
        for (int halving = 0; halving < 9 && (a.*curve).has_value() != (b.*curve).has_value(); ++halving) {
            points.push_back(at(0.5 * (a.moleFraction + b.moleFraction)));
            ((points.back().*curve).has_value() == (a.*curve).has_value() ? a : b) = points.back();
        }
    }

private:
    const Refrigerant& _binary;
    const ModelChoice& _model;
    Input _line;
};

/// Zero at an azeotrope, and not at the ends. NaN near a critical point, where the phases are alike for another reason.
double lnRelativeVolatility(const BinaryPoint& point) {
    if (!point.bubble || !point.bubble->split || point.bubble->split->separation < 0.05) {
        return NAN;
    }
    const Split& split = *point.bubble->split;
    return std::log(split.vapour[0] * split.liquid[1] / (split.liquid[0] * split.vapour[1]));
}

} // namespace

void requireBinary(const Refrigerant& refrigerant, Cause cause) {
    if (refrigerant.size() != 2) {
        throw Error(cause,
                    Message::tr("This needs a blend of exactly two components, which %1 is not.", refrigerant.name()));
    }
}

BinaryDiagram computeBinaryDiagram(const Refrigerant& binary, const ModelChoice& model, Input line, Work& work) {
    requireBinary(binary);
    const FluidPointer own = prepareFluid(binary, model);
    const Binary mixtures(binary, model, line);
    BinaryDiagram diagram{line, std::vector<BinaryPoint>(compositionCount), {}};
    std::vector<BinaryPoint>& points = diagram.points;
    work.forEach(compositionCount, [&](std::size_t i) { // closer together at the ends, where the curves bend most
        points[i] =
            mixtures.at(0.5 - 0.5 * std::cos(std::numbers::pi * static_cast<double>(i) / (compositionCount - 1)));
    });
    for (std::size_t i = 1; i < compositionCount; ++i) {
        work.check();
        mixtures.approachEnd(points[i - 1], points[i], &BinaryPoint::bubble, points);
        mixtures.approachEnd(points[i - 1], points[i], &BinaryPoint::dew, points);
        if (lnRelativeVolatility(points[i - 1]) * lnRelativeVolatility(points[i]) < 0) {
            const auto volatility = [&](double fraction) { return lnRelativeVolatility(mixtures.at(fraction)); };
            const Root root =
                solveBetween(volatility, {points[i - 1].moleFraction, points[i].moleFraction}, azeotropeTolerance);
            if (root.found()) {
                points.push_back(diagram.azeotropes.emplace_back(mixtures.at(root.x)));
            } else {
                diagram.warnings.push_back(
                    Message::tr("There is an azeotrope near a mole fraction of %1, which could not be located.",
                                Message::number(root.x, 2)));
            }
        }
    }
    if (std::none_of(points.begin(), points.end(),
                     [](const BinaryPoint& point) { return point.bubble || point.dew; })) {
        static_cast<void>(own->flash(line, givenQ(0))); // throws, with the range
    }
    const Refrigerant even = binary.withFractions({0.5, 0.5}, Basis::Mole);
    addOnce(diagram.warnings, (whyNot(even, model) ? own : prepare(even, model))->provenance().warnings);
    if (!std::ranges::all_of(points, &BinaryPoint::hasEnvelope)) {
        diagram.warnings.push_back(
            Message::tr("The curves have gaps at compositions whose phase envelope could not be traced."));
    }
    const auto mayFreeze = [&](const BinaryPoint& point) {
        const Refrigerant mixture = binary.withFractions(innerFractions(point.moleFraction), Basis::Mole);
        return point.bubble && mayHoldSolid(mixture, point.bubble->temperature);
    };
    if (std::ranges::any_of(points, mayFreeze)) {
        diagram.warnings.push_back(
            Message::tr("At some of these compositions a solid may form; solids are not modelled."));
    }
    std::sort(points.begin(), points.end(),
              [](const auto& a, const auto& b) { return a.moleFraction < b.moleFraction; });
    return diagram;
}

} // namespace dewline
