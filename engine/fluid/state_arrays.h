#pragma once

#include "engine/states/property_source.h"

#include <cstdint>
#include <span>

namespace dewline {

struct InputArray {
    Property property;
    std::span<const double> values; ///< One for each state.

    [[nodiscard]] Input operator[](std::size_t index) const { return {property, values[index]}; }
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
    std::uint8_t estimates = 0;        ///< The bits of those outputs that come from entropy scaling.

    /// Zero for a property that has no method.
    static std::uint8_t bitOf(Property property) {
        const int place = static_cast<int>(property) - static_cast<int>(Property::Viscosity);
        return static_cast<std::uint8_t>(place < 0 ? 0 : 1 << place);
    }
};

/// Solves one state for each mark, on all cores. What a state lacks is NaN, as is all of one that failed; lookUp() of
/// its inputs gives the reason, or the warnings. Only a pair that fixes no state throws.
void solveStates(const PropertySource& source, const InputArray& first, const InputArray& second,
                 std::span<const OutputArray> outputs, std::span<StateMark> marks);

} // namespace dewline
