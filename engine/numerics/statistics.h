#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace dewline {

/// Of a set of deviations. The figures are NaN while it is empty.
class Statistics {
public:
    void add(double deviation) {
        ++_count;
        _sum += deviation;
        _absoluteSum += std::abs(deviation);
        _squareSum += deviation * deviation;
        _largest = std::max(_largest, std::abs(deviation));
    }

    [[nodiscard]] std::size_t count() const { return _count; }
    [[nodiscard]] double bias() const { return mean(_sum); }
    [[nodiscard]] double aad() const { return mean(_absoluteSum); }
    [[nodiscard]] double rms() const { return std::sqrt(mean(_squareSum)); }
    /// The largest absolute deviation.
    [[nodiscard]] double largest() const { return _count > 0 ? _largest : NAN; }

private:
    [[nodiscard]] double mean(double sum) const { return _count > 0 ? sum / static_cast<double>(_count) : NAN; }

    std::size_t _count = 0;
    double _sum = 0, _absoluteSum = 0, _squareSum = 0, _largest = 0;
};

} // namespace dewline
