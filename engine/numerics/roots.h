#pragma once

#include "engine/numerics/interval.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace dewline {

struct ValueAndSlope {
    double value = 0;
    double slope = 0;
};

struct Root {
    enum class Outcome { Found, BelowRange, AboveRange, Failed };

    double x = 0;
    Outcome outcome = Outcome::Failed;

    [[nodiscard]] bool found() const { return outcome == Outcome::Found; }
};

/// The root of a rising function nearest to `start`, by Newton steps of at most `longestStep`, and by bisection
/// where those misbehave. `x` is the last argument that `function` was called with. A function that only knows on
/// which side it is returns a slope of zero.
template <typename Function>
Root solveRising(const Function& function, double start, Interval range, double longestStep, double tolerance) {
    if (!(range.low <= range.high)) {
        return {start, Root::Outcome::Failed};
    }
    Interval bracket = range;
    bool hasLow = false;
    bool hasHigh = false;
    double x = std::clamp(start, range.low, range.high);
    double earlierStep = HUGE_VAL;
    double lastStep = HUGE_VAL;
    for (int iteration = 0; iteration < 300; ++iteration) {
        const ValueAndSlope here = function(x);
        if (std::isnan(here.value)) {
            return {x, Root::Outcome::Failed};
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
        double next = std::clamp(x + std::clamp(newton, -longestStep, longestStep), bracket.low, bracket.high);
        if (enclosed && (next == bracket.low || next == bracket.high || std::abs(next - x) > 0.5 * earlierStep)) {
            next = bracket.at(0.5);
        }
        earlierStep = lastStep;
        lastStep = std::abs(next - x);
        x = next;
    }
    return {x, Root::Outcome::Failed};
}

/// A root between two points of opposite sign, by the Anderson–Björck method. Empty if the signs are alike or the
/// function gives NaN.
template <typename Function>
std::optional<double> solveBetween(const Function& function, Interval range, double tolerance) {
    double a = range.low;
    double b = range.high;
    double atA = function(a);
    double atB = function(b);
    if (!(atA * atB <= 0)) {
        return std::nullopt;
    }
    if (atA == 0) {
        return a;
    }
    for (int iteration = 0; iteration < 200 && atB != 0 && std::abs(b - a) > tolerance; ++iteration) {
        double x = b - atB * (b - a) / (atB - atA);
        if (iteration % 8 == 7 || !((x - a) * (x - b) <= 0)) {
            x = 0.5 * (a + b);
        } else if (std::abs(x - b) < 0.5 * tolerance) {
            x = b + std::copysign(0.5 * tolerance, a - b); // closes the bracket from the far side
        }
        const double atX = function(x);
        if (std::isnan(atX)) {
            return std::nullopt;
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
    return b;
}

/// Where a function with one peak in `range` is highest, by golden sections.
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
