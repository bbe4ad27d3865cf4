#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace dewline {

using Numbers = std::vector<double>;

/// The least-squares solution by QR on scaled columns. Empty if the rows do not determine every unknown.
std::optional<Numbers> solveLeastSquares(const std::vector<Numbers>& rows, const Numbers& rightSide);

/// The result of a search for parameters. They mean something only if they were Found.
struct [[nodiscard]] SquaresMinimum {
    enum class Outcome {
        Found,
        Undetermined, ///< The residuals do not fix every parameter.
        NotConverged,
    };

    Outcome outcome = Outcome::NotConverged;
    Numbers parameters = {};
    std::vector<std::size_t> leftOut = {}; ///< The residuals that were not minimised.
};

/// NaN stands for a residual that has no value at these parameters.
using Residuals = std::function<Numbers(const Numbers&)>;

/// Minimises the sum of the squared residuals by Levenberg–Marquardt, in MINPACK's form as Eigen has it. The parameters
/// should be of order one. The search turns back from parameters at which a residual has no value.
SquaresMinimum minimiseSquares(const Residuals& residuals, const Numbers& start);

/// The same, over those residuals that have a value at and around the minimum. The others are listed as left out.
SquaresMinimum minimiseUsableSquares(const Residuals& residuals, const Numbers& start);

/// Lowest power first.
double polynomial(const Numbers& coefficients, double x);

} // namespace dewline
