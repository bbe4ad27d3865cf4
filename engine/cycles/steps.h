#pragma once

#include "engine/states/state.h"

namespace dewline {

/// A place on a layout's schematic, on a grid whose y points up.
struct Spot {
    double x = 0, y = 0;
};

struct CyclePoint {
    Message name;
    std::size_t circuit = 0; ///< 1 for a cascade's upper one.
    State state;
    int number = 0; ///< As it is labelled on charts and on the schematic.
};

struct Stream {
    std::size_t point = 0;
    double flow = 0; ///< kg/s
};

enum class StepKind { Compressor, Condenser, Evaporator, Valve, Pipe, Mixer, Tank, Exchanger, Desuperheater, Ejector };

/// A component, or one side of a heat exchanger between two streams of the cycle.
struct Step {
    StepKind kind;
    Message name;
    std::vector<Stream> inlets, outlets;
    double heat = 0;  ///< W into the refrigerant.
    double power = 0; ///< W
    Spot spot = {};   ///< Only solveCycle fills it in; a Plant has schematicOf().
    std::optional<double> glide = {};
    std::string key = {}; ///< No other step of its circuit has the same.
};

} // namespace dewline
