#include "heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

namespace irg::render {

void tuneHeap() {
#ifdef __GLIBC__
    constexpr int expectedUse = 384 << 20;  // only addresses, until they are touched
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 2 * expectedUse);
    if (void* const block = std::aligned_alloc(::sysconf(_SC_PAGESIZE), expectedUse)) {
        ::madvise(block, expectedUse, MADV_HUGEPAGE);
        std::free(block);
    }
#endif
}

}  // namespace irg::render
