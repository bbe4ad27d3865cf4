#pragma once

namespace dewline {

struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double at(double fraction) const { return low + fraction * width(); }
    [[nodiscard]] bool contains(double x) const { return x >= low && x <= high; }
    /// Widened to hold `x`, unless that is NaN.
    [[nodiscard]] Interval including(double x) const { return spanning({x, x}); }
    [[nodiscard]] Interval spanning(Interval other) const {
        return {other.low < low ? other.low : low, other.high > high ? other.high : high};
    }

    bool operator==(const Interval&) const = default;
};

} // namespace dewline
