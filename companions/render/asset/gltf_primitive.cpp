#include "gltf_primitive.hpp"

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include <algorithm>

namespace irg::render {

GltfPrimitive::GltfPrimitive(GltfFile& file, const GltfValue& source, const GltfPose& pose,
                             const GltfMaterials::Entry& material)
    : source_(source),
      pose_(pose),
      material_(material),
      mode_(static_cast<Mode>(source["mode"].whole(6, 4))) {
    const GltfValue position = source["attributes"]["POSITION"];
    if (!position) {
        return;
    }
    vertexCount_ = file.accessor(position).count;
    indexes_ = source["indices"] ? &file.accessor(source["indices"]) : nullptr;
    positions_ = attribute(file, "POSITION");
    normals_ = attribute(file, "NORMAL");
    colors_ = attribute(file, "COLOR_0");
    for (std::size_t i = 0; i < uvs_.size(); ++i) {
        uvs_.at(i) = attribute(file, fmt::format("TEXCOORD_{}", material.placements.at(i).set));
    }
    for (int set = 0; !pose.joints.empty(); ++set) {
        const Attribute joints = attribute(file, fmt::format("JOINTS_{}", set));
        if (joints.empty()) {
            break;
        }
        skinning_.emplace_back(joints, attribute(file, fmt::format("WEIGHTS_{}", set)));
    }
}

GltfPrimitive::Attribute GltfPrimitive::attribute(GltfFile& file, const std::string& name) const {
    if (!source_["attributes"][name]) {
        return {};
    }
    Attribute terms{{&file.accessor(source_["attributes"][name], vertexCount_), 1}};
    const std::vector<GltfValue> targets = source_["targets"].items();
    for (std::size_t i = 0; i < std::min(targets.size(), pose_.weights.size()); ++i) {
        if (pose_.weights[i] != 0 && targets[i][name]) {
            terms.emplace_back(&file.accessor(targets[i][name], vertexCount_), pose_.weights[i]);
        }
    }
    return terms;
}

glm::dvec4 GltfPrimitive::valueOf(const Attribute& attribute, std::size_t vertex) {
    glm::dvec4 sum(0);
    for (const auto& [accessor, weight] : attribute) {
        sum += weight * accessor->at(vertex);
    }
    return sum;
}

std::size_t GltfPrimitive::triangleCount() const {
    const std::size_t corners = indexes_ != nullptr ? indexes_->count : vertexCount_;
    if (mode_ < Mode::Triangles || corners < 3) {
        return 0;
    }
    return mode_ == Mode::Triangles ? corners / 3 : corners - 2;
}

std::size_t GltfPrimitive::vertexAt(std::size_t triangle, std::size_t corner) const {
    std::size_t place = 3 * triangle + corner;
    if (mode_ == Mode::Strip) {  // every other triangle of a strip runs the other way
        place = triangle + (triangle % 2 == 0 ? corner : (3 - corner) % 3);
    } else if (mode_ == Mode::Fan) {
        place = corner == 0 ? 0 : triangle + corner;
    }
    const double vertex = indexes_ != nullptr ? indexes_->at(place).x : static_cast<double>(place);
    return vertex >= 0 && vertex < static_cast<double>(vertexCount_)
               ? static_cast<std::size_t>(vertex)
               : vertexCount_;
}

glm::dmat4 GltfPrimitive::matrixOf(std::size_t vertex, const glm::dmat4& unskinned) const {
    glm::dmat4 sum(0);
    for (const auto& [jointsOfSet, weightsOfSet] : skinning_) {
        const glm::dvec4 joints = valueOf(jointsOfSet, vertex);
        const glm::dvec4 weights = valueOf(weightsOfSet, vertex);
        for (int i = 0; i < 4; ++i) {
            if (joints[i] >= 0 && joints[i] < static_cast<double>(pose_.joints.size())) {
                sum += weights[i] * pose_.joints[static_cast<std::size_t>(joints[i])];
            } else if (weights[i] != 0) {
                source_.fail(fmt::format("a vertex uses joint {}, but its skin has {}", joints[i],
                                         pose_.joints.size()));
            }
        }
    }
    return sum[3].w > 0 ? sum / sum[3].w : unskinned;
}

void GltfPrimitive::addVertex(Imported& imported, std::size_t vertex,
                              const glm::dmat4& matrix) const {
    TexturedModel& model = imported.model;
    const glm::dmat3 turn = glm::transpose(glm::inverse(glm::dmat3(matrix)));
    model.body.vertexes.push_back(
        {matrix * glm::dvec4(glm::dvec3(valueOf(positions_, vertex)), 1)});
    model.normals.emplace_back(unitOrZero(turn * glm::dvec3(valueOf(normals_, vertex))));
    const glm::vec4 color = colors_.empty() ? glm::dvec4(1) : valueOf(colors_, vertex);
    model.colors.emplace_back(glm::clamp(color, 0.0F, 1.0F));
    std::array<glm::vec2, 4> uvs{};
    for (std::size_t i = 0; i < uvs.size(); ++i) {
        const glm::dvec2 uv = material_.placements.at(i).transform *
                              glm::dvec3(glm::dvec2(valueOf(uvs_.at(i), vertex)), 1);
        uvs.at(i) = {uv.x, 1 - uv.y};  // glTF counts from the top
    }
    model.uvs.push_back(uvs[0]);
    const bool hasAlpha = !colors_.empty() && colors_[0].first->width == 4;
    imported.details.push_back({hasAlpha ? color.a : 1, {uvs[1], uvs[2], uvs[3]}});
}

void GltfPrimitive::addTo(Imported& imported, const glm::dmat4& matrix,
                          std::vector<std::uint32_t>& slots) const {
    if (std::ranges::any_of(uvs_,
                            [&](const Attribute& uv) { return uv.empty() != uvs_[0].empty(); })) {
        imported.notDrawn.emplace_back("the places of maps whose coordinates the file lacks");
    }
    TexturedModel& model = imported.model;
    slots.resize(std::max(slots.size(), vertexCount_), FaceSurface::none);
    std::vector<std::size_t> used;
    bool hasLostFaces = false;
    for (std::size_t triangle = 0; triangle < triangleCount(); ++triangle) {
        std::array vertices{vertexAt(triangle, 0), vertexAt(triangle, 1), vertexAt(triangle, 2)};
        if (std::ranges::max(vertices) == vertexCount_) {
            hasLostFaces = true;
            continue;
        }
        if (glm::determinant(glm::dmat3(matrixOf(vertices[0], matrix))) < 0) {  // a mirror image
            std::swap(vertices[1], vertices[2]);
        }
        std::array<std::uint32_t, 3> corners{};
        for (std::size_t i = 0; i < 3; ++i) {
            const std::size_t vertex = vertices.at(i);
            if (slots[vertex] == FaceSurface::none) {
                slots[vertex] = static_cast<std::uint32_t>(model.body.vertexes.size());
                used.push_back(vertex);
                addVertex(imported, vertex, matrixOf(vertex, matrix));
            }
            corners.at(i) = slots[vertex];
        }
        model.body.faces.push_back({corners});
        model.surfaces.push_back(
            {uvs_[0].empty() ? FaceSurface().uvs : corners, corners, material_.index});
    }
    if (hasLostFaces) {
        imported.notDrawn.emplace_back("faces with a vertex that their mesh lacks");
    }
    for (const std::size_t vertex : used) {
        slots[vertex] = FaceSurface::none;
    }
}

}  // namespace irg::render
