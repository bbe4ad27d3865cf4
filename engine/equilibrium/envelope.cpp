// Indexes the traced dew and bubble curves, so that any line's crossings are found by bisection over their nodes. It
// solves nothing new, but for the turning points, and for a blend's boiling point where that ends the range.
#include "engine/equilibrium/envelope.h"

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

/// In ln T, 2 mK. The range begins this far inside a curve's end, so that a state at the limit has a crossing.
constexpr double clearOfLastNode = 1e-5;
/// In ln T. The dense sheet is used to this far below its turn, where Newton's method still tells its two sides apart.
constexpr double clearOfFoldPeak = 1e-4;
/// A node must be this much higher than the critical point to stand for it; a pure fluid's differ by rounding only.
constexpr double distinctPeak = 1e-12;

double coldest(const Path& path) {
    double lowest = HUGE_VAL;
    for (const PathNode& node : path.nodes()) {
        lowest = std::min(lowest, node.at[Coordinate::LnTemperature]);
    }
    return std::exp(lowest + clearOfLastNode);
}

/// The warmest bubble point at 1 atm, if that is colder than `temperature`.
std::optional<double> boilingPointBelow(double temperature, const Path& bubble, TwoPhaseSystem& system) {
    const Fixed atmosphere{Coordinate::LnPressure, std::log(standardAtmosphere)};
    std::optional<Crossing> warmest;
    bubble.forEachCrossing(atmosphere, [&](const Crossing& crossing) { warmest = crossing; });
    const std::optional<Equilibrium> point = warmest ? bubble.exact(system, *warmest, atmosphere) : std::nullopt;
    const double boiling = point ? std::exp(point->at[Coordinate::LnTemperature]) : HUGE_VAL;
    return boiling < temperature ? std::optional(boiling) : std::nullopt;
}

std::optional<std::pair<std::size_t, std::size_t>> findBacktrack(const std::vector<PathNode>& nodes) {
    const auto temperature = [&](std::size_t i) { return nodes[i].at[Coordinate::LnTemperature]; };
    std::size_t first = nodes.size();
    std::size_t last = 0;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (!nodes[i].isStable) {
            first = std::min(first, i);
            last = i;
        }
    }
    if (last == 0) {
        return std::nullopt;
    }
    while (first > 0 && temperature(first - 1) > temperature(first)) {
        --first;
    }
    while (last + 1 < nodes.size() && temperature(last + 1) < temperature(last)) {
        ++last;
    }
    return std::pair(first, last);
}

} // namespace

void Edges::add(const Edge& edge) {
    if (_size == _edges.size()) {
        throw Error(Cause::NotConverged,
                    Message::tr("The phase boundary has too many loops here to tell the phases apart."));
    }
    _edges[_size++] = edge;
}

Envelope::Envelope(const Surface& surface, double coarseness) : Envelope(surface, traceBoundary(surface, coarseness)) {}

Envelope::Envelope(const Surface& surface, TracedBoundary boundary)
    : _dew(std::move(boundary.dew)), _bubble(std::move(boundary.bubble)), _tip(boundary.tip),
      _gotStuck(boundary.gotStuck) {
    TwoPhaseSystem system(surface);
    for (const Coordinate coordinate : allCoordinates) {
        if (coordinate != Coordinate::Quality) {
            _dew.index(system, coordinate);
            _bubble.index(system, coordinate);
        }
    }
    double wanted = surface.refrigerant().limits().lowestTemperature;
    if (surface.size() > 1) {
        wanted = boilingPointBelow(wanted, _bubble, system).value_or(wanted);
    }
    _lowestTemperature = std::max({wanted, coldest(_dew), coldest(_bubble)});
    _highestLnDensity = highest(Coordinate::LnDensity).at[Coordinate::LnDensity];
    findFold();
}

void Envelope::findFold() {
    _backtracks = {findBacktrack(_bubble.nodes()), findBacktrack(_dew.nodes())};
    Fold fold{HUGE_VAL, HUGE_VAL, {HUGE_VAL, -HUGE_VAL}};
    for (const bool isDew : {false, true}) {
        if (const auto& backtrack = _backtracks[isDew ? 1 : 0]) {
            const std::vector<PathNode>& nodes = (isDew ? _dew : _bubble).nodes();
            const double peak = nodes[backtrack->first].at[Coordinate::LnTemperature];
            fold.lnTemperature = std::min(fold.lnTemperature, peak - clearOfFoldPeak);
            fold.lnTemperatures = {
                std::min(fold.lnTemperatures.low, nodes[backtrack->second].at[Coordinate::LnTemperature]),
                std::max(fold.lnTemperatures.high, peak)};
        }
    }
    _dew.forEachCrossing({Coordinate::LnTemperature, fold.lnTemperature}, [&](const Crossing& crossing) {
        if (!_fold) {
            fold.lnPressure = crossing.at[Coordinate::LnPressure];
            _fold = fold;
        }
    });
}

bool Envelope::isOnSheet(const Edge& edge, Fixed line, FoldSheet sheet) const {
    const auto& backtrack = _backtracks[edge.isDew ? 1 : 0];
    if (!_fold || !backtrack) {
        return true;
    }
    const double pressure =
        line.coordinate == Coordinate::LnPressure ? line.value : edge.crossing.at[Coordinate::LnPressure];
    const bool wantsDense = line.coordinate == Coordinate::LnTemperature ? line.value <= _fold->lnTemperature
                                                                         : pressure <= _fold->lnPressure;
    return wantsDense && sheet == FoldSheet::ByLine ? edge.crossing.segment < backtrack->first
                                                    : edge.crossing.segment >= backtrack->second;
}

const Equilibrium& Envelope::highest(Coordinate coordinate) const {
    const Equilibrium* best = &critical();
    for (const Path* path : {&_dew, &_bubble}) {
        for (const PathNode& node : path->nodes()) {
            best = node.at[coordinate] > best->at[coordinate] + distinctPeak ? &node : best;
        }
    }
    return *best;
}

Edges Envelope::crossings(Fixed line, FoldSheet sheet) const {
    Edges result;
    for (const Path* path : {&_dew, &_bubble}) {
        path->forEachCrossing(line, [&](const Crossing& crossing) {
            const Edge edge{path, crossing, path == &_dew, crossing.rising == (path == &_dew)};
            if (isOnSheet(edge, line, sheet)) {
                result.add(edge);
            }
        });
    }
    return result;
}

Edges Envelope::edges(Fixed line, FoldSheet sheet) const {
    Edges all = crossings(line, sheet);
    if (all.size() == 2 && all[0].entering != all[1].entering) {
        if (all[1].entering) {
            std::iter_swap(all.begin(), all.begin() + 1);
        }
        return all;
    }
    const auto isThinner = [](const Edge& a, const Edge& b) {
        return a.crossing.at[Coordinate::LnDensity] < b.crossing.at[Coordinate::LnDensity];
    };
    for (Edge* next = all.begin(); next != all.end(); ++next) { // GCC 14 takes std::sort to overrun so small an array
        std::rotate(std::upper_bound(all.begin(), next, *next, isThinner), next, next + 1);
    }
    // Where the liquid would split, the dew curve makes a loop inside the two-phase region. Those are no edges.
    Edges outer;
    int depth = 0;
    for (const Edge& edge : all) {
        const bool wasInside = depth > 0;
        depth += edge.entering ? 1 : -1;
        if (wasInside != (depth > 0)) {
            outer.add(edge);
        }
    }
    return outer;
}

Unknowns Envelope::guess(double separation, double quality) const {
    const auto on = [separation](const Path& path) {
        Unknowns result = path.nodes().front().unknowns;
        path.forEachCrossing({Coordinate::Separation, separation}, [&](const Crossing& crossing) {
            result = path.unknownsAt(crossing.segment, crossing.fraction);
        });
        return result;
    };
    return blend(on(_bubble), on(_dew), quality);
}

} // namespace dewline
