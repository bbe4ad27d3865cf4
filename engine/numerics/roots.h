#pragma once

#include "engine/numerics/interval.h"

#include <algorithm>
#include <cmath>

namespace dewline {

/// Bisection alone needs some 60 steps for all the digits of a double; the rest is room for walking to a bracket.
inline constexpr int mostRootSteps = 300;

struct ValueAndSlope {
    double value = 0;
    double slope = 0;
};

/// Where a search ended, and why.
struct [[nodiscard]] Root {
    enum class Outcome {
        Found,
        BelowRange,
        AboveRange,
        NoSignChange, ///< The two ends are on one side of zero.
        Undefined,    ///< The function gave NaN, or the range is empty.
        NotConverged,
    };

    double x = 0;
    Outcome outcome = Outcome::NotConverged;

    [[nodiscard]] bool found() const { return outcome == Outcome::Found; }
    /// There is a root, or may be one, and the search did not reach it.
    [[nodiscard]] bool isLost() const { return outcome == Outcome::Undefined || outcome == Outcome::NotConverged; }
};

/// `next`, or the bracket's middle if the step to it ends on the bracket or is not half of the one before the last.
inline double safeguarded(double x, double next, Interval bracket, double earlierStep) {
    const bool stalls = next == bracket.low || next == bracket.high || std::abs(next - x) > 0.5 * earlierStep;
    return stalls ? bracket.at(0.5) : next;
}

/// The root of a rising function nearest to `start`, by Newton steps of at most `longestStep`. Once it is bracketed,
/// a step that leaves the bracket or fails to halve is replaced by bisection, so it always ends.
/// `x` is the last argument that `function` was called with. A function that only knows on
/// which side it is returns a slope of zero.
template <typename Function>
Root solveRising(const Function& function, double start, Interval range, double longestStep, double tolerance) {
    if (!(range.low <= range.high)) {
        return {start, Root::Outcome::Undefined};
    }
    Interval bracket = range;
    bool hasLow = false;
    bool hasHigh = false;
    double x = std::clamp(start, range.low, range.high);
    double earlierStep = HUGE_VAL;
    double lastStep = HUGE_VAL;
    for (int iteration = 0; iteration < mostRootSteps; ++iteration) {
        const ValueAndSlope here = function(x);
        if (std::isnan(here.value)) {
            return {x, Root::Outcome::Undefined};
        }
        const bool isBelow = here.value < 0;
        (isBelow ? bracket.low : bracket.high) = x;
        (isBelow ? hasLow : hasHigh) = true;
        const double newton = here.slope > 0 ? -here.value / here.slope : std::copysign(HUGE_VAL, -here.value);
        const bool enclosed = hasLow && hasHigh;
        if (here.value == 0 || std::abs(newton) <= tolerance || (enclosed && bracket.width() <= tolerance)) {
            return {x, Root::Outcome::Found};
        }
        if (!enclosed && x == (isBelow ? range.high : range.low)) {
            return {x, isBelow ? Root::Outcome::AboveRange : Root::Outcome::BelowRange};
        }
        const double stepped = std::clamp(x + std::clamp(newton, -longestStep, longestStep), bracket.low, bracket.high);
        const double next = enclosed ? safeguarded(x, stepped, bracket, earlierStep) : stepped;
        earlierStep = lastStep;
        lastStep = std::abs(next - x);
        x = next;
    }
    return {x, Root::Outcome::NotConverged};
}

/// A root between two points of opposite sign, to within `tolerance`. It is regula falsi with the scaling of Anderson
/// and Björck (BIT 13, 1973, 253), which keeps the bracket and is nearly as fast as secants. Every eighth step bisects.
template <typename Function>
Root solveBetween(const Function& function, Interval range, double tolerance) {
    double a = range.low;
    double b = range.high;
    double atA = function(a);
    double atB = function(b);
    if (!(atA * atB <= 0)) {
        return {a, std::isnan(atA * atB) ? Root::Outcome::Undefined : Root::Outcome::NoSignChange};
    }
    if (atA == 0) {
        return {a, Root::Outcome::Found};
    }
    for (int iteration = 0; iteration < mostRootSteps; ++iteration) {
        if (atB == 0 || std::abs(b - a) <= tolerance) {
            return {b, Root::Outcome::Found};
        }
        double x = b - atB * (b - a) / (atB - atA);
        if (iteration % 8 == 7 || !((x - a) * (x - b) <= 0)) {
            x = 0.5 * (a + b);
        } else if (std::abs(x - b) < 0.5 * tolerance) {
            x = b + std::copysign(0.5 * tolerance, a - b); // closes the bracket from the far side
        }
        const double atX = function(x);
        if (std::isnan(atX)) {
            return {x, Root::Outcome::Undefined};
        }
        if ((atX < 0) != (atB < 0)) {
            a = b;
            atA = atB;
        } else {
            const double ratio = 1 - atX / atB;
            atA *= ratio > 0 ? ratio : 0.5;
        }
        b = x;
        atB = atX;
    }
    return {b, Root::Outcome::NotConverged};
}

/// The last index in [first, last) whose value is on the side of `first`'s. It bisects without a branch, which the
/// processor would have to guess.
template <typename Values, typename IsBefore>
std::size_t lastBefore(const Values& values, std::size_t first, std::size_t last, const IsBefore& isBefore) {
    for (std::size_t size = last - first; size > 1; size -= size / 2) {
        first += size / 2 * static_cast<std::size_t>(isBefore(values[first + size / 2]));
    }
    return first;
}

/// Where a function with one peak in `range` is highest, by golden sections (Kiefer, 1953).
template <typename Function>
double maximise(const Function& function, Interval range, double tolerance) {
    constexpr double section = 0.6180339887498949;
    double left = range.at(1 - section);
    double right = range.at(section);
    double atLeft = function(left);
    double atRight = function(right);
    while (range.width() > tolerance) {
        if (atLeft >= atRight) {
            range.high = right;
            right = left;
            atRight = atLeft;
            left = range.at(1 - section);
            atLeft = function(left);
        } else {
            range.low = left;
            left = right;
            atLeft = atRight;
            right = range.at(section);
            atRight = function(right);
        }
    }
    return atLeft >= atRight ? left : right;
}

/// The same for a function that may have several peaks: the best of `samples` even steps is refined.
template <typename Function>
double maximiseOverall(const Function& function, Interval range, int samples, double tolerance) {
    int best = 0;
    double highest = -HUGE_VAL;
    for (int i = 0; i <= samples; ++i) {
        const double value = function(range.at(static_cast<double>(i) / samples));
        if (value > highest) {
            highest = value;
            best = i;
        }
    }
    const Interval around{range.at(std::max(0.0, best - 1.0) / samples),
                          range.at(std::min(1.0, (best + 1.0) / samples))};
    const double refined = maximise(function, around, tolerance);
    return function(refined) >= highest ? refined : range.at(static_cast<double>(best) / samples);
}

} // namespace dewline
