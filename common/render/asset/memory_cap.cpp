#include "memory_cap.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace irg::render {

MemoryCap::MemoryCap() {
    ::getrlimit(RLIMIT_AS, &former_);
    if (rlim_t pagesInUse = 0; std::ifstream("/proc/self/statm") >> pagesInUse) {
        const rlim_t bytes = (pagesInUse + ::sysconf(_SC_PHYS_PAGES) / 2) * ::sysconf(_SC_PAGESIZE);
        const rlimit capped{std::min(bytes, former_.rlim_cur), former_.rlim_max};
        ::setrlimit(RLIMIT_AS, &capped);
    }
}

}  // namespace irg::render
