#include "wireframe.hpp"

#include "orbit/own_pipeline.hpp"

#include "gl_pipeline.hpp"

namespace irg {

void sendFaces(const ObjectModel& body, GLenum primitive) {
    for (const Face3D& face : body.faces) {
        glBegin(primitive);
        for (const glm::dvec3& corner : body.cornersOf(face)) {
            sendVertex(corner);
        }
        glEnd();
    }
}

void drawProjectedEdges(const ObjectModel& body, std::span<const glm::dvec4> transformed) {
    for (const Face3D& face : body.faces) {
        if (!face.visible) {
            continue;
        }
        glBegin(GL_LINE_LOOP);
        for (const std::uint32_t index : face.indexes) {
            const glm::vec3 point = fromHomogeneous(transformed[index]);
            glVertex2f(point.x, point.y);
        }
        glEnd();
    }
}

}  // namespace irg
