// A number as a binary file holds it.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>

namespace irg::render {

/// From the start of `bytes`, which must be long enough.
template <class Number>
Number binaryNumber(std::string_view bytes, std::endian order = std::endian::little) {
    std::array<char, sizeof(Number)> own{};
    std::copy_n(bytes.begin(), own.size(), own.begin());
    if (order != std::endian::native) {
        std::ranges::reverse(own);
    }
    return std::bit_cast<Number>(own);
}

}  // namespace irg::render
