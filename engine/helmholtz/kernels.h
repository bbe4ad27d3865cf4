#pragma once

#include "engine/helmholtz/residual.h"

#include <array>
#include <cstddef>

/// The hot loops, compiled once for each instruction set and chosen at run time.
namespace dewline::kernels {

inline constexpr std::size_t lanes = 8;
using Lanes = std::array<double, lanes>;

/// Up to eight Terms side by side. The flags let the loop skip the factors that none of them has.
struct alignas(64) TermPack {
    Lanes n{}, t{}, d{};
    Lanes g{}, l{}, lHas1{}, lHas2{}, lHas4{}; ///< δ^l is built from δ, δ² and δ⁴ by the bits of l.
    Lanes eta{}, epsilon{}, k{}, delta0{}, beta{}, gamma{};
    Lanes hasM{}, m{};
    Lanes hasB{}, a{}, b{};
    std::size_t count = 0;
    bool anyBell = false, anyM = false, anyB = false;
    bool endsSum = false; ///< The next pack is of another equation.
};

struct alignas(64) EinsteinPack {
    Lanes coefficient{}, temperature{};
    std::size_t count = 0;
};

struct Reduced {
    double delta, lnDelta, tau, lnTau;
};

/// Heat capacity, and its integrals over dT and dT/T.
struct Caloric {
    double heatCapacity = 0, enthalpy = 0, entropy = 0;
};

struct Kernels {
    const char* name;
    /// Gives a sum for each pack that ends one.
    void (*sumTerms)(const TermPack* packs, std::size_t count, const Reduced& at, Residual* sums);
    Caloric (*sumEinsteinTerms)(const EinsteinPack* packs, std::size_t count, double temperature);
};

/// The widest that this processor runs, unless the environment variable DEWLINE_SIMD names a narrower one.
const Kernels& chosen();

const Kernels& baseline();
/// Null where the processor or the build lacks the instructions.
const Kernels* avx2();
const Kernels* avx512();

} // namespace dewline::kernels
