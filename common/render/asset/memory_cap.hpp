// Assimp allocates whatever count a file claims. While a cap lives, a claim of more than half the
// machine's memory fails with std::bad_alloc, and does not get the program killed.
#pragma once

#include <sys/resource.h>

namespace irg::render {

class MemoryCap {
public:
    MemoryCap();
    MemoryCap(const MemoryCap&) = delete;
    MemoryCap& operator=(const MemoryCap&) = delete;
    ~MemoryCap() { ::setrlimit(RLIMIT_AS, &former_); }

private:
    rlimit former_{};
};

}  // namespace irg::render
