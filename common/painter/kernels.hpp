// Chooses among the copies of a function that Highway compiled, one for each instruction set.
// Highway's own choice needs its library, whose version 1.0 spends 4 ms of every start on a timer.
#pragma once

#include <array>
#include <cstddef>

namespace irg {

enum class Instructions { Avx512, Avx2, Sse4, Baseline };

inline constexpr std::array allInstructions{Instructions::Avx512, Instructions::Avx2,
                                            Instructions::Sse4, Instructions::Baseline};

/// Tests narrow this, to reach each kernel that the processor can run.
inline Instructions widestAllowed = Instructions::Avx512;

/// `kernels` follows Instructions, with nullptr for those that this build lacks.
template <class Function>
Function* bestKernel(const std::array<Function*, allInstructions.size()>& kernels) {
#if defined(__x86_64__) || defined(__i386__)
    const std::array canRun{__builtin_cpu_supports("avx512vl") &&
                                __builtin_cpu_supports("avx512dq") &&
                                __builtin_cpu_supports("avx512bw"),
                            __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                                __builtin_cpu_supports("bmi2"),
                            __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul")};
    for (auto i = static_cast<std::size_t>(widestAllowed); i < canRun.size(); ++i) {
        if (canRun[i] && kernels[i] != nullptr) {
            return kernels[i];
        }
    }
#endif
    return kernels.back();
}

}  // namespace irg

#define IRG_BEST_KERNEL(function)                                                         \
    irg::bestKernel<decltype(HWY_STATIC_DISPATCH(function))>(                             \
        {HWY_CHOOSE_AVX3(function), HWY_CHOOSE_AVX2(function), HWY_CHOOSE_SSE4(function), \
         &HWY_STATIC_DISPATCH(function)})
