// Traces a phase envelope, in the manner of Michelsen (Fluid Phase Equilib. 4, 1980, 1). From one dew point the curve
// is continued down to the cold end and up towards the critical point, where the equations are singular. That is
// stepped over, to the point of equal and opposite Separation. There the phases have swapped their names, and the same
// curve goes on as the bubble curve.
#include "engine/equilibrium/envelope_tracer.h"

#include "engine/equilibrium/dew_start.h"

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

/// Of each step's prediction. Interpolation is then good to 1e-6, from which Newton's method needs two steps.
constexpr double envelopeTolerance = 2e-5;
/// In ln T. A curve is followed this far below the range, so that a state at the limit has a crossing.
constexpr double pastLowestTemperature = 1e-5;
/// In Pa. A curve that climbs this high is a boundary between two liquids.
constexpr double highestEnvelopePressure = 1e8;
/// An unstable phase above this Separation means that the liquid has ended. Below it, it may be a fold.
constexpr double farFromFold = 1.5;

/// The bubble curve is followed to this part of 1 atm, so that the boiling point lies well inside it.
constexpr double belowAtmosphere = 0.99;
/// No boiling point is sought below this part of the lowest temperature. CO2's lies at 0.85 of its triple point.
constexpr double deepestExtension = 0.5;
constexpr Fixed onDew{Coordinate::Quality, 1};
constexpr Fixed onBubble{Coordinate::Quality, 0};

class Tracer {
public:
    Tracer(const Surface& surface, double coarseness)
        : _surface(surface), _system(surface), _limits(surface.refrigerant().limits()), _coarseness(coarseness) {}

    std::optional<TracedBoundary> traceFrom(const Equilibrium& start) {
        const std::optional<PathNode> first = _system.node(start.unknowns, Coordinate::Quality, Unknowns{-1});
        if (!first) {
            return std::nullopt;
        }
        Path dew(_system.size(), onDew, *first, _coarseness);
        extendToCold(dew);
        const std::size_t coldNodes = dew.nodes().size();
        const Path::End warmEnd = dew.extend(_system, envelopeTolerance, [&](const PathNode& node) {
            return (dew.nodes().size() > coldNodes &&
                    (isTooCold(node) || node.at[Coordinate::LnPressure] > std::log(highestEnvelopePressure))) ||
                   node.at[Coordinate::Separation] < 1.5 * tipSeparation;
        });
        const PathNode near = dew.nodes().back();
        // Rounding can hold a path up just short of the tip, which is then made wider.
        const double widestTip = (warmEnd == Path::End::Stuck ? 10 : 1.5) * tipSeparation;
        const std::optional<PathNode> far =
            near.at[Coordinate::Separation] < widestTip ? mirrorImage(near) : std::nullopt;
        if (!far) {
            return std::nullopt;
        }
        const CriticalTip tip(_system, near, *far);
        PathNode critical = interpolate(near, *far, 0.5, _system.size());
        static_cast<Equilibrium&>(critical) = tip.at(0, 1);

        Path bubble(_system.size(), onBubble, asBubble(*far), _coarseness);
        extendToCold(bubble);
        if (_surface.size() > 1) {
            extendToBoilingPoint(dew, bubble);
        }
        dew.endAtCriticalPoint(critical);
        bubble.endAtCriticalPoint(reversed(asBubble(critical)));
        return TracedBoundary{std::move(dew), std::move(bubble), tip, _gotStuck};
    }

private:
    [[nodiscard]] bool isTooCold(const PathNode& node) const {
        return node.at[Coordinate::LnTemperature] < std::log(_limits.lowestTemperature) - pastLowestTemperature;
    }

    /// The equation has run out of liquid, or the curve has become a boundary between two liquids.
    [[nodiscard]] bool isAstray(const PathNode& node) const {
        const double separation = node.at[Coordinate::Separation];
        return (!node.isStable && separation > farFromFold) || separation < 0.4 * tipSeparation ||
               node.at[Coordinate::LnPressure] >
                   std::log(std::min(highestEnvelopePressure, Limits::extrapolation * _limits.highestPressure));
    }

    /// Leaves the path pointing from its cold end to where it began.
    void extendToCold(Path& path) {
        const auto ends = [this](const PathNode& node) { return isTooCold(node) || isAstray(node); };
        _gotStuck |= path.extend(_system, envelopeTolerance, ends) == Path::End::Stuck;
        if (path.nodes().size() > 2 && isAstray(path.nodes().back())) {
            path.dropLast();
        }
        path.reverse();
    }

    /// A blend that boils at 1 atm below its lowest temperature, as one rich in CO2 does, is followed down to there.
    void extendToBoilingPoint(Path& dew, Path& bubble) {
        const auto boilsInVacuum = [](const PathNode& node) {
            return node.at[Coordinate::LnPressure] < std::log(belowAtmosphere * standardAtmosphere);
        };
        if (std::ranges::none_of(bubble.nodes(), boilsInVacuum)) {
            const double lnColdest = std::log(deepestExtension * _limits.lowestTemperature);
            Path longer = bubble;
            longer.reverse();
            const Path::End end = longer.extend(_system, envelopeTolerance, [&](const PathNode& node) {
                return boilsInVacuum(node) || isAstray(node) || node.at[Coordinate::LnTemperature] < lnColdest;
            });
            if (end == Path::End::Stuck || !boilsInVacuum(longer.nodes().back()) || isAstray(longer.nodes().back())) {
                return; // a dissolved gas keeps the pressure up
            }
            longer.reverse();
            bubble = std::move(longer);
        }
        const auto warmest = std::find_if(bubble.nodes().rbegin(), bubble.nodes().rend(), boilsInVacuum);
        if (const double reached = std::exp(warmest->at[Coordinate::LnTemperature]);
            reached < _limits.lowestTemperature) {
            _limits.lowestTemperature = reached;
            dew.reverse();
            extendToCold(dew);
        }
    }

    /// The node as far beyond the critical point as `near` is before it. There the dew curve's "vapour" is the liquid.
    std::optional<PathNode> mirrorImage(const PathNode& near) {
        const double separation = near.at[Coordinate::Separation];
        Unknowns guess = near.unknowns;
        for (std::size_t i = 0; i < _system.size(); ++i) {
            guess[i] -= 2 * separation / near.slope[Coordinate::Separation] * near.tangent[i];
        }
        if (_surface.size() == 1) {
            guess = swapped(near.unknowns);
            guess[vapourFractionSlot] = 1;
        }
        const std::optional<Equilibrium> solution = _system.solve(guess, onDew, {Coordinate::Separation, -separation});
        return solution ? _system.node(solution->unknowns, Coordinate::Quality, near.tangent) : std::nullopt;
    }

    [[nodiscard]] Unknowns swapped(Unknowns unknowns) const {
        double* liquid = &unknowns[firstLiquidSlot];
        std::swap_ranges(liquid, liquid + _surface.size(), liquid + _surface.size());
        unknowns[vapourFractionSlot] = 0;
        return unknowns;
    }

    [[nodiscard]] PathNode asBubble(PathNode node) const {
        node.unknowns = swapped(node.unknowns);
        node.tangent = swapped(node.tangent);
        node.at[Coordinate::Quality] = 0;
        node.at[Coordinate::Separation] *= -1;
        node.slope[Coordinate::Separation] *= -1;
        return node;
    }

    const Surface& _surface;
    TwoPhaseSystem _system;
    Limits _limits;
    double _coarseness;
    bool _gotStuck = false;
};

} // namespace

std::optional<TracedBoundary> tryTraceBoundary(const Surface& surface, double coarseness) {
    const double lowest = surface.refrigerant().limits().lowestTemperature;
    // Of the critical temperature: the usual start first, then others in case that falls where the liquid would split.
    for (const double reduced : {0.7, 0.8, 0.62, 0.9, 0.97}) {
        const std::optional<Equilibrium> start =
            findDewPoint(surface, std::max(reduced * surface.temperatureScale(), lowest));
        if (auto boundary = start ? Tracer(surface, coarseness).traceFrom(*start) : std::nullopt) {
            return boundary;
        }
    }
    return std::nullopt;
}

TracedBoundary traceBoundary(const Surface& surface, double coarseness) {
    if (std::optional<TracedBoundary> boundary = tryTraceBoundary(surface, coarseness)) {
        return std::move(*boundary);
    }
    const std::string& name = surface.refrigerant().name();
    throw Error(Cause::NotCovered,
                surface.size() == 1
                    ? Message::tr("This model finds no saturation curve for %1; check its constants.", name)
                    : Message::tr("By this equation the dew and bubble curves of %1 do not meet in a critical point. "
                                  "Its liquid may split in two, and a second liquid phase is not modelled.",
                                  name));
}

} // namespace dewline
