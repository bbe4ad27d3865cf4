#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace dewline {

using Numbers = std::vector<double>;

/// The least-squares solution by QR on scaled columns. Empty if the rows do not determine every unknown.
std::optional<Numbers> solveLeastSquares(const std::vector<Numbers>& rows, const Numbers& rightSide);

/// Minimises the sum of the squared residuals by Levenberg–Marquardt. The parameters should be of order one.
/// Empty if it fails, or if the residuals do not determine every parameter.
std::optional<Numbers> minimiseSquares(const std::function<Numbers(const Numbers&)>& residuals, const Numbers& start);

/// Lowest power first.
double polynomial(const Numbers& coefficients, double x);

} // namespace dewline
