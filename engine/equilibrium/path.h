#pragma once

#include "engine/equilibrium/two_phase_system.h"

#include <functional>

namespace dewline {

/// Where a Path takes a value, by interpolation.
struct Crossing {
    std::size_t segment = 0;
    double fraction = 0;
    bool rising = false; ///< The coordinate, along the path.
    Coordinates at{};
};

/// A smooth curve of two-phase states along which one coordinate is fixed. It gives close starts.
class Path {
public:
    enum class End { Stopped, Stuck };
    using Stop = std::function<bool(const PathNode&)>;

    /// With a `coarseness` above 1 it is traced to that many times the tolerance, and trusted as much less.
    Path(std::size_t size, Fixed fixed, const PathNode& start, double coarseness = 1);

    /// Continues from the last node until `stop`, with steps whose prediction is off by about `tolerance`.
    /// It is stuck if the steps shrink to nothing before that; the nodes so far stay.
    [[nodiscard]] End extend(TwoPhaseSystem& system, double tolerance, const Stop& stop);
    /// The last step then lies in the CriticalTip, where interpolation is more exact than solving.
    void endAtCriticalPoint(const PathNode& node);
    void dropLast() { _nodes.pop_back(); }
    void reverse();
    /// Puts a node wherever the coordinate turns, so that crossings of it can be looked for.
    void index(TwoPhaseSystem& system, Coordinate coordinate);

    [[nodiscard]] const std::vector<PathNode>& nodes() const { return _nodes; }

    /// Calls `found` for each crossing of an indexed coordinate. A peak is not crossed; a trough is, twice.
    template <typename Found>
    void forEachCrossing(Fixed target, const Found& found) const {
        const std::vector<std::size_t>& turns = _turns[target.coordinate];
        const std::vector<double>& values = _values[target.coordinate];
        for (std::size_t run = 0; run + 1 < turns.size(); ++run) {
            if ((values[turns[run]] > target.value) != (values[turns[run + 1]] > target.value)) {
                found(locate(target, turns[run], turns[run + 1]));
            }
        }
    }

    [[nodiscard]] Unknowns unknownsAt(std::size_t segment, double fraction) const;
    /// How far `other` may be off at a crossing of `crossed`.
    [[nodiscard]] double uncertainty(const Crossing& crossing, Coordinate crossed, Coordinate other) const;
    /// The crossing as a solution of the equations.
    [[nodiscard]] std::optional<Equilibrium> exact(TwoPhaseSystem& system, const Crossing& crossing,
                                                   Fixed target) const;

private:
    [[nodiscard]] Crossing locate(Fixed target, std::size_t first, std::size_t last) const;
    [[nodiscard]] double length(std::size_t segment) const;
    [[nodiscard]] std::optional<PathNode> advance(TwoPhaseSystem& system, double step, double& error) const;

    std::size_t _size;
    Fixed _fixed;
    double _coarseness;
    double _tipRadius = 0;
    std::vector<PathNode> _nodes;
    PerCoordinate<std::vector<std::size_t>> _turns;
    /// Of the nodes and segments, side by side, so that a search reads little memory.
    PerCoordinate<std::vector<double>> _values;
    std::vector<double> _lengths;
    std::vector<Coordinate> _indexed;
};

/// The point of the smooth curve from `a` to `b` at `fraction`.
PathNode interpolate(const PathNode& a, const PathNode& b, double fraction, std::size_t size);
/// a + fraction (b − a)
Unknowns blend(const Unknowns& a, const Unknowns& b, double fraction);
Unknowns difference(const Unknowns& a, const Unknowns& b);
PathNode reversed(PathNode node);

} // namespace dewline
