#include "engine/numerics/linear.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>

namespace dewline {
namespace {

constexpr int capacity = LinearSystem::capacity;
using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor, capacity, capacity>;
using Column = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, capacity, 1>;

template <typename Square, typename Side>
bool solveAs(const double* matrix, double* rightSide, Eigen::Index size) {
    const Side solution = Eigen::PartialPivLU<Square>(Eigen::Map<const Square>(matrix, size, size))
                              .solve(Eigen::Map<const Side>(rightSide, size));
    Eigen::Map<Side>(rightSide, size) = solution;
    return solution.allFinite();
}

template <int Size>
bool solveFixed(const double* matrix, double* rightSide) {
    return solveAs<Eigen::Matrix<double, Size, Size, Eigen::RowMajor>, Eigen::Matrix<double, Size, 1>>(matrix,
                                                                                                       rightSide, Size);
}

} // namespace

bool LinearSystem::isPositiveDefinite() const {
    const auto size = static_cast<Eigen::Index>(_size);
    return Eigen::LLT<Matrix>(Eigen::Map<const Matrix>(_matrix.data(), size, size)).info() == Eigen::Success;
}

bool LinearSystem::solve(Vector& rightSide) const {
    switch (_size) { // pure fluids, binaries and ternaries are the common cases
    case 4:
        return solveFixed<4>(_matrix.data(), rightSide.data());
    case 6:
        return solveFixed<6>(_matrix.data(), rightSide.data());
    case 8:
        return solveFixed<8>(_matrix.data(), rightSide.data());
    default:
        return solveAs<Matrix, Column>(_matrix.data(), rightSide.data(), static_cast<Eigen::Index>(_size));
    }
}

} // namespace dewline
