#pragma once

#include "app/plot/plot.h"
#include "app/session/results.h"

namespace dewline {

/// Turns a drag on a chart into the cycle's inputs: its two pressure levels, its superheat and its subcooling.
class CycleDrag {
public:
    enum class Part { LowPressure, HighPressure, Superheat, Subcooling };

    /// Empty where there is nothing to take hold of.
    static std::optional<Part> partAt(const Cycle& cycle, const Frame& frame, const Plot& plot, const QPointF& pixels);

    CycleDrag(Part part, Cycle cycle, const ChartKind& kind) : _part(part), _start(std::move(cycle)), _kind(&kind) {}

    /// Values come out round in the user's units. Where the pointer is on no state, nothing changes.
    void moveTo(Position position, const Units& units, CycleSpec& spec) const;

private:
    void moveLevel(double pressure, const Units& units, CycleSpec& spec) const;
    void movePoint(Position position, const Units& units, CycleSpec& spec) const;

    Part _part;
    Cycle _start;
    const ChartKind* _kind;
};

} // namespace dewline
