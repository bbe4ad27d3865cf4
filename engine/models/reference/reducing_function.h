#pragma once

#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// The reducing temperature or volume of the reference mixture model, as a function of the mole fractions.
class ReducingFunction {
public:
    /// Of ln Y, with the fractions taken as independent.
    struct LogDerivatives {
        PerComponent first;
        std::array<PerComponent, maxComponents> second;
    };

    void addComponent(double value) { _own.push_back(value); }
    void addPair(std::size_t i, std::size_t j, double beta, double gamma, double mean);

    [[nodiscard]] double operator()(const PerComponent& x) const;
    double operator()(const PerComponent& x, LogDerivatives& derivatives) const;

private:
    struct Cross {
        std::size_t i, j;
        double betaSquared, factor;
    };

    std::vector<double> _own;
    std::vector<Cross> _cross;
};

} // namespace dewline
