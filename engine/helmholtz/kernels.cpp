#include "engine/helmholtz/kernels.h"

#include <cstdlib>
#include <string_view>

#ifdef _MSC_VER
#include <intrin.h>
#endif

namespace dewline::kernels {

extern const Kernels baselineKernels;
const Kernels& baseline() {
    return baselineKernels;
}

#ifdef DEWLINE_X86_KERNELS
extern const Kernels avx2Kernels;
extern const Kernels avx512Kernels;

#ifdef _MSC_VER
namespace {

/// Whether the processor has FMA and these bits of CPUID's leaf 7, and the system saves those registers.
bool runs(unsigned features, unsigned registers) {
    constexpr unsigned fmaAndXsave = 1U << 12 | 1U << 27;
    std::array<int, 4> highest{}, basic{}, extended{};
    __cpuid(highest.data(), 0);
    __cpuid(basic.data(), 1);
    __cpuidex(extended.data(), 7, 0);
    return highest[0] >= 7 && (basic[2] & fmaAndXsave) == fmaAndXsave && (extended[1] & features) == features &&
           (_xgetbv(0) & registers) == registers;
}

} // namespace

const Kernels* avx2() {
    return runs(1U << 5, 0x06) ? &avx2Kernels : nullptr;
}

const Kernels* avx512() { // /arch:AVX512 uses F, DQ, CD, BW and VL
    return runs(1U << 16 | 1U << 17 | 1U << 28 | 1U << 30 | 1U << 31, 0xE6) ? &avx512Kernels : nullptr;
}
#else
const Kernels* avx2() {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &avx2Kernels : nullptr;
}

const Kernels* avx512() {
    return __builtin_cpu_supports("avx512f") ? &avx512Kernels : nullptr;
}
#endif
#else
const Kernels* avx2() {
    return nullptr;
}
const Kernels* avx512() {
    return nullptr;
}
#endif

const Kernels& chosen() {
    static const Kernels& kernels = []() -> const Kernels& {
        const char* wanted = std::getenv("DEWLINE_SIMD");
        const Kernels* widest = nullptr;
        for (const Kernels* candidate : {avx512(), avx2(), &baseline()}) {
            if (candidate != nullptr && wanted != nullptr && std::string_view(wanted) == candidate->name) {
                return *candidate;
            }
            widest = widest != nullptr ? widest : candidate;
        }
        return widest != nullptr ? *widest : baseline();
    }();
    return kernels;
}

} // namespace dewline::kernels
