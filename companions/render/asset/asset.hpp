// A model as the renderer wants it: one mesh of triangles for each material.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "render/scene/scene.hpp"

#include "texture.hpp"

namespace irg::render {

/// What only a few meshes need of a vertex.
struct VertexDetail {
    float alpha = 1;                 ///< multiplies the diffuse map's fourth channel
    std::array<glm::vec2, 3> uvs{};  ///< for the specular, the normal and the emission map

    bool operator==(const VertexDetail&) const = default;
};

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};          ///< the file's, which can keep an edge sharp
    glm::vec3 averagedNormal{0};  ///< the same for all vertices at this position
    glm::vec4 tangent{0};         ///< the way that u grows; w is -1 where the texture is mirrored
    glm::vec2 uv{0};              ///< (0, 0) is the texture's bottom left corner
    glm::vec3 color{1};
    VertexDetail detail;

    void setAllUvs(const glm::vec2& place) {
        uv = place;
        detail.uvs.fill(place);
    }
    [[nodiscard]] const glm::vec2& normalUv() const { return detail.uvs[1]; }
};

using Triangle = std::array<std::uint32_t, 3>;

/// Each may be null.
struct Maps {
    std::shared_ptr<const Texture> diffuse;
    std::shared_ptr<const Texture> specular;
    std::shared_ptr<const Texture> normal;
    std::shared_ptr<const Texture> emission;
};

struct Samplers {
    Sampler diffuse;
    Sampler specular;
    Sampler normal;
    Sampler emission;
};

struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<Triangle> triangles;
    Material material;
    Maps maps;
    Samplers samplers;
    bool isOpaque = false;    ///< whatever the diffuse map's fourth channel says
    bool isBlended = false;   ///< that channel multiplies the opacity, and cuts no holes
    bool isTwoSided = false;  ///< the file asks for the backs of the faces too
    bool isMasked = false;    ///< the vertices' alpha makes holes, or helps to
    bool isDetailed = false;  ///< some vertex has an alpha, or its maps lie differently
    bool glowsApart = false;  ///< the emission is added last, where no colour tints it
    bool hasBacks = false;    ///< other faces are the backs of its faces
};

struct Asset {
    std::vector<Mesh> meshes;
    Box bounds;
    std::size_t triangleCount = 0;
    /// The file has a vertex at origin + unit · position. These two differ from 0 and 1 only for a
    /// model that is too far away, too large or too small for floats.
    glm::dvec3 origin{0};
    double unit = 1;
};

}  // namespace irg::render
