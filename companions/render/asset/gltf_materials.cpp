#include "gltf_materials.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace irg::render {
namespace {

Sampler::Wrap wrapOf(const GltfValue& mode) {
    constexpr double clampToEdge = 33071;
    constexpr double mirroredRepeat = 33648;
    return mode.number(0) == clampToEdge      ? Sampler::Wrap::Clamp
           : mode.number(0) == mirroredRepeat ? Sampler::Wrap::Mirror
                                              : Sampler::Wrap::Repeat;
}

/// It scales, then turns, then moves.
GltfPlacement placementOf(const GltfValue& reference) {
    constexpr std::size_t mostSets = 255;
    const GltfValue transform = reference["extensions"]["KHR_texture_transform"];
    const glm::dvec2 scale = transform["scale"].numbers(glm::dvec2(1));
    const double angle = transform["rotation"].number(0);
    return {transform["texCoord"].whole(mostSets, reference["texCoord"].whole(mostSets, 0)),
            {scale.x * glm::dvec2(std::cos(angle), -std::sin(angle)),
             scale.y * glm::dvec2(std::sin(angle), std::cos(angle)),
             transform["offset"].numbers(glm::dvec2(0))}};
}

/// The smoother a surface, the smaller and the brighter its highlight. A metal's has its colour.
void addHighlight(const GltfValue& source, MtlMaterial& material) {
    const GltfValue metal = source["pbrMetallicRoughness"];
    const GltfValue glossy = source["extensions"]["KHR_materials_pbrSpecularGlossiness"];
    const GltfValue tint = source["extensions"]["KHR_materials_specular"];
    const double smoothness = std::clamp(
        glossy ? glossy["glossinessFactor"].number(1) : 1 - metal["roughnessFactor"].number(1), 0.0,
        1.0);
    const glm::dvec3 plastic =
        0.5 * tint["specularFactor"].number(1) * tint["specularColorFactor"].numbers(glm::dvec3(1));
    material.specular = glossy ? glossy["specularFactor"].numbers(glm::dvec3(1))
                               : smoothness * glm::mix(plastic, glm::dvec3(material.diffuse),
                                                       metal["metallicFactor"].number(1));
    material.shininess = static_cast<float>(std::exp2(1 + 8 * smoothness));
}

Finish finishOf(const GltfValue& source) {
    const std::string_view mode = source["alphaMode"].text();
    return {.alpha = mode == "BLEND"  ? Finish::Alpha::Blends
                     : mode == "MASK" ? Finish::Alpha::Masks
                                      : Finish::Alpha::IsIgnored,
            .isTwoSided = source["doubleSided"].isTrue(),
            .light = source["extensions"]["KHR_materials_unlit"] ? Finish::Light::Unlit
                                                                 : Finish::Light::Gltf,
            .cutoff = static_cast<float>(source["alphaCutoff"].number(0.5)),
            .bumpiness = static_cast<float>(source["normalTexture"]["scale"].number(1))};
}

}  // namespace

const GltfMaterials::Entry& GltfMaterials::use(const GltfValue& index) {
    const GltfValue list = file_["materials"];
    const auto key = index ? std::optional(index.placeIn(list)) : std::nullopt;
    if (!materials_.contains(key)) {
        materials_[key] = add(index ? list.at(index) : index);
    }
    return materials_[key];
}

GltfMaterials::Entry GltfMaterials::add(const GltfValue& source) {
    const GltfValue extensions = source["extensions"];
    const GltfValue metal = source["pbrMetallicRoughness"];
    const GltfValue glossy = extensions["KHR_materials_pbrSpecularGlossiness"];
    const GltfValue tint = extensions["KHR_materials_specular"];
    const glm::vec4 base =
        (glossy ? glossy["diffuseFactor"] : metal["baseColorFactor"]).numbers(glm::dvec4(1));
    const std::array references{
        glossy ? glossy["diffuseTexture"] : metal["baseColorTexture"],
        glossy ? glossy["specularGlossinessTexture"] : tint["specularColorTexture"],
        source["normalTexture"], source["emissiveTexture"]};

    Finish finish = finishOf(source);
    MtlMaterial material{
        .diffuse = base,
        .emission = source["emissiveFactor"].numbers(glm::dvec3(0)) *
                    extensions["KHR_materials_emissive_strength"]["emissiveStrength"].number(1),
        .opacity = finish.alpha == Finish::Alpha::IsIgnored ? 1 : base.a,
        .diffuseMap = mapOf(references[0], finish.samplers.diffuse),
        .specularMap = mapOf(references[1], finish.samplers.specular),
        .emissionMap = mapOf(references[3], finish.samplers.emission),
        .normalMap = mapOf(references[2], finish.samplers.normal)};
    addHighlight(source, material);
    for (const auto& [reference, name] :
         {std::pair(metal["metallicRoughnessTexture"], "metallic-roughness maps"),
          {source["occlusionTexture"], "occlusion maps"},
          {tint["specularTexture"], "maps of specular strength"}}) {
        if (reference) {
            imported_.notDrawn.emplace_back(name);
        }
    }

    // A map that a user adds lies as the first of the material's own does.
    Entry entry{static_cast<std::uint32_t>(imported_.finishes.size())};
    const auto* const first =
        std::ranges::find_if(references, [](const GltfValue& each) { return !!each; });
    for (std::size_t i = 0; i < references.size() && first != references.end(); ++i) {
        entry.placements.at(i) = placementOf(references.at(i) ? references.at(i) : *first);
    }
    imported_.model.materials.push_back(std::move(material));
    imported_.finishes.push_back(finish);
    return entry;
}

std::optional<MtlMap> GltfMaterials::mapOf(const GltfValue& reference, Sampler& sampler) {
    if (!reference) {
        return std::nullopt;
    }
    const GltfValue texture = file_["textures"].at(reference["index"]);
    if (texture["sampler"]) {
        constexpr double nearest = 9728;
        const GltfValue source = file_["samplers"].at(texture["sampler"]);
        sampler = {wrapOf(source["wrapS"]), wrapOf(source["wrapT"]),
                   source["magFilter"].number(0) == nearest};
    }
    if (!texture["source"]) {
        imported_.notDrawn.emplace_back("textures that are not PNG or JPEG");
        return std::nullopt;
    }
    return MtlMap{nameOfImage(texture["source"])};
}

std::string GltfMaterials::nameOfImage(const GltfValue& index) {
    std::string& name = images_[index.placeIn(file_["images"])];
    if (name.empty()) {
        const GltfValue image = file_["images"].at(index);
        std::optional<std::string> inside = image["bufferView"]
                                                ? std::string(file_.view(image["bufferView"]))
                                                : dataOf(image["uri"]);
        name =
            inside ? fmt::format("*{}", imported_.pictures.size()) : unescaped(image["uri"].text());
        if (inside) {
            imported_.pictures.push_back(std::move(*inside));
        }
    }
    return name;
}

}  // namespace irg::render
