// A primitive is the part of a glTF mesh that has one material.
#pragma once

#include <glm/mat4x4.hpp>

#include "gltf_materials.hpp"

namespace irg::render {

/// What a node does to its mesh.
struct GltfPose {
    std::vector<double> weights;     ///< of the morph targets
    std::vector<glm::dmat4> joints;  ///< of its skin, if it has one
};

/// Its functions throw InputError.
class GltfPrimitive {
public:
    /// `pose` and `material` must outlive this.
    GltfPrimitive(GltfFile& file, const GltfValue& source, const GltfPose& pose,
                  const GltfMaterials::Entry& material);

    /// 0 for points and lines.
    [[nodiscard]] std::size_t triangleCount() const;

    /// Adds a copy, with only the vertices that it uses: many primitives may share one long list.
    /// `slots` is room to work in, which holds only FaceSurface::none before and after.
    void addTo(Imported& imported, const glm::dmat4& matrix,
               std::vector<std::uint32_t>& slots) const;

private:
    /// The sum of accessors, each with a weight. Empty if the primitive lacks the attribute.
    using Attribute = std::vector<std::pair<const GltfAccessor*, double>>;

    [[nodiscard]] Attribute attribute(GltfFile& file, const std::string& name) const;
    static glm::dvec4 valueOf(const Attribute& attribute, std::size_t vertex);
    /// `vertexCount_` for a vertex that is not there.
    [[nodiscard]] std::size_t vertexAt(std::size_t triangle, std::size_t corner) const;
    [[nodiscard]] glm::dmat4 matrixOf(std::size_t vertex, const glm::dmat4& unskinned) const;
    void addVertex(Imported& imported, std::size_t vertex, const glm::dmat4& matrix) const;

    enum class Mode { Triangles = 4, Strip, Fan };

    GltfValue source_;
    const GltfPose& pose_;
    const GltfMaterials::Entry& material_;
    Mode mode_;
    std::size_t vertexCount_ = 0;
    const GltfAccessor* indexes_ = nullptr;
    Attribute positions_;
    Attribute normals_;
    Attribute colors_;
    std::array<Attribute, 4> uvs_;  ///< for each of the material's placements
    std::vector<std::pair<Attribute, Attribute>> skinning_;  ///< four joints and their weights
};

}  // namespace irg::render
