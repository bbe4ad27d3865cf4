#include "engine/numerics/least_squares.h"

#include <Eigen/QR>
#include <unsupported/Eigen/NonLinearOptimization>

namespace dewline {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd toVector(const Numbers& numbers) {
    return Eigen::Map<const VectorXd>(numbers.data(), std::ssize(numbers));
}

Numbers toNumbers(const VectorXd& vector) {
    return {vector.begin(), vector.end()};
}

std::optional<VectorXd> solveScaled(const MatrixXd& matrix, const VectorXd& rightSide, double rankThreshold) {
    const VectorXd scale = matrix.colwise().norm().cwiseInverse();
    if (matrix.rows() < matrix.cols() || !scale.allFinite() || !rightSide.allFinite()) {
        return std::nullopt;
    }
    Eigen::ColPivHouseholderQR<MatrixXd> qr(MatrixXd(matrix * scale.asDiagonal()));
    qr.setThreshold(rankThreshold);
    return qr.isInjective() ? std::optional<VectorXd>(qr.solve(rightSide).cwiseProduct(scale)) : std::nullopt;
}

struct Problem {
    const std::function<Numbers(const Numbers&)>& residuals;
    Index count;

    [[nodiscard]] Index values() const { return count; }

    int operator()(const VectorXd& parameters, VectorXd& result) const {
        constexpr double penalty = 1e3; // turns the search back from parameters that give no answer
        result = toVector(residuals(toNumbers(parameters))).unaryExpr([=](double x) {
            return std::isfinite(x) ? x : penalty;
        });
        return 0;
    }

    // Eigen's own differences take steps relative to each parameter, which vanish where that is near zero.
    int df(const VectorXd& parameters, MatrixXd& jacobian) const {
        constexpr double step = 1e-5;
        VectorXd above;
        VectorXd below;
        for (Index i = 0; i < parameters.size(); ++i) {
            (*this)(parameters + step * VectorXd::Unit(parameters.size(), i), above);
            (*this)(parameters - step * VectorXd::Unit(parameters.size(), i), below);
            jacobian.col(i) = (above - below) / (2 * step);
        }
        return 0;
    }
};

} // namespace

std::optional<Numbers> solveLeastSquares(const std::vector<Numbers>& rows, const Numbers& rightSide) {
    if (rows.empty()) {
        return std::nullopt;
    }
    MatrixXd matrix(std::ssize(rows), std::ssize(rows.front()));
    for (Index i = 0; i < matrix.rows(); ++i) {
        matrix.row(i) = toVector(rows[static_cast<std::size_t>(i)]);
    }
    const std::optional<VectorXd> solution = solveScaled(matrix, toVector(rightSide), 1e-13);
    return solution ? std::optional(toNumbers(*solution)) : std::nullopt;
}

std::optional<Numbers> minimiseSquares(const std::function<Numbers(const Numbers&)>& residuals, const Numbers& start) {
    Problem problem{residuals, std::ssize(residuals(start))};
    VectorXd parameters = toVector(start);
    if (problem.count < parameters.size()) {
        return std::nullopt;
    }
    Eigen::LevenbergMarquardt<Problem> search(problem);
    search.parameters.factor = 1;
    search.parameters.ftol = 1e-12;
    search.minimize(parameters);
    MatrixXd jacobian(problem.count, parameters.size());
    problem.df(parameters, jacobian);
    const bool determined = solveScaled(jacobian, toVector(residuals(toNumbers(parameters))), 1e-6).has_value();
    return determined ? std::optional(toNumbers(parameters)) : std::nullopt;
}

double polynomial(const Numbers& coefficients, double x) {
    double sum = 0;
    for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend(); ++coefficient) {
        sum = sum * x + *coefficient;
    }
    return sum;
}

} // namespace dewline
