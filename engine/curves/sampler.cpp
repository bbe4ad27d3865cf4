// Adaptive bisection: a chord is halved while its middle lies visibly off it, or it is long, or it crosses a corner. A
// smooth curve's bend falls fourfold with each halving, so few states are spent where the line is straight.
#include "engine/curves/sampler.h"

#include <limits>

namespace dewline {
namespace {

// As fractions of the view. The bend is that of a chord before it is halved, so a quarter of it remains.
constexpr double allowedBend = 8e-4;
constexpr double longestChord = 0.15;
constexpr double shortestChord = 1e-3;
/// A few pixels. Whatever the curve does between two states so close, the chord does not misplace it visibly.
constexpr double longestUncheckedChord = 4e-3;
constexpr int deepest = 24;

double distance(Position a, Position b) {
    return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

bool isFarFromView(Position a, Position b) {
    const double reach = 0.5 * distance(a, b) + 0.01;
    return std::max(a.x, b.x) < -reach || std::min(a.x, b.x) > 1 + reach || std::max(a.y, b.y) < -reach ||
           std::min(a.y, b.y) > 1 + reach;
}

double distanceFromChord(Position point, Position a, Position b) {
    const double dx = b.x - a.x;
    const double dy = b.y - a.y;
    const double along = std::clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) /
                                        (dx * dx + dy * dy + std::numeric_limits<double>::min()),
                                    0.0, 1.0);
    return distance(point, {a.x + along * dx, a.y + along * dy});
}

/// Between a wet state and one outside the dome there is a corner.
bool crossesDome(const State& a, const State& b) {
    return (a.phase == Phase::TwoPhase && !b.quality) || (b.phase == Phase::TwoPhase && !a.quality);
}

} // namespace

void Sampler::refine(const State& from, const State& to, const Midpoint& midpoint, int depth,
                     std::vector<Curve>& pieces) const {
    const Position a = _frame.positionOf(from);
    const Position b = _frame.positionOf(to);
    const double chord = distance(a, b);
    const bool needsMiddle = depth < deepest && chord > shortestChord && !isFarFromView(a, b);
    const std::optional<State> middle = needsMiddle ? midpoint(from, to) : std::nullopt;
    if (middle) {
        const Position m = _frame.positionOf(*middle);
        const bool isLopsided =
            std::max(distance(a, m), distance(m, b)) > std::max(0.8 * chord, 0.01); // then the bend tells little
        const bool changesKind = crossesDome(from, to) || _fluid.isExtrapolated(from) != _fluid.isExtrapolated(to);
        if (chord > longestChord || isLopsided || changesKind || distanceFromChord(m, a, b) > allowedBend) {
            refine(from, *middle, midpoint, depth + 1, pieces);
            refine(*middle, to, midpoint, depth + 1, pieces);
            return;
        }
        pieces.back().emplace_back(*middle, _fluid.isExtrapolated(*middle));
    } else if (needsMiddle && chord > longestUncheckedChord) {
        pieces.emplace_back();
    }
    pieces.back().emplace_back(to, _fluid.isExtrapolated(to));
}

std::vector<Curve> Sampler::through(const std::vector<State>& seeds, const Midpoint& midpoint) const {
    std::vector<Curve> pieces;
    if (!seeds.empty()) {
        pieces.push_back({{seeds.front(), _fluid.isExtrapolated(seeds.front())}});
    }
    for (std::size_t i = 1; i < seeds.size(); ++i) {
        refine(seeds[i - 1], seeds[i], midpoint, 0, pieces);
    }
    return pieces;
}

} // namespace dewline
