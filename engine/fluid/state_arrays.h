#pragma once

#include "engine/states/property_source.h"

#include <cstdint>
#include <span>

namespace dewline {

struct InputArray {
    Property property;
    std::span<const double> values; ///< One for each state, or one for all.

    [[nodiscard]] Input operator[](std::size_t index) const {
        return {property, values[values.size() > 1 ? index : 0]};
    }
};

/// The value of state i goes to `first[i * stride]`.
struct OutputArray {
    Property property;
    double* first;
    std::size_t stride = 1;
};

struct StateMark {
    enum class Outcome : std::uint8_t { Sound, Doubted, Failed };

    Outcome outcome = Outcome::Failed; ///< A standing warning of the source does not make a state doubted.
    std::uint8_t phase = 0;            ///< A Phase, unless it failed.
};

/// Solves one state for each mark, on all cores. What a state lacks is NaN, as is all of one that failed; lookUp() of
/// its inputs gives the reason, or the warnings. Only a pair that fixes no state throws.
void solveStates(const PropertySource& source, const InputArray& first, const InputArray& second,
                 std::span<const OutputArray> outputs, std::span<StateMark> marks);

} // namespace dewline
