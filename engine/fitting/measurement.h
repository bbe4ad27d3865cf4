#pragma once

#include "engine/fluid/fluid.h"
#include "engine/numerics/least_squares.h"

namespace dewline {

/// One value at a state that two inputs fix, in SI per kilogram: measured, or taken from a model.
struct Measurement {
    Input first, second;
    /// Empty for the vapour's mole fraction of the first component.
    std::optional<Property> property;
    double value = 0;
    std::vector<double> composition = {}; ///< Mole fractions, where they are not those of the set's fluid.
    std::size_t source = 0;               ///< An index into DataSet::sources.

    /// Among the inputs and the value.
    [[nodiscard]] std::optional<double> known(Property wanted) const;

    bool operator==(const Measurement&) const = default;
};

struct DataSet {
    std::string name;
    Refrigerant fluid;
    std::vector<Measurement> points = {};
    std::vector<std::string> sources = {};
    std::optional<ReferenceState> reference = {}; ///< The zero of its h and s, unless that is the usual one.

    /// Whether it is for these components, in any order.
    [[nodiscard]] bool isFor(const Refrigerant& refrigerant) const;
    [[nodiscard]] Refrigerant fluidOf(const Measurement& point) const;
    /// The point's mole fraction of that component.
    [[nodiscard]] double shareOf(const Measurement& point, std::string_view component) const;
    /// Whether each of the point's shares is that of the refrigerant, as nearly as a sample is mixed.
    [[nodiscard]] bool isOf(const Measurement& point, const Refrigerant& refrigerant) const;
    /// Without the shares, where each point has its own.
    [[nodiscard]] std::string fluidName() const;

    bool operator==(const DataSet&) const = default;
};

using DataPointer = std::shared_ptr<const DataSet>;

/// The lowest and highest temperature and the highest pressure among the points.
Limits rangeOf(const std::vector<Measurement>& points);

/// Throws unless there are `least` points at `temperatures` different temperatures.
void requireEnough(const std::vector<Measurement>& points, std::size_t least, std::size_t temperatures,
                   const Message& kind);
[[noreturn]] void refuseAsDegenerate();
/// The parameters of a minimum that was found. Otherwise it throws, with the reason.
Numbers fittedParameters(const SquaresMinimum& minimum);

} // namespace dewline
