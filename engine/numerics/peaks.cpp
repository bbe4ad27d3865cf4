#include "engine/numerics/peaks.h"

#include <array>
#include <vector>

namespace dewline {
namespace {

using Function = std::function<double(double)>;

/// Steps of the first look over the range, and of a second where that met no value.
constexpr std::array<int, 2> scanSteps{6, 24};
/// The first step from a guess. Each further one is twice as long.
constexpr double firstStride = 0.03;

/// `best` may be an end of the range, and then stands for that neighbour too.
Probe refine(const Function& function, Probe left, Probe best, Probe right, double tolerance) {
    if (best.x != left.x && best.x != right.x) {
        return refinePeak(function, left, best, right, tolerance);
    }
    const double inside = best.x + (best.x == left.x ? tolerance : -tolerance);
    const Probe next{inside, function(inside)};
    return next.value > best.value ? refinePeak(function, left, next, right, tolerance) : best;
}

Probe climb(const Function& function, Probe start, double tolerance) {
    const auto from = [&](Probe origin, double step) {
        const double x = std::clamp(origin.x + step, 0.0, 1.0);
        return x == origin.x ? origin : Probe{x, function(x)};
    };
    std::array probes{from(start, -firstStride), start, from(start, firstStride)};
    for (double stride = 2 * firstStride; std::max(probes[0].value, probes[2].value) > probes[1].value; stride *= 2) {
        probes = probes[0].value > probes[2].value ? std::array{from(probes[0], -stride), probes[0], probes[1]}
                                                   : std::array{probes[1], probes[2], from(probes[2], stride)};
    }
    return refine(function, probes[0], probes[1], probes[2], tolerance);
}

} // namespace

Probe peakInUnitRange(const Function& function, std::optional<double> guess, double tolerance) {
    if (const Probe start{guess.value_or(0), guess ? function(*guess) : -HUGE_VAL}; std::isfinite(start.value)) {
        return climb(function, start, tolerance);
    }
    for (const int steps : scanSteps) {
        std::vector<Probe> scan;
        for (int i = 0; i <= steps; ++i) {
            const double place = static_cast<double>(i) / steps;
            scan.push_back({place, function(place)});
        }
        if (const auto best = std::ranges::max_element(scan, {}, &Probe::value); std::isfinite(best->value)) {
            return refine(function, best == scan.begin() ? *best : best[-1], *best,
                          best + 1 == scan.end() ? *best : best[1], tolerance);
        }
    }
    return {0.5, -HUGE_VAL};
}

} // namespace dewline
