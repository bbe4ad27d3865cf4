#pragma once

#include "engine/equilibrium/envelope_tracer.h"
#include "engine/numerics/interval.h"

namespace dewline {

/// A point where a line meets the phase boundary.
struct Edge {
    const Path* path;
    Crossing crossing;
    bool isDew;
    /// The line's coordinate rises along the boundary, taken from the cold dew point round to the cold bubble point.
    bool entering;
};

class Edges {
public:
    void add(const Edge& edge);
    [[nodiscard]] std::size_t size() const { return _size; }
    [[nodiscard]] const Edge& operator[](std::size_t index) const { return _edges[index]; }
    Edge* begin() { return _edges.data(); }
    Edge* end() { return _edges.data() + _size; }

private:
    std::array<Edge, 8> _edges;
    std::size_t _size = 0;
};

/// A few mixture equations have a second, lighter liquid close to the critical point (R514A's does). The boundary then
/// folds into two overlapping sheets. The dense liquid's serves up to one pressure, and the light one's above it.
struct Fold {
    double lnTemperature = 0; ///< Up to here the dense sheet is whole.
    double lnPressure = 0;    ///< Its dew pressure there.
    Interval lnTemperatures;  ///< Where the sheets overlap.
};

enum class FoldSheet { ByLine, Light };

/// The dew and bubble curves from the lowest temperature to the critical point. A pure fluid's are its saturation
/// curve.
class Envelope {
public:
    /// Traces both curves. Throws if the curves do not meet in a critical point.
    explicit Envelope(const Surface& surface, double coarseness = 1);

    [[nodiscard]] const Equilibrium& critical() const { return _dew.nodes().back(); }
    [[nodiscard]] const Path& dew() const { return _dew; }
    [[nodiscard]] const Path& bubble() const { return _bubble; }
    [[nodiscard]] const CriticalTip& tip() const { return _tip; }
    [[nodiscard]] const std::optional<Fold>& fold() const { return _fold; }
    /// The boundary's highest point in a coordinate: the cricondentherm, the cricondenbar.
    [[nodiscard]] const Equilibrium& highest(Coordinate coordinate) const;
    /// The refrigerant's own, or a blend's bubble point at 1 atm if that is lower; unless the curves end above it.
    [[nodiscard]] double lowestTemperature() const { return _lowestTemperature; }
    /// Whether it is the tracing that ended at lowestTemperature(), and not the equation.
    [[nodiscard]] bool gotStuck() const { return _gotStuck; }
    [[nodiscard]] double highestLnDensity() const { return _highestLnDensity; }

    /// Every point where a line meets the boundary, unordered, for any coordinate but the quality.
    [[nodiscard]] Edges crossings(Fixed line, FoldSheet sheet = FoldSheet::ByLine) const;
    /// Where an isotherm or isobar enters and leaves the two-phase region, in turn, coming from the dilute gas.
    [[nodiscard]] Edges edges(Fixed line, FoldSheet sheet = FoldSheet::ByLine) const;
    /// A start for the state of this Separation and quality.
    [[nodiscard]] Unknowns guess(double separation, double quality) const;

private:
    Envelope(const Surface& surface, TracedBoundary boundary);

    void findFold();
    [[nodiscard]] bool isOnSheet(const Edge& edge, Fixed line, FoldSheet sheet) const;

    Path _dew;
    Path _bubble;
    CriticalTip _tip;
    bool _gotStuck;
    std::optional<Fold> _fold;
    /// The nodes between which each curve runs back from one sheet to the other: bubble, then dew.
    std::array<std::optional<std::pair<std::size_t, std::size_t>>, 2> _backtracks;
    double _lowestTemperature;
    double _highestLnDensity;
};

} // namespace dewline
