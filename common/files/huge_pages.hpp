// Large arrays in 2 MB pages. Fresh memory costs a page fault for every 4 KB otherwise, which for
// a large model or picture can take longer than filling it.
#pragma once

#include <cstddef>

namespace irg {

/// Only advice: it changes no content, and a system without huge pages ignores it.
void preferHugePages(void* start, std::size_t bytes);

/// reserve() for a vector or a string that is about to be filled.
template <class Container>
void reserveLarge(Container& container, std::size_t count) {
    container.reserve(count);
    preferHugePages(container.data(), count * sizeof(typename Container::value_type));
}

/// The system clears each page as it is first touched, which one core alone would have to wait for.
void touchOnAllCores(void* start, std::size_t bytes);

/// resize() for an empty vector.
template <class Vector>
void resizeLarge(Vector& items, std::size_t count) {
    reserveLarge(items, count);
    touchOnAllCores(items.data(), count * sizeof(typename Vector::value_type));
    items.resize(count);
}

void* allocateLarge(std::size_t bytes);
void freeLarge(void* start, std::size_t bytes) noexcept;

/// For a vector of a few megabytes. reserveLarge() would leave much of that in small pages, at its
/// two ends; this gives it whole huge pages.
template <class Item>
struct LargeAllocator {
    using value_type = Item;

    LargeAllocator() = default;
    template <class Other>
    explicit LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

    Item* allocate(std::size_t count) {
        return static_cast<Item*>(allocateLarge(count * sizeof(Item)));
    }
    void deallocate(Item* items, std::size_t count) { freeLarge(items, count * sizeof(Item)); }

    bool operator==(const LargeAllocator&) const = default;
};

}  // namespace irg
