// A flash along an isotherm or isobar. The envelope gives the edges where the line meets the phase boundary, and the
// target changes one way along the line, so comparing it with the edges tells the stretch that holds the state. An
// edge is solved exactly only where the target is too near for its interpolation to decide.
//
// In a one-phase stretch, single_phase.cpp goes on. In a two-phase one, Newton's method starts from the lever rule
// between the edges. Where that fails, or several states may fit, the whole stretch is followed by continuation.
#include "engine/equilibrium/line_flash.h"

#include "engine/equilibrium/isotherm_enthalpy.h"
#include "engine/equilibrium/single_phase.h"

namespace dewline {
namespace {

using C = Coordinate;

/// In ln p. Within this of saturation, rounding T or p to four digits could change the phase, and a warning says so.
constexpr double nearSaturation = 5e-4;
/// In ln p. Within this, T and p are taken for a saturated state that was printed with seven digits or more.
constexpr double onSaturation = 1e-7;
/// In ln p. Within this of a blend's bubble or dew point, the state is that point: ten times what Newton's method
/// leaves.
constexpr double pressureOnEdge = 1e-10;
/// In ln p. Interpolated edges that are closer than this may be one azeotrope, which their exact solutions then settle.
constexpr double mayBeAzeotrope = 1e-4;
/// In ln p. Exact edges this close leave T and p no digits to fix the quality with.
constexpr double azeotropeGlide = 1e-9;
/// In ln T, 30 µK. A saturated state this far above the critical point is that point, as it was printed.
constexpr double atCriticalTemperature = 1e-7;
/// The same in ln p, which rises some seven times as fast.
constexpr double atCriticalPressure = 1e-6;
/// A vapour fraction this far outside 0 to 1 is the boundary's rounding, far from the critical point.
constexpr double vapourFractionNoise = 1e-7;
/// Two solutions whose Separation differs by less are one state that was found twice.
constexpr double distinctSeparation = 1e-4;
/// An edge whose Separation is below this, and below this part of the other's, is so near the critical point that
/// several states may share one quality.
constexpr double mayBeRetrograde = 0.3;
/// In ln p or ln T. A solution may lie this far outside the interpolated edges, which is twice their worst error.
constexpr double edgeInterpolation = 1e-4;
/// Of the continuation across a stretch. Its nodes only start Newton's method once, so it may be coarser than the
/// envelope's.
constexpr double stretchTolerance = 1e-4;
/// In ln T. A stretch is followed this far below the range, so that a state at the limit lies inside it.
constexpr double pastColdEnd = 1e-3;
/// A stretch is not started from an edge below this Separation if its other edge is wider: tangents are noisy there.
constexpr double poorStart = 0.1;

bool isReal(const Equilibrium& point) {
    const double separation = point.at[C::Separation];
    return std::abs(point.unknowns[vapourFractionSlot] - 0.5) <
           0.5 + vapourFractionNoise + resolution(separation) / separation;
}

class LineFlash {
public:
    LineFlash(const Prepared& fluid, Fixed line, Fixed target, FoldSheet sheet)
        : _fluid(fluid), _system(fluid.surface), _line(line), _target(target),
          _edges(fluid.envelope.edges(line, sheet)), _isIsotherm(line.coordinate == C::LnTemperature),
          _free(_isIsotherm ? C::LnPressure : C::LnTemperature) {}

    Solution solve() {
        if (_target.coordinate == C::Quality) {
            return byQuality();
        }
        // An interpolated edge can be off by more than its estimate where the model has a kink, as Schmidt and
        // Wenzel's has at each component's critical temperature. The wrong side of it then has no solution.
        const Solution solution = byProperty(false);
        return solution.miss() != nullptr && *solution.miss() == Miss::NotConverged ? byProperty(true) : solution;
    }

private:
    /// How far the target lies past a point, towards the dense end of the line.
    [[nodiscard]] double beyond(const Coordinates& point) const {
        const C c = _target.coordinate;
        return (c == C::LnDensity || c == C::LnPressure ? 1 : -1) * (_target.value - point[c]);
    }

    /// Replaces an interpolated edge by the exact one. Gives the answer if that settles it.
    std::optional<Solution> settleAtEdge(std::size_t index, Edge& edge) {
        const std::optional<Equilibrium> boundary = exact(index);
        if (!boundary) {
            return Solution{Miss::NotConverged};
        }
        edge.crossing.at = boundary->at;
        const double distance = std::abs(beyond(boundary->at));
        const bool isByPressure = _target.coordinate == C::LnPressure;
        if (isByPressure && distance < onSaturation && isOneSaturationPressure(*boundary, index)) {
            return Solution{Miss::OnSaturation};
        }
        // On an isotherm a liquid's pressure magnifies any allowance, so there it is a tenth.
        const double onEdge =
            isByPressure ? pressureOnEdge : (_isIsotherm ? 0.1 : 1) * resolution(boundary->at[C::Separation]);
        return distance < onEdge ? std::optional(Solution{*boundary}) : std::nullopt;
    }

    Solution byProperty(bool solvesEveryEdge) {
        const C c = _target.coordinate;
        Caution caution = Caution::None;
        std::size_t passed = 0;
        for (Edge& edge : _edges) {
            const double distance = std::abs(beyond(edge.crossing.at));
            if (c == C::LnPressure && distance < nearSaturation && hasNoGlide(nearSaturation)) {
                caution = Caution::NearSaturation;
            }
            const bool isInDoubt =
                solvesEveryEdge || distance < edge.path->uncertainty(edge.crossing, _line.coordinate, c);
            if (const std::optional<Solution> settled = isInDoubt ? settleAtEdge(passed, edge) : std::nullopt) {
                return *settled;
            }
            if (beyond(edge.crossing.at) < 0) {
                break;
            }
            ++passed;
        }
        if (passed % 2 == 1) {
            return inside(passed - 1);
        }
        const Stretch stretch{passed > 0 ? &_edges[passed - 1].crossing.at : nullptr,
                              passed < _edges.size() ? &_edges[passed].crossing.at : nullptr};
        if (_isIsotherm && c == C::Enthalpy) {
            return solveOnFallingEnthalpy(_fluid, _line.value, _target.value, stretch);
        }
        Solution solution = (_isIsotherm ? solveOnIsotherm : solveOnIsobar)(_fluid, _line.value, _target, stretch);
        solution.caution = caution;
        return solution;
    }

    Solution byQuality() {
        if (_edges.size() == 0) {
            const Equilibrium& critical = _fluid.envelope.critical();
            if (std::abs(_line.value - critical.at[_line.coordinate]) <
                (_isIsotherm ? atCriticalTemperature : atCriticalPressure)) {
                return {critical};
            }
            return {_line.value > critical.at[_line.coordinate] ? Miss::NoSaturation : Miss::TooCold};
        }
        if (_target.value > 0 && _target.value < 1) {
            return inside(0);
        }
        Solution lowest{_edges.size() == 1 && !_isIsotherm ? Miss::TooCold : Miss::NoSuchQuality};
        for (std::size_t i = 0; i < _edges.size(); ++i) {
            if (_edges[i].isDew == (_target.value == 1)) {
                const std::optional<Equilibrium> boundary = exact(i);
                if (!boundary) {
                    return {Miss::NotConverged};
                }
                keepLowest(lowest, *boundary);
            }
        }
        return lowest;
    }

    std::optional<Equilibrium> exact(std::size_t edge) {
        return _edges[edge].path->exact(_system, _edges[edge].crossing, _line);
    }

    [[nodiscard]] bool hasNoGlide(double within) const {
        return _edges.size() == 2 && std::abs(_edges[0].crossing.at[_free] - _edges[1].crossing.at[_free]) < within;
    }

    /// True for a pure fluid and at an azeotrope.
    bool isOneSaturationPressure(const Equilibrium& boundary, std::size_t edge) {
        if (_fluid.surface.size() == 1) {
            return true;
        }
        const std::optional<Equilibrium> other = hasNoGlide(mayBeAzeotrope) ? exact(1 - edge) : std::nullopt;
        return other && std::abs(other->at[C::LnPressure] - boundary.at[C::LnPressure]) < azeotropeGlide;
    }

    void keepLowest(Solution& lowest, const Equilibrium& candidate) const {
        const Equilibrium* held = lowest.twoPhases();
        if (candidate.at[C::LnTemperature] < _fluid.lnTemperatures.low) {
            lowest.found = held != nullptr ? lowest.found : Miss::TooCold;
            return;
        }
        if (held != nullptr && std::abs(held->at[C::Separation] - candidate.at[C::Separation]) > distinctSeparation) {
            lowest.caution = Caution::AnotherStateFits;
        }
        if (held == nullptr || candidate.at[_free] < held->at[_free]) {
            lowest.found = candidate;
        }
    }

    Solution inside(std::size_t entry) {
        Solution lowest{Miss::NotConverged};
        for (const Equilibrium& candidate : _fluid.envelope.tip().find(_system, _line, _target)) {
            if (isReal(candidate)) {
                keepLowest(lowest, candidate);
            }
        }
        const bool mayHaveSeveral = _target.coordinate == C::Quality && _fluid.surface.size() > 1;
        if (lowest.miss() == nullptr && !mayHaveSeveral) {
            return lowest;
        }
        if (const auto direct =
                entry + 1 < _edges.size() ? betweenEdges(_edges[entry], _edges[entry + 1]) : std::nullopt) {
            keepLowest(lowest, *direct);
        } else {
            searchByContinuation(entry, lowest);
        }
        return lowest;
    }

    /// Newton's method from the lever rule: nearly always enough.
    std::optional<Equilibrium> betweenEdges(const Edge& entry, const Edge& exit) {
        const Coordinates& a = entry.crossing.at;
        const Coordinates& b = exit.crossing.at;
        const C c = _target.coordinate;
        if (c == C::Quality && _fluid.surface.size() > 1) {
            const double narrowest = std::min(a[C::Separation], b[C::Separation]);
            const double widest = std::max(a[C::Separation], b[C::Separation]);
            if (entry.isDew == exit.isDew || narrowest < mayBeRetrograde * std::min(1.0, widest)) {
                return std::nullopt;
            }
        }
        const double fraction = c == C::LnDensity ? std::expm1(a[c] - _target.value) / std::expm1(a[c] - b[c])
                                                  : (_target.value - a[c]) / (b[c] - a[c]);
        const Unknowns guess =
            blend(entry.path->unknownsAt(entry.crossing.segment, entry.crossing.fraction),
                  exit.path->unknownsAt(exit.crossing.segment, exit.crossing.fraction), std::clamp(fraction, 0.0, 1.0));
        const std::optional<Equilibrium> solution = _system.solve(guess, _line, _target);
        const bool liesBetween = solution && std::abs(solution->at[_free] - 0.5 * (a[_free] + b[_free])) <
                                                 0.5 * std::abs(a[_free] - b[_free]) + edgeInterpolation;
        return liesBetween && isReal(*solution) ? solution : std::nullopt;
    }

    /// The whole two-phase stretch, from the end that is farther from the critical point.
    std::optional<Path> traceStretch(std::size_t entry, Path::End& end) {
        std::optional<Equilibrium> from = exact(entry);
        std::optional<Equilibrium> to = entry + 1 < _edges.size() ? exact(entry + 1) : std::nullopt;
        if (from && to && from->at[C::Separation] < poorStart && to->at[C::Separation] > from->at[C::Separation]) {
            std::swap(from, to);
        }
        if (!from || from->at[C::Separation] < _fluid.envelope.tip().radius()) {
            return std::nullopt;
        }
        const std::optional<PathNode> start =
            _system.node(from->unknowns, _line.coordinate, Unknowns{0, 0.5 - from->unknowns[vapourFractionSlot]});
        if (!start) {
            return std::nullopt;
        }
        Path path(_system.size(), _line, *start);
        // Where the liquid would split, the path may loop out across the boundary that it came from, and return.
        const double origin = from->unknowns[vapourFractionSlot];
        const bool mayReturn = !to || std::abs(to->unknowns[vapourFractionSlot] - origin) > 0.5;
        end = path.extend(_system, stretchTolerance, [&](const PathNode& node) {
            const bool isLooping = mayReturn && std::abs(node.unknowns[vapourFractionSlot] - origin) < 0.9;
            return (!isReal(node) && !isLooping) || node.at[C::Separation] < tipSeparation ||
                   node.at[C::LnTemperature] < _fluid.lnTemperatures.low - pastColdEnd ||
                   node.at[C::LnPressure] > _fluid.lnPressures.high + 1;
        });
        path.index(_system, _target.coordinate);
        return path;
    }

    void searchByContinuation(std::size_t entry, Solution& lowest) {
        const bool isRetrograde = entry + 1 < _edges.size() && _edges[entry].isDew == _edges[entry + 1].isDew;
        if (lowest.miss() != nullptr && _target.coordinate == C::Quality && isRetrograde) {
            lowest.found = Miss::NoSuchQuality;
        }
        Path::End end = Path::End::Stopped;
        const std::optional<Path> path = traceStretch(entry, end);
        if (!path) {
            return;
        }
        // Of the part that was not reached, it cannot be said that it lacks the state. Beside the tip, that has been
        // asked.
        if (end == Path::End::Stuck && lowest.miss() != nullptr &&
            path->nodes().back().at[C::Separation] > _fluid.envelope.tip().reach()) {
            lowest.found = Miss::NotConverged;
        }
        if (path->nodes().back().at[C::LnTemperature] < _fluid.lnTemperatures.low) {
            lowest.found = Miss::TooCold;
        }
        path->forEachCrossing(_target, [&](const Crossing& crossing) {
            std::optional<Equilibrium> solution = path->exact(_system, crossing, _target);
            if (solution && _target.coordinate == C::Quality &&
                std::abs(solution->at[C::Quality] - _target.value) > inputReproduced) {
                solution = atTargetQuality(*solution);
            }
            if (solution && isReal(*solution)) {
                keepLowest(lowest, *solution);
            }
        });
    }

    /// Near the critical point, T or p leave the quality to the rounding. The Separation does not, so the state is
    /// solved again by that, and counts if it is still on the line.
    std::optional<Equilibrium> atTargetQuality(const Equilibrium& near) {
        const double separation = near.at[C::Separation];
        const std::optional<Equilibrium> solution =
            _fluid.envelope.tip().atOrSolved(_system, near.unknowns, separation, _target.value);
        return solution && std::abs(solution->at[_line.coordinate] - _line.value) < resolution(separation)
                   ? solution
                   : std::nullopt;
    }

    const Prepared& _fluid;
    TwoPhaseSystem _system;
    Fixed _line;
    Fixed _target;
    Edges _edges;
    bool _isIsotherm;
    C _free; ///< Pressure on an isotherm, temperature on an isobar.
};

} // namespace

Solution flashOnLine(const Prepared& fluid, Fixed line, Fixed target) {
    Solution solution = LineFlash(fluid, line, target, FoldSheet::ByLine).solve();
    const std::optional<Fold>& fold = fluid.envelope.fold();
    if (fold && line.coordinate == C::LnTemperature && line.value <= fold->lnTemperature &&
        solution.twoPhases() != nullptr && solution.at(C::LnPressure) > fold->lnPressure) {
        solution = LineFlash(fluid, line, target, FoldSheet::Light).solve();
    }
    return solution;
}

} // namespace dewline
