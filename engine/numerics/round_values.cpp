#include "engine/numerics/round_values.h"

#include <algorithm>
#include <cmath>

namespace dewline {

std::vector<double> roundValues(Interval range, double most) {
    const double least = range.width() / most;
    std::vector<double> result;
    if (!(least > 1e-14 * std::abs(range.high)) || !std::isfinite(least)) {
        return result;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    double step = decade;
    for (const double factor : {2.0, 5.0, 10.0}) {
        step = step >= least ? step : factor * decade;
    }
    const auto last = static_cast<long long>(std::floor(range.high / step + 1e-9));
    for (auto i = static_cast<long long>(std::ceil(range.low / step - 1e-9)); i <= last; ++i) {
        result.push_back(static_cast<double>(i) * step);
    }
    return result;
}

std::vector<double> roundLogValues(Interval range, double most) {
    if (!(range.low > 0) || range.high < 4 * range.low || !std::isfinite(range.high)) {
        return roundValues(range, most * 0.7);
    }
    const double perDecade = most / std::log10(range.high / range.low);
    std::vector<double> mantissas{1};
    if (perDecade >= 11) {
        mantissas = {1, 1.5, 2, 3, 4, 5, 7};
    } else if (perDecade >= 2.8) {
        mantissas = {1, 2, 5};
    }
    const int stride = std::max(1, static_cast<int>(std::ceil(0.9 / perDecade)));
    std::vector<double> result;
    for (auto power = static_cast<int>(std::floor(std::log10(range.low))); power <= std::log10(range.high); ++power) {
        for (const double mantissa : mantissas) {
            const double value = mantissa * std::pow(10.0, power);
            if (power % stride == 0 && value >= range.low * (1 - 1e-9) && value <= range.high * (1 + 1e-9)) {
                result.push_back(value);
            }
        }
    }
    return result;
}

std::vector<double> evenSteps(Interval range, std::size_t count) {
    std::vector<double> result(count, range.low);
    for (std::size_t i = 1; i < count; ++i) {
        result[i] = i + 1 == count ? range.high : range.at(static_cast<double>(i) / static_cast<double>(count - 1));
    }
    return result;
}

std::vector<double> geometricSteps(Interval range, std::size_t count) {
    std::vector<double> result = evenSteps({0, std::log(range.high / range.low)}, count);
    for (double& value : result) {
        value = std::min(range.low * std::exp(value), std::max(range.low, range.high));
    }
    return result;
}

} // namespace dewline
