#include "culling.hpp"

#include "linalg/irg.hpp"
#include "orbit/own_pipeline.hpp"

namespace lab07 {
namespace {

void markByWinding(irg::ObjectModel& body, const irg::Camera& camera) {
    const auto transformed = irg::transformVertices(body, irg::viewProjectionMatrix(camera));
    const auto projected = [&](std::uint32_t index) {
        return glm::dvec2(irg::fromHomogeneous(transformed[index]));
    };
    for (irg::Face3D& face : body.faces) {
        const auto [i, j, k] = face.indexes;
        face.visible = irg::IRG::isAntiClockwise(projected(i), projected(j), projected(k));
    }
}

}  // namespace

void markFrontFaces(irg::ObjectModel& body, const irg::Camera& camera, Culling culling) {
    switch (culling) {
    case Culling::None:
        for (irg::Face3D& face : body.faces) {
            face.visible = true;
        }
        break;
    case Culling::ByPlane:
        body.determineFaceVisibilities1(camera.eye());
        break;
    case Culling::ByAngle:
        body.determineFaceVisibilities2(camera.eye());
        break;
    case Culling::ByWinding:
        markByWinding(body, camera);
        break;
    }
}

}  // namespace lab07
