#include "texture.hpp"

#include <fmt/format.h>
#include <glm/gtc/type_precision.hpp>
#include <stb_image.h>

#include <algorithm>
#include <climits>
#include <memory>

#include "text/input_error.hpp"

#include "picture_dialects.hpp"

namespace irg::render {

Texture::Texture(Size sides, std::vector<Texel> rows) : size(sides), texels(std::move(rows)) {
    glm::u64vec3 sum{0};
    std::size_t opaque = 0;
    std::uint8_t least = 255;
    for (const Texel& texel : texels) {
        least = std::min(least, texel[3]);
        if (texel[3] >= 128) {
            sum += glm::u64vec3(texel[0], texel[1], texel[2]);
            ++opaque;
        }
    }
    meanColor = glm::vec3(sum) / (255 * static_cast<float>(std::max<std::size_t>(opaque, 1)));
    leastAlpha = static_cast<float>(least) / 255;
    hasHoles = opaque > 0 && opaque < texels.size();  // all clear: the fourth channel is unused
}

Texture decodeTexture(std::string_view bytes, const std::string& name) {
    if (const std::optional<std::string> expanded = expandedBmp(bytes, name)) {
        return decodeTexture(*expanded, name);
    }
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const int length = static_cast<int>(std::min<std::size_t>(bytes.size(), INT_MAX));
    Size size;
    int channels = 0;
    stbi_info_from_memory(data, length, &size.width, &size.height, &channels);
    if (std::max<std::int64_t>(size.width, std::abs(std::int64_t{size.height})) >
        longestTextureSide) {
        throw InputError({name}, fmt::format("the picture is {}x{}; expected at most {} a side",
                                             size.width, size.height, longestTextureSide));
    }
    const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
        stbi_load_from_memory(data, length, &size.width, &size.height, &channels, sizeof(Texel)),
        stbi_image_free);
    if (!decoded || size.width < 1 || size.height < 1) {
        throw InputError({name}, "cannot read the picture; expected PNG, JPEG, TGA or BMP");
    }
    auto* const texels = reinterpret_cast<Texel*>(decoded.get());
    for (std::ptrdiff_t y = 0; y < size.height && isRightToLeftTga(bytes); ++y) {
        std::reverse(texels + y * size.width, texels + (y + 1) * size.width);
    }
    return {size, {texels, texels + static_cast<std::size_t>(size.width) * size.height}};
}

Texture standInTexture() {
    constexpr int side = 64;
    constexpr int square = 8;
    std::vector<Texel> texels;
    for (int i = 0; i < side * side; ++i) {
        const bool isPurple = (i / square + i / side / square) % 2 == 0;
        texels.push_back(isPurple ? Texel{200, 60, 200, 255} : Texel{200, 200, 200, 255});
    }
    return {{side, side}, std::move(texels)};
}

}  // namespace irg::render
