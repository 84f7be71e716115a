#include "gpu_mesh.hpp"

#include <algorithm>
#include <cstddef>

#include "render/asset/vertex_attributes.hpp"
#include "render/world/halving.hpp"

namespace irg::render {
namespace {

struct Corner {
    Vertex vertex;
    glm::vec4 faceCenter;  ///< w is the face's number in its piece
    glm::vec3 faceNormal;
    glm::vec3 faceColor;
};

}  // namespace

GpuMesh::GpuMesh(const Mesh& mesh, float pieceSize) : mesh_(&mesh), triangles_(mesh.triangles) {
    cut(triangles_, pieceSize);
}

void GpuMesh::cut(std::span<Triangle> triangles, float pieceSize) {
    const std::vector<Vertex>& vertices = mesh_->vertices;
    const std::size_t fewestWorthADraw = std::clamp<std::size_t>(triangles_.size() / 16, 2, 48);
    Box box;
    for (const Triangle& triangle : triangles) {
        for (const std::uint32_t index : triangle) {
            box.add(vertices[index].position);
        }
    }
    if (box.diagonal() <= pieceSize || triangles.size() <= fewestWorthADraw) {
        const std::size_t first =
            pieces_.empty() ? 0 : pieces_.back().firstTriangle + pieces_.back().triangleCount;
        pieces_.push_back({first, triangles.size(), box});
        return;
    }
    const std::size_t half = halve(triangles, box, [&](const Triangle& t) {
        return vertices[t[0]].position + vertices[t[1]].position + vertices[t[2]].position;
    });
    cut(triangles.first(half), pieceSize);
    cut(triangles.subspan(half), pieceSize);
}

GlObject GpuMesh::uploadCorners() const {
    std::vector<Corner> corners;
    corners.reserve(3 * triangles_.size());
    for (const Piece& piece : pieces_) {
        for (std::size_t number = 0; number < piece.triangleCount; ++number) {
            const Triangle& triangle = triangles_[piece.firstTriangle + number];
            const Vertex& a = mesh_->vertices[triangle[0]];
            const Vertex& b = mesh_->vertices[triangle[1]];
            const Vertex& c = mesh_->vertices[triangle[2]];
            const glm::vec4 center((a.position + b.position + c.position) / 3.0F, number);
            const glm::vec3 normal = faceNormal(*mesh_, triangle);
            for (const Vertex& vertex : {a, b, c}) {
                corners.push_back({vertex, center, normal, (a.color + b.color + c.color) / 3.0F});
            }
        }
    }
    return makeBuffer(GL_ARRAY_BUFFER, std::as_bytes(std::span(corners)));
}

/// The locations are those of shaders/vertex.glsl.
void GpuMesh::bindVertices(Form form) const {
    GlObject& buffer = vertices_[form.hasOwnCorners];
    if (buffer.name() == 0) {
        buffer = form.hasOwnCorners
                     ? uploadCorners()
                     : makeBuffer(GL_ARRAY_BUFFER, std::as_bytes(std::span(mesh_->vertices)));
    }
    glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
    const GLsizei stride = form.hasOwnCorners ? sizeof(Corner) : sizeof(Vertex);
    describeAttribute(0, 3, stride, offsetof(Vertex, position));
    describeAttribute(1, 3, stride, offsetof(Vertex, normal));
    describeAttribute(2, 3, stride, offsetof(Vertex, averagedNormal));
    describeAttribute(3, 4, stride, offsetof(Vertex, tangent));
    describeAttribute(4, 2, stride, offsetof(Vertex, uv));
    describeAttribute(5, 3, stride, offsetof(Vertex, color));
    const std::size_t uvs = offsetof(Vertex, detail) + offsetof(VertexDetail, uvs);
    describeAttribute(13, 1, stride, offsetof(Vertex, detail) + offsetof(VertexDetail, alpha));
    describeAttribute(14, 4, stride, uvs);
    describeAttribute(15, 2, stride, uvs + sizeof(glm::vec4));
    if (form.hasOwnCorners) {
        describeAttribute(10, 4, stride, offsetof(Corner, faceCenter));
        describeAttribute(11, 3, stride, offsetof(Corner, faceNormal));
        describeAttribute(12, 3, stride, offsetof(Corner, faceColor));
    }
}

void GpuMesh::appendIndices(std::size_t triangle, Form form,
                            std::vector<std::uint32_t>& indices) const {
    const auto first = static_cast<std::uint32_t>(3 * triangle);
    const auto [a, b, c] =
        form.hasOwnCorners ? Triangle{first, first + 1, first + 2} : triangles_[triangle];
    if (form.primitive == GL_LINES) {
        indices.insert(indices.end(), {c, a, a, b, b, c});
    } else {
        indices.insert(indices.end(), {a, b, c});
    }
}

void GpuMesh::bindIndices(Form form) const {
    GlObject& buffer = indices_[{form.hasOwnCorners, form.indicesPerTriangle()}];
    if (buffer.name() == 0) {
        std::vector<std::uint32_t> indices;
        indices.reserve(form.indicesPerTriangle() * triangles_.size());
        for (std::size_t triangle = 0; triangle < triangles_.size(); ++triangle) {
            appendIndices(triangle, form, indices);
        }
        buffer = makeBuffer(GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(std::span(indices)));
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer.name());
}

}  // namespace irg::render
