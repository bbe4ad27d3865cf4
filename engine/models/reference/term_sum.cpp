#include "engine/models/reference/term_sum.h"

#include <cmath>

namespace dewline {
namespace {

/// At δ = 1 the non-analytic terms' derivatives are 0/0; their limit is reached well before this distance.
constexpr double offCriticalDensity = 1e-12;

void append(kernels::TermPack& pack, const Term& term) {
    const std::size_t i = pack.count++;
    pack.n[i] = term.n;
    pack.t[i] = term.t;
    pack.d[i] = term.d;
    pack.g[i] = term.g;
    pack.l[i] = term.l;
    pack.lHas1[i] = term.l & 1;
    pack.lHas2[i] = (term.l >> 1) & 1;
    pack.lHas4[i] = (term.l >> 2) & 1;
    pack.eta[i] = term.eta;
    pack.epsilon[i] = term.epsilon;
    pack.k[i] = term.k;
    pack.delta0[i] = term.delta0;
    pack.beta[i] = term.beta;
    pack.gamma[i] = term.gamma;
    pack.hasM[i] = term.m ? 1 : 0;
    pack.m[i] = term.m.value_or(0);
    pack.hasB[i] = term.b ? 1 : 0;
    pack.a[i] = term.a;
    pack.b[i] = term.b.value_or(0);
    pack.anyBell |= term.eta != 0 || term.beta != 0 || term.k != 0;
    pack.anyM |= term.m.has_value();
    pack.anyB |= term.b.has_value();
}

/// A function of δ and τ, with its derivatives by each.
struct Curved {
    double value = 0, d = 0, t = 0, dd = 0, tt = 0, dt = 0;
};

/// factor ((δ − 1)²)^power, from the logarithm of the square.
Curved powerOfOffset(double factor, double power, double offset, double lnSquare) {
    const double value = factor * std::exp(power * lnSquare);
    const double slope = 2 * power * value / offset;
    return {.value = value, .d = slope, .dd = (2 * power - 1) * slope / offset};
}

/// ln Δ, for Δ = θ² + B ((δ − 1)²)^a and θ = 1 − τ + `bend`.
Curved lnDistance(const Curved& bend, const Curved& rest, double tau) {
    const double theta = 1 - tau + bend.value;
    const double inverse = 1 / (theta * theta + rest.value);
    const double d = (2 * theta * bend.d + rest.d) * inverse;
    const double t = -2 * theta * inverse;
    return {-std::log(inverse),
            d,
            t,
            (2 * bend.d * bend.d + 2 * theta * bend.dd + rest.dd) * inverse - d * d,
            2 * inverse - t * t,
            -2 * bend.d * inverse - d * t};
}

/// n δ Δ^b exp(−C (δ − 1)² − D (τ − 1)²), as in Span and Wagner (1996). Each is differentiated through its logarithm,
/// and the terms of one equation share the powers, which are what costs.
void addNonAnalytic(const std::vector<NonAnalyticTerm>& terms, const kernels::Reduced& at, Residual& sum) {
    constexpr double negligibleExponent = 50;
    const double offset = std::abs(at.delta - 1) < offCriticalDensity ? offCriticalDensity : at.delta - 1;
    const double delta = 1 + offset;
    const double tau = at.tau;
    const NonAnalyticTerm* last = nullptr;
    double lnSquare = 0;
    Curved bend;
    Curved distance;
    for (const NonAnalyticTerm& term : terms) {
        const double decay = term.C * offset * offset + term.D * (tau - 1) * (tau - 1);
        if (decay > negligibleExponent) {
            continue;
        }
        lnSquare = last != nullptr ? lnSquare : std::log(offset * offset);
        const bool hasSameBend = last != nullptr && term.A == last->A && term.beta == last->beta;
        bend = hasSameBend ? bend : powerOfOffset(term.A, 0.5 / term.beta, offset, lnSquare);
        if (!hasSameBend || term.B != last->B || term.a != last->a) {
            distance = lnDistance(bend, powerOfOffset(term.B, term.a, offset, lnSquare), tau);
        }
        last = &term;
        // The exponent's derivatives by ln δ and by ln T.
        const double byRho = delta * (term.b * distance.d - 2 * term.C * offset);
        const double byT = -tau * (term.b * distance.t - 2 * term.D * (tau - 1));
        const double byRhoRho = byRho + delta * delta * (term.b * distance.dd - 2 * term.C);
        const double byTT = -byT + tau * tau * (term.b * distance.tt - 2 * term.D);
        const double byRhoT = -delta * tau * term.b * distance.dt;
        sum.add({1, byRho + 1, byRhoRho + (byRho + 1) * (byRho + 1), byT, byTT + byT * byT, byRhoT + (byRho + 1) * byT},
                term.n * delta * std::exp(term.b * distance.value - decay));
    }
}

} // namespace

void TermSums::add(const Terms& terms) {
    _packs.emplace_back();
    for (const Term& term : terms.regular) {
        append(_packs.back().count == kernels::lanes ? _packs.emplace_back() : _packs.back(), term);
    }
    _packs.back().endsSum = true;
    if (!terms.nonAnalytic.empty()) {
        _nonAnalytic.emplace_back(_count, terms.nonAnalytic);
    }
    ++_count;
}

void TermSums::evaluate(const kernels::Reduced& at, Residual* sums) const {
    _kernels->sumTerms(_packs.data(), _packs.size(), at, sums);
    for (const auto& [place, terms] : _nonAnalytic) {
        addNonAnalytic(terms, at, sums[place]);
    }
}

} // namespace dewline
