#include "engine/numerics/least_squares.h"

#include <Eigen/QR>
#include <unsupported/Eigen/NonLinearOptimization>

#include <utility>

namespace dewline {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

// A scaled column counts as dependent on the others when less than this part of it is its own.
constexpr double exactRank = 1e-13;      // a thousand roundings
constexpr double differencedRank = 1e-6; // differences of solved residuals are good to about 1e-7
/// The search ends when a step lowers the sum by less than this part of it, which leaves six digits of a parameter.
constexpr double settledSquares = 1e-12;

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
    const Residuals& residuals;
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
        constexpr double step = 1e-5; // about the cube root of a double's rounding, as central differences want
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

/// A residual that gives out right beside the parameters would hold the search against that edge.
std::vector<bool> usableAround(const Residuals& residuals, const Numbers& parameters) {
    constexpr double margin = 1e-3; // a hundred steps of the differences
    std::vector<bool> usable;
    for (std::size_t trial = 0; trial < 2 * parameters.size(); ++trial) {
        Numbers moved = parameters;
        moved[trial / 2] += trial % 2 == 0 ? margin : -margin;
        const Numbers values = residuals(moved);
        usable.resize(values.size(), true);
        for (std::size_t i = 0; i < values.size(); ++i) {
            usable[i] = usable[i] && std::isfinite(values[i]);
        }
    }
    return usable;
}

} // namespace

std::optional<Numbers> solveLeastSquares(const std::vector<Numbers>& rows, const Numbers& rightSide) {
    if (rows.empty()) {
        return std::nullopt;
    }
    MatrixXd matrix(std::ssize(rows), std::ssize(rows.front()));
    for (Index i = 0; i < matrix.rows(); ++i) {
        matrix.row(i) = toVector(rows[static_cast<std::size_t>(i)]);
    }
    const std::optional<VectorXd> solution = solveScaled(matrix, toVector(rightSide), exactRank);
    return solution ? std::optional(toNumbers(*solution)) : std::nullopt;
}

SquaresMinimum minimiseSquares(const Residuals& residuals, const Numbers& start) {
    using Outcome = SquaresMinimum::Outcome;
    Problem problem{residuals, std::ssize(residuals(start))};
    VectorXd parameters = toVector(start);
    if (problem.count < parameters.size()) {
        return {Outcome::Undetermined};
    }
    Eigen::LevenbergMarquardt<Problem> search(problem);
    search.parameters.factor = 1; // a first step of order one, like the parameters
    search.parameters.ftol = settledSquares;
    const auto status = search.minimize(parameters);
    const VectorXd remaining = toVector(residuals(toNumbers(parameters)));
    // Its other statuses all say that no step improves the sum any more.
    if (status == Eigen::LevenbergMarquardtSpace::TooManyFunctionEvaluation ||
        status == Eigen::LevenbergMarquardtSpace::ImproperInputParameters || !remaining.allFinite()) {
        return {Outcome::NotConverged};
    }
    MatrixXd jacobian(problem.count, parameters.size());
    problem.df(parameters, jacobian);
    return {solveScaled(jacobian, remaining, differencedRank) ? Outcome::Found : Outcome::Undetermined,
            toNumbers(parameters)};
}

// Which residuals have a value depends on the parameters, so the search is repeated until the two agree. After the
// first rounds the set may only shrink, which ends it.
SquaresMinimum minimiseUsableSquares(const Residuals& residuals, const Numbers& start) {
    constexpr int roundsThatMayAdd = 2;
    std::vector<bool> usable = usableAround(residuals, start);
    const Residuals chosen = [&](const Numbers& parameters) {
        Numbers values = residuals(parameters);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[kept] = values[i];
            kept += usable[i] ? 1 : 0;
        }
        values.resize(kept);
        return values;
    };
    SquaresMinimum minimum{.parameters = start};
    for (int round = 0;; ++round) {
        minimum = minimiseSquares(chosen, minimum.parameters);
        if (minimum.parameters.empty()) {
            break;
        }
        std::vector<bool> now = usableAround(residuals, minimum.parameters);
        for (std::size_t i = 0; i < now.size() && round >= roundsThatMayAdd; ++i) {
            now[i] = now[i] && usable[i];
        }
        if (std::exchange(usable, now) == now) {
            break;
        }
    }
    for (std::size_t i = 0; i < usable.size(); ++i) {
        minimum.leftOut.insert(minimum.leftOut.end(), usable[i] ? 0 : 1, i);
    }
    return minimum;
}

double polynomial(const Numbers& coefficients, double x) {
    double sum = 0;
    for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend(); ++coefficient) {
        sum = sum * x + *coefficient;
    }
    return sum;
}

} // namespace dewline
