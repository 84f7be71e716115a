#include "gl_shading.hpp"

#include <array>

#include "drawing/gl_pipeline.hpp"

namespace lab09 {
namespace {

/// The fourth number is a colour's opacity, or a position's homogeneous coordinate.
std::array<float, 4> withOne(const glm::vec3& vector) {
    return {vector.x, vector.y, vector.z, 1};
}

}  // namespace

void setLight(const Light& light) {
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, withOne({0, 0, 0}).data());
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);  // or v would be (0, 0, 1) everywhere
    glLightfv(GL_LIGHT0, GL_POSITION, withOne(light.position).data());
    glLightfv(GL_LIGHT0, GL_AMBIENT, withOne(light.ambient).data());
    glLightfv(GL_LIGHT0, GL_DIFFUSE, withOne(light.diffuse).data());
    glLightfv(GL_LIGHT0, GL_SPECULAR, withOne(light.specular).data());
    glEnable(GL_LIGHT0);
}

void setMaterial(const Material& material) {
    glMaterialfv(GL_FRONT, GL_AMBIENT, withOne(material.ambient).data());
    glMaterialfv(GL_FRONT, GL_DIFFUSE, withOne(material.diffuse).data());
    glMaterialfv(GL_FRONT, GL_SPECULAR, withOne(material.specular).data());
    glMaterialf(GL_FRONT, GL_SHININESS, static_cast<float>(material.shininess));
}

void drawLitByOpenGl(const Model& model) {
    const bool isFlat = model.shading == Shading::Flat;
    irg::useGlFrustum(model.camera);
    setLight(model.light);
    setMaterial(model.material);
    glShadeModel(isFlat ? GL_FLAT : GL_SMOOTH);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_BACK);

    for (const irg::Face3D& face : model.body.faces) {
        const glm::dvec3 faceNormal = irg::unitOrZero(face.plane.normal);
        glBegin(GL_POLYGON);
        for (const std::uint32_t index : face.indexes) {
            const irg::Vertex3D& vertex = model.body.vertexes[index];
            const glm::vec3 normal = isFlat ? faceNormal : vertex.normal;
            const glm::vec3 position = vertex.position;
            glNormal3f(normal.x, normal.y, normal.z);
            glVertex3f(position.x, position.y, position.z);
        }
        glEnd();
    }
}

}  // namespace lab09
