// The forms of BMP and TGA that stb_image does not know.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace irg::render {

/// A BMP with runs of 4 or 8 bits, as one with a byte for each texel. Nothing for any other file.
/// Throws InputError, under the given name.
std::optional<std::string> expandedBmp(std::string_view bytes, const std::string& name);

/// For a file that stb_image has read: whether it is a TGA whose rows run from right to left.
inline bool isRightToLeftTga(std::string_view bytes) {
    // Only TGA has no mark, and so a 0 or a 1 as its second byte.
    return bytes.size() > 17 && (bytes[1] & ~1) == 0 && (bytes[17] & 0x10) != 0;
}

}  // namespace irg::render
