#pragma once

#include "engine/numerics/interval.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>

namespace dewline {

/// A function's value at one place.
struct Probe {
    double x = 0, value = 0;
};

/// The place of the parabola's vertex, counted from `a`. NaN if the three define none.
inline double vertexFrom(Probe a, Probe b, Probe c) {
    const double byB = (b.x - a.x) * (a.value - c.value);
    const double byC = (c.x - a.x) * (a.value - b.value);
    return 0.5 * ((b.x - a.x) * byB - (c.x - a.x) * byC) / (byB - byC);
}

/// The peak between `left` and `right`, neither of which is higher than `best`, to within twice `tolerance`. It is
/// Brent's method (Algorithms for Minimization without Derivatives, 1973, ch. 5): parabolas while their steps halve,
/// else golden sections. So it also finds a kink, or the edge of a region where the function is minus infinity.
template <typename Function>
Probe refinePeak(const Function& function, Probe left, Probe best, Probe right, double tolerance) {
    constexpr double goldenSection = 0.3819660112501051;
    Interval bracket{left.x, right.x};
    auto [second, third] = left.value > right.value ? std::pair(left, right) : std::pair(right, left);
    double step = bracket.width();
    double earlierStep = step;
    while (std::max(best.x - bracket.low, bracket.high - best.x) > 2 * tolerance) {
        const double toFarEnd = (best.x > bracket.at(0.5) ? bracket.low : bracket.high) - best.x;
        const double toVertex = vertexFrom(best, second, third);
        const bool trustsParabola = std::abs(toVertex) < 0.5 * std::abs(earlierStep) &&
                                    best.x + toVertex > bracket.low && best.x + toVertex < bracket.high;
        earlierStep = trustsParabola ? step : toFarEnd;
        step = trustsParabola ? toVertex : goldenSection * toFarEnd;
        step = std::abs(step) < tolerance ? std::copysign(tolerance, toFarEnd) : step;
        const Probe next{best.x + step, function(best.x + step)};
        const bool isBetter = next.value > best.value;
        ((step > 0) == isBetter ? bracket.low : bracket.high) = isBetter ? best.x : next.x;
        if (isBetter) {
            third = std::exchange(second, std::exchange(best, next));
        } else if (next.value >= second.value || second.x == best.x) {
            third = std::exchange(second, next);
        } else if (next.value >= third.value || third.x == best.x) {
            third = next;
        }
    }
    return best;
}

/// The highest point from 0 to 1, of a function that is minus infinity where it has no value. A `guess` is climbed
/// from; without one, or if that has no value, the best of a scan is. If none has a value, the answer is the middle.
Probe peakInUnitRange(const std::function<double(double)>& function, std::optional<double> guess, double tolerance);

} // namespace dewline
