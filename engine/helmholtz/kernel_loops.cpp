// Compiled once for each instruction set, with DEWLINE_KERNELS and DEWLINE_KERNELS_NAME set by the build. The loops
// are flattened, so that no inline function with wide instructions is left for the linker to share with other files.
#include "engine/helmholtz/kernels.h"

#include <xsimd/xsimd.hpp>

#if defined(_MSC_VER) && !defined(__clang__)
#define DEWLINE_FLATTENED [[msvc::flatten]]
#else
#define DEWLINE_FLATTENED [[gnu::flatten]]
#endif

namespace dewline::kernels {
namespace {

using Batch = xsimd::batch<double>;

double sumOfLanes(const Batch& batch) {
#if XSIMD_VERSION_MAJOR >= 9
    return xsimd::reduce_add(batch);
#else
    return xsimd::hadd(batch);
#endif
}

/// A term's exponent, with its derivatives in ln δ and ln τ.
struct Exponent {
    Batch value, byDelta, byDeltaDelta, byTau, byTauTau;
};

class Slice {
public:
    Slice(const TermPack& pack, std::size_t offset) : _pack(pack), _offset(offset) {}

    [[nodiscard]] Batch load(const Lanes& values) const { return Batch::load_aligned(values.data() + _offset); }

    [[nodiscard]] Exponent exponent(const Reduced& at) const {
        const double square = at.delta * at.delta;
        const Batch one(1.0);
        const Batch decay = load(_pack.g) * xsimd::fma(load(_pack.lHas1), Batch(at.delta - 1), one) *
                            xsimd::fma(load(_pack.lHas2), Batch(square - 1), one) *
                            xsimd::fma(load(_pack.lHas4), Batch(square * square - 1), one);
        const Batch l = load(_pack.l);
        Exponent e{load(_pack.t) * at.lnTau + load(_pack.d) * at.lnDelta - decay, load(_pack.d) - l * decay,
                   -(l * l * decay), load(_pack.t), Batch(0.0)};
        if (_pack.anyBell) {
            addBell(e, at);
        }
        if (_pack.anyM) {
            const Batch m = load(_pack.m);
            const Batch power = load(_pack.hasM) * xsimd::exp(m * at.lnTau);
            e.value -= power;
            e.byTau -= m * power;
            e.byTauTau -= m * m * power;
        }
        if (_pack.anyB) {
            addAssociation(e, at);
        }
        return e;
    }

private:
    void addBell(Exponent& e, const Reduced& at) const {
        const Batch fromEpsilon = at.delta - load(_pack.epsilon);
        const Batch fromGamma = at.tau - load(_pack.gamma);
        const Batch eta = load(_pack.eta);
        const Batch beta = load(_pack.beta);
        const Batch k = load(_pack.k);
        e.value -= eta * fromEpsilon * fromEpsilon + beta * fromGamma * fromGamma + k * (at.delta - load(_pack.delta0));
        e.byDelta -= at.delta * (2.0 * eta * fromEpsilon + k);
        e.byDeltaDelta -= at.delta * (2.0 * eta * (fromEpsilon + at.delta) + k);
        e.byTau -= 2 * at.tau * beta * fromGamma;
        e.byTauTau -= 2 * at.tau * beta * (fromGamma + at.tau);
    }

    void addAssociation(Exponent& e, const Reduced& at) const {
        const Batch fromGamma = at.tau - load(_pack.gamma);
        const Batch a = load(_pack.a);
        const Batch hasB = load(_pack.hasB);
        const Batch inverse = hasB / (a * fromGamma * fromGamma + load(_pack.b) + (1.0 - hasB));
        const Batch rise = 2 * at.tau * a * fromGamma;
        e.value += inverse;
        e.byTau -= inverse * inverse * rise;
        e.byTauTau += inverse * inverse * (2.0 * inverse * rise * rise - 2 * at.tau * a * (fromGamma + at.tau));
    }

    const TermPack& _pack;
    std::size_t _offset;
};

/// The lanes of one equation's sum.
class Total {
public:
    void add(const Batch& term, const Exponent& e) {
        const Batch byDelta = term * e.byDelta;
        const Batch byTau = term * e.byTau;
        _rows[0] += term;
        _rows[1] += byDelta;
        _rows[2] += xsimd::fma(byDelta, e.byDelta, term * e.byDeltaDelta);
        _rows[3] -= byTau;
        _rows[4] += xsimd::fma(byTau, e.byTau, term * e.byTauTau);
        _rows[5] -= byDelta * e.byTau;
    }

    [[nodiscard]] Residual sum() const {
        alignas(64) Lanes sums;
        for (std::size_t row = 0; row < 6; row += Batch::size) {
            xsimd::haddp(&_rows[row]).store_aligned(&sums[row]);
        }
        return {sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]};
    }

private:
    std::array<Batch, lanes> _rows{0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}; ///< In the order of Residual.
};

// One slice's way from its exponent to the sums is a long chain. In three short loops, the processor overlaps several.
DEWLINE_FLATTENED void sumTerms(const TermPack* packs, std::size_t count, const Reduced& at, Residual* sums) {
    constexpr std::size_t packsAtOnce = 2 * Batch::size;
    std::array<Exponent, packsAtOnce * lanes / Batch::size> exponents;
    Total total;
    for (const TermPack *first = packs, *last = packs; last != packs + count; first = last) {
        last = std::min(first + packsAtOnce, packs + count);
        Exponent* end = exponents.data();
        for (const TermPack* pack = first; pack != last; ++pack) {
            for (std::size_t offset = 0; offset < pack->count; offset += Batch::size) {
                *end++ = Slice(*pack, offset).exponent(at);
            }
        }
        for (Exponent* e = exponents.data(); e != end; ++e) {
            // The floor keeps subnormal numbers, which are slow, out of the sums.
            e->value = xsimd::exp(xsimd::max(e->value, Batch(-600.0)));
        }
        const Exponent* e = exponents.data();
        for (const TermPack* pack = first; pack != last; ++pack) {
            for (std::size_t offset = 0; offset < pack->count; offset += Batch::size, ++e) {
                total.add(Slice(*pack, offset).load(pack->n) * e->value, *e);
            }
            if (pack->endsSum) {
                *sums++ = total.sum();
                total = Total();
            }
        }
    }
}

DEWLINE_FLATTENED Caloric sumEinsteinTerms(const EinsteinPack* packs, std::size_t count, double temperature) {
    Batch heatCapacity(0.0);
    Batch enthalpy(0.0);
    Batch entropy(0.0);
    for (const EinsteinPack* pack = packs; pack != packs + count; ++pack) {
        for (std::size_t offset = 0; offset < pack->count; offset += Batch::size) {
            const Batch v = Batch::load_aligned(pack->coefficient.data() + offset);
            const Batch y = Batch::load_aligned(pack->temperature.data() + offset) * (1 / temperature);
            const Batch boltzmann = xsimd::exp(-y);
            const Batch occupation = boltzmann / (1.0 - boltzmann);
            heatCapacity += v * y * y * occupation * (1.0 + occupation);
            enthalpy += v * y * occupation;
            entropy += v * (y * occupation - xsimd::log(1.0 - boltzmann));
        }
    }
    return {sumOfLanes(heatCapacity), temperature * sumOfLanes(enthalpy), sumOfLanes(entropy)};
}

} // namespace

extern const Kernels DEWLINE_KERNELS{DEWLINE_KERNELS_NAME, sumTerms, sumEinsteinTerms};

} // namespace dewline::kernels
