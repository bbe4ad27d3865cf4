#pragma once

#include "app/plot/plot.h"
#include "app/session/results.h"

namespace dewline {

/// Turns a drag on the chart of one circuit into the plant's inputs: its pressure levels, superheat and subcooling.
class CycleDrag {
public:
    enum class Part { LowPressure, LowLevel, MiddlePressure, HighPressure, Superheat, Subcooling };

    /// Empty where there is nothing to take hold of.
    static std::optional<Part> partAt(const Plant& plant, std::size_t circuit, const Frame& frame, const Plot& plot,
                                      const QPointF& pixels);

    CycleDrag(Part part, Plant plant, std::size_t circuit, const ChartKind& kind)
        : _part(part), _start(std::move(plant)), _circuit(circuit), _kind(&kind) {}

    /// Values come out round in the user's units. Where the pointer is on no state, nothing changes.
    void moveTo(Position position, const Units& units, PlantSpec& spec) const;

private:
    void moveLevel(double pressure, const Units& units, PlantSpec& spec) const;
    /// By a change of the dew point, which serves every glide convention.
    void shiftTemperatures(double pressure, const Units& units, PlantSpec& spec) const;
    void movePoint(Position position, const Units& units, PlantSpec& spec) const;
    [[nodiscard]] bool isHighest() const { return _circuit + 1 == _start.circuits.size(); }

    Part _part;
    Plant _start;
    std::size_t _circuit;
    const ChartKind* _kind;
};

} // namespace dewline
