#include "dresser.hpp"

#include <algorithm>

#include "text/numbers.hpp"

namespace irg::render {
namespace {

/// The colours of one picture, with the opacity of another: its fourth channel, or else its grey.
Texture masked(const Texture* colors, const Texture& mask) {
    const Size size = colors != nullptr ? colors->size : mask.size;
    const bool hasAlpha = std::ranges::any_of(mask.texels, [](Texel t) { return t[3] < 255; });
    std::vector<Texel> texels =
        colors != nullptr ? colors->texels : std::vector(mask.texels.size(), Texel{255, 255, 255});
    for (std::size_t i = 0; i < texels.size(); ++i) {
        const std::size_t x = i % size.width * mask.size.width / size.width;
        const std::size_t y = i / size.width * mask.size.height / size.height;
        texels[i][3] = mask.texels[y * mask.size.width + x][hasAlpha ? 3 : 1];
    }
    return {size, std::move(texels)};
}

/// Glass has much that is half clear; a leaf has that only along its rim.
bool isHalfClear(const Texture& texture) {
    const auto count =
        std::ranges::count_if(texture.texels, [](Texel t) { return t[3] > 16 && t[3] < 240; });
    return 4 * count > std::ssize(texture.texels);
}

Texture steepened(const Texture& normals, float factor) {
    std::vector<Texel> texels = normals.texels;
    for (Texel& texel : texels) {
        const glm::dvec3 normal = unitOrZero((glm::dvec3(texel[0], texel[1], texel[2]) - 128.0) *
                                             glm::dvec3(factor, factor, 1));
        for (int axis = 0; axis < 3; ++axis) {
            texel.at(axis) = static_cast<std::uint8_t>(std::lround(128 + 127 * normal[axis]));
        }
    }
    return {normals.size, std::move(texels)};
}

glm::vec3 usable(const glm::vec3& color) {
    return glm::any(glm::isnan(color)) ? glm::vec3(0) : glm::clamp(color, 0.0F, 100.0F);
}

/// The mesh has its maps.
void addColors(const MtlMaterial& source, Finish::Light light, Mesh& mesh) {
    // Beside a map, MTL's black means that the map was to replace the colour.
    const auto under = [&](const std::optional<MtlMap>& map, const glm::vec3& color) {
        return map && light == Finish::Light::Mtl && color == glm::vec3(0) ? glm::vec3(1) : color;
    };
    Material& material = mesh.material;
    material.diffuse = under(source.diffuseMap, usable(source.diffuse));
    material.ambient = material.diffuse;  // exporters disagree too much about this one
    material.specular = usable(source.specular);
    material.emission = source.emissionMap && !mesh.maps.emission
                            ? glm::vec3(0)
                            : under(source.emissionMap, usable(source.emission));
    material.shininess =
        source.shininess >= 1 ? std::min(source.shininess, 1000.0F) : material.shininess;
    material.opacity = source.opacity >= 0 && source.opacity < 1 ? source.opacity : 1;
    mesh.glowsApart = mesh.maps.emission || light == Finish::Light::Gltf;
    if (light == Finish::Light::Unlit) {
        material = {.ambient = {},
                    .diffuse = {},
                    .emission = material.diffuse,
                    .opacity = material.opacity};
        mesh.glowsApart = false;
    }
}

/// The renderer cuts holes below an alpha of 0.5, and goes by the opacity for shadows. So a mask's
/// cutoff and opacity move into its vertices, and what blended vertices share moves out of them.
void settleAlpha(const Finish& finish, Mesh& mesh) {
    float least = 1;
    float most = 0;
    for (const Vertex& vertex : mesh.vertices) {
        least = std::min(least, vertex.detail.alpha);
        most = std::max(most, vertex.detail.alpha);
    }
    float divisor = 0;  // 0 for no alpha at all
    float& opacity = mesh.material.opacity;
    if (finish.alpha == Finish::Alpha::Blends) {
        opacity *= most;
        divisor = most;
    } else if (finish.alpha == Finish::Alpha::Masks) {
        const float ofMap = mesh.maps.diffuse ? mesh.maps.diffuse->leastAlpha : 1;
        mesh.isMasked = least * opacity * ofMap < finish.cutoff;
        mesh.isOpaque = !mesh.isMasked;
        divisor = mesh.isMasked ? std::max(2 * finish.cutoff / std::max(opacity, 1e-6F), 1e-6F) : 0;
        opacity = 1;
    }
    for (Vertex& vertex : mesh.vertices) {
        vertex.detail.alpha = divisor > 0 ? vertex.detail.alpha / divisor : 1;
    }
}

}  // namespace

void Dresser::dress(Mesh& mesh, std::uint32_t index) {
    if (index == FaceSurface::none) {
        mesh.material.specular = glm::vec3(0.4F);  // grey, with some shine
        return;
    }
    const MtlMaterial& source = imported_.model.materials[index];
    const Finish finish = imported_.finishes.empty() ? Finish{} : imported_.finishes[index];
    mesh.isOpaque = finish.alpha == Finish::Alpha::IsIgnored;
    mesh.isBlended = finish.alpha == Finish::Alpha::Blends;
    mesh.isTwoSided = finish.isTwoSided;
    mesh.samplers = finish.samplers;
    addMaps(source, finish.bumpiness, mesh);
    placeMaps(source, mesh);
    addColors(source, finish.light, mesh);
    settleAlpha(finish, mesh);
    mesh.isDetailed = std::ranges::any_of(mesh.vertices, [](const Vertex& vertex) {
        return vertex.detail != VertexDetail{1, {vertex.uv, vertex.uv, vertex.uv}};
    });
}

void Dresser::addMaps(const MtlMaterial& source, float bumpiness, Mesh& mesh) {
    Maps& maps = mesh.maps;
    maps.diffuse = source.diffuseMap ? library_.orStandIn(load(source.diffuseMap)) : nullptr;
    maps.specular = load(source.specularMap);
    maps.normal = load(source.normalMap);
    maps.emission = load(source.emissionMap);
    // Many exporters file a normal map as a height map. Its blue tint gives it away.
    if (const auto bump = maps.normal ? nullptr : load(source.bumpMap)) {
        if (bump->meanColor.b > bump->meanColor.r + 0.2F) {
            maps.normal = bump;
        } else {
            imported_.notDrawn.emplace_back("height maps");
        }
    }
    if (maps.normal && bumpiness != 1) {
        SharedTexture& known = steepened_[{maps.normal, bumpiness}];
        known = known ? known : std::make_shared<const Texture>(steepened(*maps.normal, bumpiness));
        maps.normal = known;
    }
    if (const SharedTexture mask = load(source.opacityMap)) {
        auto& [texture, blends] = masked_[{maps.diffuse, mask}];
        if (!texture) {
            texture = mask == maps.diffuse
                          ? mask
                          : std::make_shared<const Texture>(masked(maps.diffuse.get(), *mask));
            blends = isHalfClear(*texture);
        }
        maps.diffuse = texture;
        mesh.isBlended = blends;
    }
}

/// Applies MTL's options. A map that a user adds lies as the first of the material's own does.
void Dresser::placeMaps(const MtlMaterial& source, Mesh& mesh) {
    const std::array maps{source.diffuseMap ? source.diffuseMap : source.opacityMap,
                          source.specularMap, source.normalMap ? source.normalMap : source.bumpMap,
                          source.emissionMap};
    const auto* const first = std::ranges::find_if(maps, [](const auto& map) { return !!map; });
    if (first == maps.end()) {
        return;
    }
    if (source.opacityMap && (source.opacityMap->scale != maps[0]->scale ||
                              source.opacityMap->offset != maps[0]->offset)) {
        imported_.notDrawn.emplace_back("an opacity map's own -s and -o");
    }
    Samplers& all = mesh.samplers;
    const std::array samplers{&all.diffuse, &all.specular, &all.normal, &all.emission};
    for (std::size_t i = 0; i < maps.size(); ++i) {
        const MtlMap& map = maps.at(i) ? *maps.at(i) : **first;
        if (map.isClamped) {
            *samplers.at(i) = {Sampler::Wrap::Clamp, Sampler::Wrap::Clamp};
        }
        for (Vertex& vertex : mesh.vertices) {
            glm::vec2& uv = i == 0 ? vertex.uv : vertex.detail.uvs.at(i - 1);
            uv = map.offset + map.scale * uv;
        }
    }
}

Dresser::SharedTexture Dresser::load(const std::optional<MtlMap>& map) {
    if (!map) {
        return nullptr;
    }
    const std::int64_t inside =
        map->name.starts_with('*') ? parseInteger(map->name.substr(1)).value_or(-1) : -1;
    if (inside < 0 || inside >= std::ssize(imported_.pictures)) {
        return library_.texture(
            map->file.empty() ? map->name : std::filesystem::absolute(map->file).string(),
            file_.parent_path());
    }
    const auto [known, isNew] = embedded_.try_emplace(inside);
    try {
        if (isNew) {
            known->second = std::make_shared<const Texture>(
                decodeTexture(imported_.pictures[inside], file_.string()));
        }
    } catch (const InputError& error) {
        library_.warn(error.what());
    }
    return known->second;
}

}  // namespace irg::render
