#pragma once

#include "engine/curves/frame.h"
#include "engine/fluid/fluid.h"

#include <functional>

namespace dewline {

/// Fills in states between given ones until straight lines between them look like the curve, within a frame.
class Sampler {
public:
    /// A state about halfway between two on the curve.
    using Midpoint = std::function<std::optional<State>(const State&, const State&)>;

    Sampler(const Fluid& fluid, const Frame& frame) : _fluid(fluid), _frame(frame) {}

    /// One piece, unless a midpoint fails between two states that are visibly apart: the curve then has a gap there.
    [[nodiscard]] std::vector<Curve> through(const std::vector<State>& seeds, const Midpoint& midpoint) const;

private:
    void refine(const State& from, const State& to, const Midpoint& midpoint, int depth,
                std::vector<Curve>& pieces) const;

    const Fluid& _fluid;
    const Frame& _frame;
};

} // namespace dewline
