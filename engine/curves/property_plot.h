#pragma once

#include "engine/core/work.h"
#include "engine/curves/frame.h"
#include "engine/units/units.h"

namespace dewline {

/// One property against another, along lines on which a third is constant.
struct PropertyPlotSpec {
    Property x = Property::Temperature, y = Property::IsobaricHeatCapacity;
    Property held = Property::Pressure; ///< Pressure, temperature, or quality for the saturation lines alone.
    std::vector<double> pressures = {}, temperatures = {}; ///< Of the lines. If there are none, round ones are chosen.
    bool logX = false, logY = false;

    bool operator==(const PropertyPlotSpec&) const = default;
};

struct PropertyLine {
    Input constant;
    /// A state that lacks either property breaks the line, as does an empty one.
    std::vector<Properties> states = {};
};

/// The isobars or isotherms that the spec names, or round ones in `units` on both sides of the critical point.
std::vector<Input> plottedLines(const PropertyPlotSpec& spec, const PropertySource& source, const Units& units);

/// The saturated liquid's and vapour's lines, then one for each of `constants`, all within the model's stated range.
/// They cover a handbook chart's temperatures and pressures, and `across` too where x is what runs along them.
std::vector<PropertyLine> propertyLines(const PropertyPlotSpec& spec, const PropertySource& source,
                                        const std::vector<Input>& constants, std::optional<Interval> across,
                                        Work& work);

} // namespace dewline
