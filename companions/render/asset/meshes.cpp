#include "meshes.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <map>
#include <span>

#include "vertex_attributes.hpp"

namespace irg::render {
namespace {

constexpr std::uint32_t none = FaceSurface::none;

/// False for NaN too.
bool isWithin(const glm::dvec3& vector, double limit) {
    return glm::all(glm::lessThanEqual(glm::abs(vector), glm::dvec3(limit)));
}

/// Floats have seven digits. A model at map coordinates would spend them all on where it is.
void chooseFrame(const ObjectModel& body, const std::string& name, Asset& asset) {
    constexpr double endless = std::numeric_limits<double>::infinity();
    Bounds box{glm::dvec3(endless), glm::dvec3(-endless)};
    for (const Face3D& face : body.faces) {
        for (const glm::dvec3& corner : body.cornersOf(face)) {
            if (!isWithin(corner, 1e50)) {
                throw InputError({name},
                                 "a coordinate is huge or not a number; expected at most 1e50");
            }
            box = {glm::min(box.least, corner), glm::max(box.most, corner)};
        }
    }
    const double span = box.largestSpan();
    if (span <= 0) {
        throw InputError({name}, "the model has no surface; expected triangles or polygons");
    }
    asset.origin = isWithin(box.center(), 256 * span) ? glm::dvec3(0) : box.center();
    asset.unit = span > 1e-6 && span < 1e6 ? 1 : span;
}

Vertex vertexOf(const TexturedModel& model, std::size_t face, std::size_t corner,
                const Asset& asset, std::span<const VertexDetail> details) {
    const auto item = [](const glm::vec3& value, float fallback) {
        return isWithin(value, 1e12) ? value : glm::vec3(fallback);
    };
    const std::uint32_t index = model.body.faces[face].indexes[corner];
    const FaceSurface& surface = model.surfaces[face];
    Vertex vertex{.position = (model.body.vertexes[index].position - asset.origin) / asset.unit};
    if (surface.normals[corner] != none) {
        vertex.normal = item(model.normals[surface.normals[corner]], 0);
    }
    if (surface.uvs[corner] != none) {
        vertex.setAllUvs(item({model.uvs[surface.uvs[corner]], 0}, 0));
    }
    if (!model.colors.empty()) {
        vertex.color = item(model.colors[index], 1);
    }
    if (!details.empty()) {
        vertex.detail.alpha = std::clamp(item(glm::vec3(details[index].alpha), 1).x, 0.0F, 1.0F);
        std::ranges::transform(details[index].uvs, vertex.detail.uvs.begin(),
                               [&](const glm::vec2& uv) {
                                   return item({uv, 0}, 0);
                               });
    }
    return vertex;
}

std::uint64_t hashOf(const Vertex& v) {
    std::uint64_t hash = 0;
    for (const float part : {v.position.x, v.position.y, v.position.z, v.normal.x, v.normal.y,
                             v.uv.x, v.uv.y, v.color.r + 2 * v.color.g + 4 * v.color.b}) {
        hash = mixedIn(hash, part);
    }
    return hash;
}

/// Corners that agree in everything share a vertex.
Mesh meshOf(const TexturedModel& model, std::span<const std::uint32_t> faces, const Asset& asset,
            std::span<const VertexDetail> details) {
    Mesh mesh;
    mesh.triangles.reserve(faces.size());
    std::vector<std::uint32_t> slots(std::bit_ceil(4 * faces.size()), none);
    const auto indexOf = [&](const Vertex& vertex) {
        for (std::uint64_t hash = hashOf(vertex);; ++hash) {
            std::uint32_t& slot = slots[hash & (slots.size() - 1)];
            if (slot == none) {
                slot = static_cast<std::uint32_t>(mesh.vertices.size());
                mesh.vertices.push_back(vertex);
            }
            const Vertex& other = mesh.vertices[slot];
            if (other.position == vertex.position && other.normal == vertex.normal &&
                other.uv == vertex.uv && other.color == vertex.color &&
                other.detail == vertex.detail) {
                return slot;
            }
        }
    };
    for (const std::uint32_t face : faces) {
        Triangle& triangle = mesh.triangles.emplace_back();
        for (std::size_t corner = 0; corner < 3; ++corner) {
            triangle[corner] = indexOf(vertexOf(model, face, corner, asset, details));
        }
    }
    return mesh;
}

}  // namespace

std::vector<MeshSource> makeMeshes(const TexturedModel& model, const std::string& name,
                                   Asset& asset, std::span<const VertexDetail> details) {
    chooseFrame(model.body, name, asset);
    std::map<MeshSource, std::vector<std::uint32_t>> groups;
    for (std::uint32_t face = 0; face < model.surfaces.size(); ++face) {
        const FaceSurface& surface = model.surfaces[face];
        groups[{surface.material, std::ranges::min(surface.uvs) != none}].push_back(face);
    }
    std::vector<MeshSource> sources;
    for (const auto& [source, faces] : groups) {
        sources.push_back(source);
        for (const Vertex& vertex :
             asset.meshes.emplace_back(meshOf(model, faces, asset, details)).vertices) {
            asset.bounds.add(vertex.position);
        }
    }
    asset.triangleCount = model.body.faces.size();
    return sources;
}

}  // namespace irg::render
