#include "engine/models/reference/term_sum.h"

#include "engine/helmholtz/automatic_model.h"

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

void addNonAnalytic(const NonAnalyticTerm& term, const kernels::Reduced& at, Residual& sum) {
    constexpr double negligibleExponent = 50;
    if (term.C * (at.delta - 1) * (at.delta - 1) + term.D * (at.tau - 1) * (at.tau - 1) > negligibleExponent) {
        return;
    }

    const auto delta =
        Dual<2>::logVariable(std::abs(at.delta - 1) < offCriticalDensity ? 1 + offCriticalDensity : at.delta, 0);
    const auto tau = Dual<2>::logVariable(at.tau, 1);
    const Dual<2> u = (delta - 1) * (delta - 1);
    const Dual<2> theta = 1 - tau + term.A * pow(u, 0.5 / term.beta);
    const Dual<2> distance = theta * theta + term.B * pow(u, term.a);
    Residual part = toResidual(pow(distance, term.b) * delta * exp(-term.C * u - term.D * (tau - 1) * (tau - 1)));
    part.byT = -part.byT;
    part.byRhoT = -part.byRhoT;
    sum.add(part, term.n);
}

} // namespace

TermSum::TermSum(const Terms& terms, const kernels::Kernels& kernels)
    : _kernels(&kernels), _nonAnalytic(terms.nonAnalytic) {
    for (const Term& term : terms.regular) {
        if (_packs.empty() || _packs.back().count == kernels::lanes) {
            _packs.emplace_back();
        }
        append(_packs.back(), term);
    }
}

Residual TermSum::operator()(const kernels::Reduced& at) const {
    Residual sum = _kernels->sumTerms(_packs.data(), _packs.size(), at);
    for (const NonAnalyticTerm& term : _nonAnalytic) {
        addNonAnalytic(term, at, sum);
    }
    return sum;
}

} // namespace dewline
