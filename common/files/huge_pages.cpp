#include "huge_pages.hpp"

#include <memory>
#include <new>

#include "system/all_cores.hpp"
#include "system/memory.hpp"

namespace irg {
namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;

bool isLarge(std::size_t bytes) {
    return bytes >= hugePage;
}

}  // namespace

void preferHugePages(void* start, std::size_t bytes) {
    if (std::align(hugePage, hugePage, start, bytes) != nullptr) {
        adviseHugePages(start, bytes / hugePage * hugePage);
    }
}

void touchOnAllCores(void* start, std::size_t bytes) {
    constexpr std::size_t page = std::size_t{4} << 10;
    onAllCores(static_cast<int>(bytes / hugePage), [&](int part) {
        for (std::size_t at = part * hugePage; at < (part + 1) * hugePage; at += page) {
            static_cast<volatile char*>(start)[at] = 0;
        }
    });
}

void* allocateLarge(std::size_t bytes) {
    if (!isLarge(bytes)) {
        return ::operator new(bytes);
    }
    const std::size_t wholePages = (bytes + hugePage - 1) / hugePage * hugePage;
    void* const start = ::operator new (wholePages, std::align_val_t{hugePage});
    preferHugePages(start, wholePages);
    return start;
}

void freeLarge(void* start, std::size_t bytes) noexcept {
    if (isLarge(bytes)) {
        ::operator delete (start, std::align_val_t{hugePage});
    } else {
        ::operator delete(start);
    }
}

}  // namespace irg
