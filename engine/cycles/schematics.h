#pragma once

#include "engine/cycles/plant.h"

namespace dewline {

/// A plant as a drawing, on a grid whose y points up. A compressor is 0.9 across.
struct Schematic {
    enum class Heading { Up, Down, Left, Right };

    struct Symbol {
        Spot spot;
        Heading flow;
        Heading name; ///< The side on which its name stands.

        [[nodiscard]] bool isUpright() const { return flow == Heading::Up || flow == Heading::Down; }
    };

    /// It runs from the centre of one step's symbol to that of another. An end is open where the plant has no step.
    struct Pipe {
        std::optional<std::size_t> from, to;
        std::size_t point;
        std::vector<Spot> route;
    };

    std::vector<Symbol> symbols; ///< One for each step.
    std::vector<Pipe> pipes;
    std::vector<std::pair<std::size_t, std::size_t>> couples; ///< The steps that are two sides of one exchanger.
};

Schematic schematicOf(const Plant& plant);

} // namespace dewline
