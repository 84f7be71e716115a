// The step by which both culling and collision sort things into compact groups.
#pragma once

#include <algorithm>
#include <span>

#include "render/scene/box.hpp"

namespace irg::render {

/// Reorders the items so that the first half lies to one side of the second, along the longest
/// axis of their box. Returns the size of the first half.
template <class Item>
std::size_t halve(std::span<Item> items, const Box& box, const auto& centerOf) {
    const int axis = box.longestAxis();
    const std::size_t half = items.size() / 2;
    std::nth_element(
        items.begin(), items.begin() + static_cast<std::ptrdiff_t>(half), items.end(),
        [&](const Item& a, const Item& b) { return centerOf(a)[axis] < centerOf(b)[axis]; });
    return half;
}

}  // namespace irg::render
