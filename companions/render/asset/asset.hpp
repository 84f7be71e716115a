// A model as the renderer wants it: one mesh of triangles for each material.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "render/scene/scene.hpp"

#include "texture.hpp"

namespace irg::render {

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};          ///< the file's, which can keep an edge sharp
    glm::vec3 averagedNormal{0};  ///< the same for all vertices at this position
    glm::vec4 tangent{0};         ///< the way that u grows; w is -1 where the texture is mirrored
    glm::vec2 uv{0};              ///< (0, 0) is the texture's bottom left corner
    glm::vec3 color{1};
};

using Triangle = std::array<std::uint32_t, 3>;

/// Each may be null.
struct Maps {
    std::shared_ptr<const Texture> diffuse;
    std::shared_ptr<const Texture> specular;
    std::shared_ptr<const Texture> normal;
};

struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<Triangle> triangles;
    Material material;
    Maps maps;
    bool isOpaque = false;    ///< whatever the diffuse map's fourth channel says
    bool isBlended = false;   ///< that channel multiplies the opacity, and cuts no holes
    bool isTwoSided = false;  ///< the file asks for the backs of the faces too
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
