#pragma once

namespace dewline {

struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double at(double fraction) const { return low + fraction * width(); }
    [[nodiscard]] bool contains(double x) const { return x >= low && x <= high; }

    bool operator==(const Interval&) const = default;
};

} // namespace dewline
