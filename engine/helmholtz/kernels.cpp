#include "engine/helmholtz/kernels.h"

#include <cstdlib>
#include <string_view>

namespace dewline::kernels {

extern const Kernels baselineKernels;
const Kernels& baseline() {
    return baselineKernels;
}

#ifdef DEWLINE_X86_KERNELS
extern const Kernels avx2Kernels;
extern const Kernels avx512Kernels;

const Kernels* avx2() {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &avx2Kernels : nullptr;
}

const Kernels* avx512() {
    return __builtin_cpu_supports("avx512f") ? &avx512Kernels : nullptr;
}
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
