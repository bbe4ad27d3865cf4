// Pseudo-arclength continuation (Allgower and Georg, Numerical Continuation Methods, 1990) of the two-phase system
// with one specification left free. Each step extrapolates the last segment's cubic, and corrects at right angles to
// the tangent, so the curve may turn in any variable. The step's length follows from the size of that correction,
// which goes as its fourth power.
//
// Every node keeps its tangent. Between nodes the curve is Hermite's cubic, which is some twenty times closer than the
// extrapolation that the tolerance bounds.
#include "engine/equilibrium/path.h"

#include "engine/numerics/hermite.h"
#include "engine/numerics/roots.h"

#include <limits>

namespace dewline {
namespace {

/// Of the unit tangent in one step, about 20°. A sharper turn may be a jump to another branch.
constexpr double sharpestTurn = 0.35;
/// A whole envelope takes under 300, refused steps included.
constexpr int mostPathSteps = 3000;
/// A path that cannot take a step this long is stuck: its tangents are then all rounding.
constexpr double shortestPathStep = 1e-7;
/// In ln T for one step, which bounds how far a cold end is overshot.
constexpr double longestPathWarming = 0.02;
/// Of a segment. A turn this near a node is left to that node.
constexpr double turnMargin = 0.002;
/// Of a segment. The cubic itself is less sure of a turn than this.
constexpr double turnTolerance = 1e-9;
/// Of a segment. That is a tenth of the cubic's own error.
constexpr double crossingTolerance = 1e-7;
/// A solution this near its interpolated start, a hundred times the usual distance, is the one that was meant.
constexpr double staysByGuess = 1e-4;
/// Of a segment, where the crossing is the answer and no longer a start.
constexpr double exactCrossingTolerance = 1e-11;

double distance(const Unknowns& a, const Unknowns& b, std::size_t size) {
    double squares = 0;
    for (std::size_t i = 0; i < size; ++i) {
        squares += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return std::sqrt(squares);
}

/// From 0 to 1, given its values and slopes at those two.
double zeroOfRisingCubic(double start, double startSlope, double end, double endSlope) {
    const double rise = end - start;
    const double cubic = startSlope + endSlope - 2 * rise;
    const double square = rise - startSlope - cubic;
    const auto offset = [&](double t) {
        return ValueAndSlope{start + t * (startSlope + t * (square + t * cubic)),
                             startSlope + t * (2 * square + 3 * t * cubic)};
    };
    // Most segments are nearly straight, and two plain Newton steps are enough.
    const double linear = -start / rise;
    const ValueAndSlope first = offset(linear);
    const double closer = linear - first.value / first.slope;
    const ValueAndSlope second = offset(closer);
    const double step = second.value / second.slope;
    const bool isLeftClose = step * step * (std::abs(square) + 3 * std::abs(cubic)) < crossingTolerance * second.slope;
    return isLeftClose && closer >= step && closer - step <= 1
               ? closer - step
               : solveRising(offset, linear, {0, 1}, 1, crossingTolerance).x;
}

} // namespace

Unknowns blend(const Unknowns& a, const Unknowns& b, double fraction) {
    Unknowns result;
    for (std::size_t i = 0; i < a.size(); ++i) {
        result[i] = a[i] + fraction * (b[i] - a[i]);
    }
    return result;
}

Unknowns difference(const Unknowns& a, const Unknowns& b) {
    Unknowns result;
    std::transform(a.begin(), a.end(), b.begin(), result.begin(), std::minus());
    return result;
}

PathNode reversed(PathNode node) {
    node.tangent = difference({}, node.tangent);
    for (double& slope : node.slope.values) {
        slope = -slope;
    }
    return node;
}

PathNode interpolate(const PathNode& a, const PathNode& b, double fraction, std::size_t size) {
    const HermiteBasis basis(fraction, distance(a.unknowns, b.unknowns, size));
    PathNode result;
    for (std::size_t i = 0; i < size; ++i) {
        result.unknowns[i] = basis.value(a.unknowns[i], a.tangent[i], b.unknowns[i], b.tangent[i]);
        result.tangent[i] = basis.slope(a.unknowns[i], a.tangent[i], b.unknowns[i], b.tangent[i]);
    }
    for (const Coordinate c : allCoordinates) {
        result.at[c] = basis.value(a.at[c], a.slope[c], b.at[c], b.slope[c]);
        result.slope[c] = basis.slope(a.at[c], a.slope[c], b.at[c], b.slope[c]);
    }
    return result;
}

Path::Path(std::size_t size, Fixed fixed, const PathNode& start, double coarseness)
    : _size(size), _fixed(fixed), _coarseness(coarseness), _nodes{start} {}

double Path::length(std::size_t segment) const {
    return distance(_nodes[segment].unknowns, _nodes[segment + 1].unknowns, _size);
}

Unknowns Path::unknownsAt(std::size_t segment, double fraction) const {
    const PathNode& a = _nodes[segment];
    const PathNode& b = _nodes[segment + 1];
    const HermiteBasis basis(fraction, length(segment));
    Unknowns result{};
    for (std::size_t i = 0; i < _size; ++i) {
        result[i] = basis.value(a.unknowns[i], a.tangent[i], b.unknowns[i], b.tangent[i]);
    }
    return result;
}

std::optional<PathNode> Path::advance(TwoPhaseSystem& system, double step, double& error) const {
    const PathNode& last = _nodes.back();
    Unknowns guess = last.unknowns;
    if (_nodes.size() > 1) {
        guess = unknownsAt(_nodes.size() - 2, 1 + step / length(_nodes.size() - 2));
    } else {
        for (std::size_t i = 0; i < _size; ++i) {
            guess[i] += step * last.tangent[i];
        }
    }
    const std::optional<Equilibrium> solution = system.solveAcross(guess, _fixed, last.tangent);
    if (!solution) {
        return std::nullopt;
    }
    error = distance(solution->unknowns, guess, _size);
    std::optional<PathNode> node = system.node(solution->unknowns, _fixed.coordinate, last.tangent);
    const bool keptItsCourse = node && distance(node->tangent, last.tangent, _size) < sharpestTurn;
    return keptItsCourse ? node : std::nullopt;
}

Path::End Path::extend(TwoPhaseSystem& system, double tolerance, const Stop& stop) {
    tolerance *= _coarseness;
    const double stride = std::sqrt(std::sqrt(_coarseness));
    double step = _nodes.size() > 1 ? length(_nodes.size() - 2) : std::sqrt(tolerance);
    for (int attempt = 0; attempt < mostPathSteps && step > shortestPathStep; ++attempt) {
        const PathNode& last = _nodes.back();
        if (stop(last)) {
            return End::Stopped;
        }
        // The critical point is approached, never stepped over; nor is a cold end overshot by much.
        const double closing = -last.slope[Coordinate::Separation] / last.at[Coordinate::Separation];
        step = std::min({step, 1 / std::max(1 / stride, std::max(3 / stride, 1.5) * closing),
                         stride * longestPathWarming / std::abs(last.slope[Coordinate::LnTemperature])});
        double error = 0;
        const std::optional<PathNode> next = advance(system, step, error);
        if (!next || error > 10 * tolerance) {
            step *= 0.4;
            continue;
        }
        _nodes.push_back(*next);
        step *= std::clamp(std::sqrt(std::sqrt(tolerance / (error + std::numeric_limits<double>::min()))), 0.5,
                           std::max(2.0, stride));
    }
    return End::Stuck;
}

void Path::endAtCriticalPoint(const PathNode& node) {
    _tipRadius = _nodes.back().at[Coordinate::Separation];
    _nodes.push_back(node);
}

void Path::reverse() {
    std::reverse(_nodes.begin(), _nodes.end());
    std::transform(_nodes.begin(), _nodes.end(), _nodes.begin(), reversed);
}

void Path::index(TwoPhaseSystem& system, Coordinate coordinate) {
    for (std::size_t i = 0; i + 1 < _nodes.size(); ++i) {
        const PathNode& a = _nodes[i];
        const PathNode& b = _nodes[i + 1];
        const auto slope = [&, span = length(i)](double t) {
            return HermiteBasis(t, span).slope(a.at[coordinate], a.slope[coordinate], b.at[coordinate],
                                               b.slope[coordinate]);
        };
        const Root turn = solveBetween(slope, {turnMargin, 1 - turnMargin}, turnTolerance);
        if (!turn.found()) {
            continue;
        }
        std::optional<PathNode> node = interpolate(a, b, turn.x, _size);
        if (node->at[Coordinate::Separation] > _tipRadius) {
            const std::optional<Equilibrium> solution = system.solveAcross(node->unknowns, _fixed, node->tangent);
            node = solution ? system.node(solution->unknowns, _fixed.coordinate, node->tangent) : std::nullopt;
        }
        if (node) {
            _nodes.insert(_nodes.begin() + static_cast<std::ptrdiff_t>(++i), *node);
        }
    }
    _indexed.push_back(coordinate);
    for (const Coordinate each : _indexed) { // the new nodes have moved the earlier indices
        std::vector<std::size_t>& turns = _turns[each] = {0};
        for (std::size_t i = 1; i + 1 < _nodes.size(); ++i) {
            if ((_nodes[i].at[each] > _nodes[i - 1].at[each]) != (_nodes[i + 1].at[each] > _nodes[i].at[each])) {
                turns.push_back(i);
            }
        }
        turns.push_back(_nodes.size() - 1);
        _values[each].resize(_nodes.size());
        std::ranges::transform(_nodes, _values[each].begin(), [=](const PathNode& node) { return node.at[each]; });
    }
    if (_lengths.size() + 1 != _nodes.size() || _indexed.size() == 1) {
        _lengths.resize(_nodes.size() - 1);
        for (std::size_t i = 0; i < _lengths.size(); ++i) {
            _lengths[i] = length(i);
        }
    }
}

Crossing Path::locate(Fixed target, std::size_t first, std::size_t last) const {
    const Coordinate c = target.coordinate;
    const std::vector<double>& values = _values[c];
    const bool rising = values[last] > target.value;
    const double sign = rising ? 1 : -1;
    first = lastBefore(values, first, last, [&](double value) { return (value > target.value) != rising; });
    const PathNode& a = _nodes[first];
    const PathNode& b = _nodes[first + 1];
    const double span = _lengths[first];
    Crossing crossing{first,
                      zeroOfRisingCubic(sign * (a.at[c] - target.value), sign * span * a.slope[c],
                                        sign * (b.at[c] - target.value), sign * span * b.slope[c]),
                      rising};
    const HermiteBasis basis(crossing.fraction, span);
    for (const Coordinate each : allCoordinates) {
        crossing.at[each] = basis.value(a.at[each], a.slope[each], b.at[each], b.slope[each]);
    }
    return crossing;
}

double Path::uncertainty(const Crossing& crossing, Coordinate crossed, Coordinate other) const {
    constexpr double interpolationError = 5e-5; // some fifty times what it usually is
    const auto ratio = [&](const PathNode& node) { return std::abs(node.slope[other] / node.slope[crossed]); };
    const double leverage = ratio(_nodes[crossing.segment]) + ratio(_nodes[crossing.segment + 1]);
    return std::isnan(leverage) ? HUGE_VAL : _coarseness * interpolationError * (2 + leverage);
}

std::optional<Equilibrium> Path::exact(TwoPhaseSystem& system, const Crossing& crossing, Fixed target) const {
    const Unknowns guess = unknownsAt(crossing.segment, crossing.fraction);
    if (crossing.at[Coordinate::Separation] < _tipRadius) {
        return Equilibrium{guess, crossing.at};
    }
    std::optional<Equilibrium> solution = system.solve(guess, _fixed, target);
    if (solution && distance(solution->unknowns, guess, _size) < _coarseness * staysByGuess) {
        return solution;
    }
    // Near a turn of the coordinate, Newton's method may have gone to the twin solution.
    const Unknowns chord = difference(_nodes[crossing.segment + 1].unknowns, _nodes[crossing.segment].unknowns);
    const auto offset = [&](double fraction) {
        solution = system.solveAcross(unknownsAt(crossing.segment, fraction), _fixed, chord);
        return solution ? solution->at[target.coordinate] - target.value : NAN;
    };
    // Without a change of sign the line only touches the path, and the nearest point serves; the flash checks it.
    const Root root = solveBetween(offset, {0, 1}, exactCrossingTolerance);
    if (root.outcome == Root::Outcome::NotConverged) {
        return std::nullopt;
    }
    return std::isnan(offset(root.found() ? root.x : crossing.fraction)) ? std::nullopt : solution;
}

} // namespace dewline
