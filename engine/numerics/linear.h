#pragma once

#include <array>
#include <cstddef>

namespace dewline {

/// A small square system that lives on the stack, so that an iteration allocates nothing.
class LinearSystem {
public:
    static constexpr std::size_t capacity = 22;
    using Vector = std::array<double, capacity>;

    explicit LinearSystem(std::size_t size) : _size(size) {}

    /// The caller fills every entry of every row.
    double* row(std::size_t index) { return &_matrix[index * _size]; }

    /// Replaces the right-hand side by the solution. False if that is not finite.
    bool solve(Vector& rightSide) const;
    /// For a symmetric matrix.
    [[nodiscard]] bool isPositiveDefinite() const;

private:
    std::size_t _size;
    std::array<double, capacity * capacity> _matrix;
};

} // namespace dewline
