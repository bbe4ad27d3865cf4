#pragma once

#include "engine/core/work.h"
#include "engine/curves/frame.h"
#include "engine/units/units.h"

#include <map>

namespace dewline {

struct FamilyChoice {
    bool shown = true;
    std::vector<double> values = {}; ///< The user's own, in SI; if there are none, round ones are chosen.

    bool operator==(const FamilyChoice&) const = default;
};

/// What a user has said about isolines; a family that is absent takes the chart kind's default.
using FamilyChoices = std::map<Property, FamilyChoice>;

inline FamilyChoices isothermsOnly() {
    return {{Property::Entropy, {false}}, {Property::Volume, {false}}, {Property::Quality, {false}}};
}

FamilyChoice choiceFor(const ChartKind& kind, const FamilyChoices& choices, Property family);

/// One model's lines.
struct ChartLayer {
    SourcePointer source;
    std::vector<Isoline> dome = {}; ///< Bubble, then dew.
    std::vector<Isoline> isolines = {};
    std::optional<CurvePoint> critical = {};
    Curve tripleLine = {}; ///< The liquid and the vapour at a pure fluid's triple point, if the model reaches it.
};

struct ChartRequest {
    /// The first gets every family of isolines; the others their dome and one family, isotherms where the chart has
    /// them.
    std::vector<SourcePointer> sources;
    Frame frame;
    Units units = Units();
    FamilyChoices families = {};
    double fineness = 1;                   ///< How many times as many isolines as on a screen.
    std::vector<SourcePointer> domes = {}; ///< Other fluids, of which only the dome is wanted.
};

struct Chart {
    Frame frame;
    std::vector<ChartLayer> layers;
    std::vector<ChartLayer> domes = {};
};

/// A handbook's view of the fluid, widened to hold `include`.
Frame defaultFrame(const ChartKind& kind, const PropertySource& source, const Curve& include = {});

/// Computes the lines on all cores.
Chart computeChart(const ChartRequest& request, Work& work);

} // namespace dewline
