#include "skin.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <map>
#include <utility>

#include "files/file_bytes.hpp"
#include "text/input_error.hpp"

#ifdef IRG_READS_PICTURES
#include "render/asset/texture.hpp"
#endif

namespace terminal {
namespace {

constexpr std::uint32_t none = irg::FaceSurface::none;

irg::Image readPicture(const std::filesystem::path& file) {
#ifdef IRG_READS_PICTURES
    const auto texture = irg::render::decodeTexture(irg::readFileBytes(file).bytes, file.string());
    irg::Image picture(texture.size);
    std::ranges::transform(texture.texels, picture.pixels().begin(), [](const auto& texel) {
        return irg::Color{texel[0], texel[1], texel[2]};
    });
    return picture;
#else
    throw irg::InputError({file.string()},
                          "cannot read the picture; expected a build with stb_image");
#endif
}

/// The picture repeats, and v runs upward.
glm::dvec3 texelAt(const irg::Image& picture, const glm::dvec2& uv) {
    const glm::ivec2 size(picture.size().width, picture.size().height);
    const glm::dvec2 place = glm::fract(glm::dvec2(uv.x, -uv.y)) * glm::dvec2(size);
    const glm::ivec2 at =
        glm::any(glm::isnan(place)) ? glm::ivec2(0) : glm::min(glm::ivec2(place), size - 1);
    const irg::Color texel = picture[{at.x, at.y}];
    return glm::dvec3(texel.r, texel.g, texel.b) / 255.0;
}

template <int Length>
glm::vec<Length, double> blend(const std::vector<glm::vec<Length, float>>& values,
                               const std::array<std::uint32_t, 3>& indexes,
                               const glm::dvec3& weights) {
    glm::vec<Length, double> sum(0);
    for (int i = 0; i < 3; ++i) {
        sum += weights[i] * glm::vec<Length, double>(values[indexes[i]]);
    }
    return sum;
}

bool areGiven(const std::array<std::uint32_t, 3>& indexes) {
    return std::ranges::count(indexes, none) == 0;
}

}  // namespace

Skin::Skin(irg::TexturedModel model) : model_(std::move(model)) {
    model_.body.normalize();
    model_.body.computeVertexNormals();
    std::map<std::filesystem::path, std::optional<std::size_t>> known{{"", std::nullopt}};
    for (const irg::MtlMaterial& material : model_.materials) {
        const auto [entry, isNew] =
            known.try_emplace(material.diffuseMap ? material.diffuseMap->file : "");
        try {
            if (isNew) {
                pictures_.push_back(readPicture(entry->first));
                entry->second = pictures_.size() - 1;
            }
        } catch (const irg::InputError& error) {
            model_.warnings.emplace_back(error.what());
        }
        pictureOfMaterial_.push_back(entry->second);
    }
}

glm::dvec3 Skin::colorAt(std::size_t face, const glm::dvec3& weights) const {
    const irg::FaceSurface& surface = model_.surfaces[face];
    const glm::dvec3 tint = model_.colors.empty()
                                ? glm::dvec3(1)
                                : blend(model_.colors, model_.body.faces[face].indexes, weights);
    if (surface.material == none) {
        return tint;
    }
    const irg::MtlMaterial& material = model_.materials[surface.material];
    const std::optional<std::size_t> picture = pictureOfMaterial_[surface.material];
    if (!picture || !areGiven(surface.uvs)) {
        return tint * glm::dvec3(material.diffuse);
    }
    const glm::dvec2 uv =
        glm::dvec2(material.diffuseMap->offset) +
        glm::dvec2(material.diffuseMap->scale) * blend(model_.uvs, surface.uvs, weights);
    // Some programs write a black colour beside a map, and mean the map alone.
    const glm::dvec3 color = material.diffuse == glm::vec3(0) ? glm::vec3(1) : material.diffuse;
    return tint * color * texelAt(pictures_[*picture], uv);
}

glm::dvec3 Skin::normalAt(std::size_t face, const glm::dvec3& weights) const {
    const irg::FaceSurface& surface = model_.surfaces[face];
    glm::dvec3 normal =
        areGiven(surface.normals) ? blend(model_.normals, surface.normals, weights) : glm::dvec3(0);
    if (normal == glm::dvec3(0)) {
        for (int i = 0; i < 3; ++i) {
            normal += weights[i] * model_.body.vertexes[model_.body.faces[face].indexes[i]].normal;
        }
    }
    return irg::unitOrZero(normal);
}

}  // namespace terminal
