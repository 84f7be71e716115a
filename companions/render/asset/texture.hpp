// A picture to lay on a surface.
#pragma once

#include <glm/vec3.hpp>

#include <array>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "image/pixel.hpp"

namespace irg::render {

using Texel = std::array<std::uint8_t, 4>;  ///< red, green, blue, opacity

struct Texture {
    /// Rows from the top down.
    Texture(Size sides, std::vector<Texel> rows);

    Size size;
    std::vector<Texel> texels;
    glm::vec3 meanColor{0};  ///< of the opaque texels
    bool hasHoles = false;   ///< whether some texels are more clear than opaque
    float leastAlpha = 1;
};

/// How a surface reads a texture.
struct Sampler {
    enum class Wrap : char { Repeat, Clamp, Mirror };

    Wrap across = Wrap::Repeat;
    Wrap up = Wrap::Repeat;
    bool showsTexels = false;  ///< from near, as squares that are not blended

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated code
    auto operator<=>(const Sampler&) const = default;
};

inline constexpr int longestTextureSide = 8192;

/// Reads PNG, JPEG, TGA, BMP and a few more. Throws InputError, under the given name.
Texture decodeTexture(std::string_view bytes, const std::string& name);

/// Purple squares that nobody will take for the real thing.
Texture standInTexture();

}  // namespace irg::render
