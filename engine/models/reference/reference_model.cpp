#include "engine/models/reference/reference_model.h"

#include <cmath>
#include <map>

namespace dewline {
namespace {

kernels::Reduced reduced(double delta, double tau) {
    return {delta, std::log(delta), tau, std::log(tau)};
}

/// Room for every component and pair. It is left unset, since zeroing it would cost as much as a small equation.
class Sums {
public:
    Sums(const TermSums& terms, const kernels::Reduced& at) { terms.evaluate(at, _sums.data()); }

    const Residual& operator[](std::size_t place) const { return _sums[place]; }

private:
    union {
        std::array<Residual, maxComponents*(maxComponents + 1) / 2> _sums;
    };
};

const ReferenceEquation& equationOf(const Substance& substance) {
    if (!substance.equation) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 has no reference equation; choose a compact model.", substance.name), "model");
    }
    return *substance.equation;
}

} // namespace

std::vector<ComponentPair> pairsOf(const Refrigerant& refrigerant) {
    std::vector<ComponentPair> pairs;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        for (std::size_t j = i + 1; j < refrigerant.size(); ++j) {
            pairs.push_back({i, j, findPair(refrigerant.component(i).name, refrigerant.component(j).name)});
        }
    }
    return pairs;
}

ReferenceModel::ReferenceModel(const Refrigerant& refrigerant, const std::vector<ComponentPair>& pairs) {
    for (std::size_t j = 0; j < refrigerant.size(); ++j) {
        const Substance& substance = refrigerant.component(j);
        const ReferenceEquation& own = equationOf(substance);
        _terms.add(own.terms);
        _reducingTemperature.addComponent(own.reducingTemperature);
        _reducingVolume.addComponent(1 / own.reducingDensity);
        _landmarks.push_back({own.reducingTemperature, substance.criticalPressure.value_or(0), own.reducingDensity,
                              substance.acentricFactor.value_or(0)});
        _gasConstant = refrigerant.isPure() ? own.gasConstant : universalGasConstant;
    }
    std::map<std::string, std::size_t> places;
    for (const auto& [i, j, pair] : pairs) {
        const Landmarks& a = _landmarks[i];
        const Landmarks& b = _landmarks[j];
        _reducingTemperature.addPair(i, j, pair.betaT, pair.gammaT,
                                     std::sqrt(a.criticalTemperature * b.criticalTemperature));
        _reducingVolume.addPair(i, j, pair.betaV, pair.gammaV,
                                std::pow(std::cbrt(1 / a.criticalDensity) + std::cbrt(1 / b.criticalDensity), 3) / 8);
        if (!pair.departure.empty() && pair.departureFactor != 0) {
            const auto [place, isNew] = places.emplace(pair.departure, refrigerant.size() + places.size());
            if (isNew) {
                _terms.add(departureTerms(pair.departure));
            }
            _departures.push_back({i, j, pair.departureFactor, place->second});
        }
    }
}

double ReferenceModel::densityLimit(const PerComponent& x) const {
    return 6 / _reducingVolume(x);
}

Residual ReferenceModel::residual(double temperature, double density, const PerComponent& x) const {
    if (_landmarks.size() == 1) {
        Residual alone;
        _terms.evaluate(
            reduced(density / _landmarks[0].criticalDensity, _landmarks[0].criticalTemperature / temperature), &alone);
        return alone;
    }
    const Sums sums(_terms, reduced(density * _reducingVolume(x), _reducingTemperature(x) / temperature));
    Residual sum;
    for (std::size_t i = 0; i < _landmarks.size(); ++i) {
        sum.add(sums[i], x[i]);
    }
    for (const Departure& departure : _departures) {
        sum.add(sums[departure.sum], departure.factor * x[departure.i] * x[departure.j]);
    }
    return sum;
}

// Φ = Σ w_k(c) α_k(ln δ, −ln τ). Composition acts through the weights w_k, and through both arguments.
void ReferenceModel::mixtureResidual(double temperature, double density, const PerComponent& x,
                                     MixtureResidual& result) const {
    const std::size_t count = _landmarks.size();
    ReducingFunction::LogDerivatives volume;
    ReducingFunction::LogDerivatives heat;
    const Sums sums(_terms, reduced(density * _reducingVolume(x, volume), _reducingTemperature(x, heat) / temperature));

    Residual total;
    std::array<Residual, maxComponents> byWeight; // Σ ∂w_k/∂c_i α_k
    PerComponent departureOf{};
    for (std::size_t i = 0; i < count; ++i) {
        byWeight[i] = sums[i];
        total.add(byWeight[i], x[i]);
        std::fill_n(result.potentialBy[i].begin(), count, 0.0);
    }
    Residual departures;
    for (const auto& [i, j, factor, sum] : _departures) {
        const Residual& alpha = sums[sum];
        departures.add(alpha, factor * x[i] * x[j]);
        byWeight[i].add(alpha, factor * x[j]);
        byWeight[j].add(alpha, factor * x[i]);
        departureOf[i] += factor * x[j] * alpha.value;
        departureOf[j] += factor * x[i] * alpha.value;
        result.potentialBy[i][j] = result.potentialBy[j][i] = factor * alpha.value;
    }
    total.add(departures, 1);
    result.overall = total;

    PerComponent rho; // ∂ ln δ/∂c_i
    PerComponent t;   // −∂ ln τ/∂c_i
    for (std::size_t i = 0; i < count; ++i) {
        byWeight[i].add(departures, -1);
        rho[i] = volume.first[i] - 1;
        t[i] = 2 - heat.first[i];
        result.potential[i] = byWeight[i].value + total.byRho * rho[i] + total.byT * t[i];
        result.potentialByT[i] = byWeight[i].byT + total.byRhoT * rho[i] + total.byTT * t[i];
    }
    for (std::size_t i = 0; i < count; ++i) {
        const double potentialByRho = byWeight[i].byRho + total.byRhoRho * rho[i] + total.byRhoT * t[i];
        for (std::size_t j = 0; j < count; ++j) {
            result.potentialBy[i][j] += 2 * departures.value - departureOf[i] - departureOf[j] +
                                        potentialByRho * rho[j] + result.potentialByT[i] * t[j] +
                                        byWeight[j].byRho * rho[i] + byWeight[j].byT * t[i] +
                                        total.byRho * (volume.second[i][j] + 1) - total.byT * (heat.second[i][j] + 2);
        }
    }
}

} // namespace dewline
