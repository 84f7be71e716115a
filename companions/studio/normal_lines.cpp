#include "normal_lines.hpp"

#include <cstddef>
#include <vector>

#include "render/asset/vertex_attributes.hpp"

namespace studio {

using namespace irg::render;

namespace {

/// A line has the same at both ends, and the shader moves the second.
struct End {
    glm::vec3 position;
    glm::vec3 normal;
};

}  // namespace

NormalLines::Lines NormalLines::upload(const Batch& batch, bool areAveraged) {
    const std::vector<Vertex>& vertices = batch.mesh->vertices;
    std::vector<End> ends;
    std::vector<bool> hasLine(vertices.size());
    for (const Triangle& triangle :
         std::span(batch.uploaded->triangles())
             .subspan(batch.piece.firstTriangle, batch.piece.triangleCount)) {
        const glm::vec3 normal = faceNormal(*batch.mesh, triangle);
        for (const std::uint32_t i : triangle) {
            if (areAveraged ? !hasLine[i] : normal != glm::vec3(0)) {
                ends.insert(
                    ends.end(), 2,
                    {vertices[i].position, areAveraged ? vertices[i].averagedNormal : normal});
                hasLine[i] = true;
            }
        }
    }
    Lines lines{makeVertexArray(), makeBuffer(GL_ARRAY_BUFFER, std::as_bytes(std::span(ends))),
                static_cast<GLsizei>(ends.size())};
    describeAttribute(0, 3, sizeof(End), offsetof(End, position));
    describeAttribute(1, 3, sizeof(End), offsetof(End, normal));
    return lines;
}

void NormalLines::draw(const Batch& batch, bool areAveraged, int edition) {
    if (std::exchange(edition_, edition) != edition) {
        lines_.clear();
    }
    Lines& lines = lines_[{batch.uploaded, batch.piece.firstTriangle, areAveraged}];
    if (lines.array.name() == 0) {
        lines = upload(batch, areAveraged);
    }
    glBindVertexArray(lines.array.name());
    for (const glm::mat4& copy : batch.copies) {
        setCopyMatrix(copy);
        glDrawArrays(GL_LINES, 0, lines.endCount);
    }
}

}  // namespace studio
