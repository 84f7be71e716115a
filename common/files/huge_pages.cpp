#include "huge_pages.hpp"

#include <sys/mman.h>

#include <memory>

namespace irg {

void preferHugePages(void* start, std::size_t bytes) {
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    if (std::align(hugePage, hugePage, start, bytes) != nullptr) {
        ::madvise(start, bytes / hugePage * hugePage, MADV_HUGEPAGE);
    }
}

}  // namespace irg
