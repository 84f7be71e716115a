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

}  // namespace irg
