#include "engine/models/reference/reducing_function.h"

namespace dewline {

void ReducingFunction::addPair(std::size_t i, std::size_t j, double beta, double gamma, double mean) {
    _cross.push_back({i, j, beta * beta, 2 * beta * gamma * mean});
}

double ReducingFunction::operator()(const PerComponent& x) const {
    double sum = 0;
    for (std::size_t i = 0; i < _own.size(); ++i) {
        sum += x[i] * x[i] * _own[i];
    }
    for (const auto& [i, j, betaSquared, factor] : _cross) {
        sum += factor * x[i] * x[j] * (x[i] + x[j]) / (betaSquared * x[i] + x[j]);
    }
    return sum;
}

double ReducingFunction::operator()(const PerComponent& x, LogDerivatives& derivatives) const {
    auto& [first, second] = derivatives;
    double sum = 0;
    for (std::size_t i = 0; i < _own.size(); ++i) {
        sum += x[i] * x[i] * _own[i];
        first[i] = 2 * x[i] * _own[i];
        second[i][i] = 2 * _own[i];
    }
    for (const auto& [i, j, betaSquared, factor] : _cross) {
        // The term is factor x_i x_j g, with g = (x_i + x_j)/(β² x_i + x_j).
        const double inverse = 1 / (betaSquared * x[i] + x[j]);
        const double g = (x[i] + x[j]) * inverse;
        const double gI = (1 - betaSquared * g) * inverse;
        const double gJ = (1 - g) * inverse;
        const double product = x[i] * x[j];
        sum += factor * product * g;
        first[i] += factor * (x[j] * g + product * gI);
        first[j] += factor * (x[i] * g + product * gJ);
        second[i][i] += 2 * factor * gI * (x[j] - product * betaSquared * inverse);
        second[j][j] += 2 * factor * gJ * (x[i] - product * inverse);
        second[i][j] = second[j][i] =
            factor * (g + x[i] * gI + x[j] * gJ - product * (betaSquared * gJ + gI) * inverse);
    }
    const double inverse = 1 / sum;
    for (std::size_t i = 0; i < _own.size(); ++i) {
        first[i] *= inverse;
    }
    for (std::size_t i = 0; i < _own.size(); ++i) {
        for (std::size_t j = 0; j < _own.size(); ++j) {
            second[i][j] = second[i][j] * inverse - first[i] * first[j];
        }
    }
    return sum;
}

} // namespace dewline
