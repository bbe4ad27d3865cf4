#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace dewline {

/// A number with its first and second derivatives in N variables.
template <std::size_t N>
struct Dual {
    double value = 0;
    std::array<double, N> first{};
    std::array<double, N*(N + 1) / 2> packedSecond{};

    Dual() = default;
    Dual(double constant) : value(constant) {} // NOLINT(google-explicit-constructor): constants mix freely

    static Dual variable(double value, std::size_t index) {
        Dual result(value);
        result.first[index] = 1;
        return result;
    }

    /// A variable whose derivatives are taken with respect to its logarithm.
    static Dual logVariable(double value, std::size_t index) {
        Dual result(value);
        result.first[index] = value;
        result.packedSecond[index * (index + 3) / 2] = value;
        return result;
    }

    [[nodiscard]] double second(std::size_t i, std::size_t j) const {
        return i >= j ? packedSecond[i * (i + 1) / 2 + j] : packedSecond[j * (j + 1) / 2 + i];
    }

    /// f(this), given f and its two derivatives.
    [[nodiscard]] Dual chain(double f, double slope, double curvature) const {
        Dual result(f);
        for (std::size_t i = 0, k = 0; i < N; ++i) {
            result.first[i] = slope * first[i];
            for (std::size_t j = 0; j <= i; ++j, ++k) {
                result.packedSecond[k] = slope * packedSecond[k] + curvature * first[i] * first[j];
            }
        }
        return result;
    }

    Dual& operator+=(const Dual& other) {
        value += other.value;
        for (std::size_t i = 0; i < N; ++i) {
            first[i] += other.first[i];
        }
        for (std::size_t k = 0; k < packedSecond.size(); ++k) {
            packedSecond[k] += other.packedSecond[k];
        }
        return *this;
    }

    friend Dual operator*(Dual a, double factor) {
        a.value *= factor;
        for (double& entry : a.first) {
            entry *= factor;
        }
        for (double& entry : a.packedSecond) {
            entry *= factor;
        }
        return a;
    }

    friend Dual operator*(const Dual& a, const Dual& b) {
        Dual result(a.value * b.value);
        for (std::size_t i = 0, k = 0; i < N; ++i) {
            result.first[i] = a.value * b.first[i] + b.value * a.first[i];
            for (std::size_t j = 0; j <= i; ++j, ++k) {
                result.packedSecond[k] = a.value * b.packedSecond[k] + b.value * a.packedSecond[k] +
                                         a.first[i] * b.first[j] + a.first[j] * b.first[i];
            }
        }
        return result;
    }

    friend Dual operator*(double factor, const Dual& a) { return a * factor; }
    friend Dual operator+(Dual a, const Dual& b) { return a += b; }
    friend Dual operator-(const Dual& a) { return a * -1.0; }
    friend Dual operator-(const Dual& a, const Dual& b) { return a + -b; }
    friend Dual operator/(const Dual& a, double divisor) { return a * (1 / divisor); }

    friend Dual operator/(const Dual& a, const Dual& b) {
        const double inverse = 1 / b.value;
        return a * b.chain(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
    }

    friend Dual exp(const Dual& a) {
        const double e = std::exp(a.value);
        return a.chain(e, e, e);
    }

    friend Dual log1p(const Dual& a) {
        const double inverse = 1 / (1 + a.value);
        return a.chain(std::log1p(a.value), inverse, -inverse * inverse);
    }

    friend Dual sqrt(const Dual& a) {
        const double root = std::sqrt(a.value);
        return a.chain(root, 0.5 / root, -0.25 / (root * a.value));
    }

    friend Dual pow(const Dual& a, double exponent) {
        const double power = std::pow(a.value, exponent);
        const double slope = exponent * power / a.value;
        return a.chain(power, slope, (exponent - 1) * slope / a.value);
    }

    friend Dual atan(const Dual& a) {
        const double slope = 1 / (1 + a.value * a.value);
        return a.chain(std::atan(a.value), slope, -2 * a.value * slope * slope);
    }

    friend Dual atanh(const Dual& a) {
        const double slope = 1 / (1 - a.value * a.value);
        return a.chain(std::atanh(a.value), slope, 2 * a.value * slope * slope);
    }
};

} // namespace dewline
