// Loaded with LD_PRELOAD, this hides AVX-512 from Highway, so that a program takes its AVX2 code.

#include <hwy/targets.h>

[[gnu::constructor]] static void hideAvx512() {
    hwy::DisableTargets(HWY_AVX2 - 1);  // the better targets have the lower bits
}
