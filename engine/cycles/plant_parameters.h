#pragma once

#include "engine/cycles/plant_spec.h"

namespace dewline {

/// One number of a PlantSpec. Options, forms, files and sweeps are all made from these.
struct PlantParameter {
    /// Options and losses are what few plants have.
    enum class Group { Main, Size, Options };

    /// Its place in the spec. Only an optional number may be set to none.
    struct Field {
        std::optional<double> (*get)(const PlantSpec&);
        void (*set)(PlantSpec&, std::optional<double>);
        bool isOptional;
    };

    std::string_view key;
    Message label;
    Dimension dimension;
    Field field;
    Interval range;
    Group group;
    /// Whether the plant that this spec describes has a use for it.
    bool (*applies)(const PlantSpec&);
};

const std::vector<PlantParameter>& plantParameters();
/// An unknown key is an Error.
const PlantParameter& plantParameter(std::string_view key);

/// Throws for a number that applies and is out of its range, or at odds with another.
void checkParameters(const PlantSpec& spec);

} // namespace dewline
