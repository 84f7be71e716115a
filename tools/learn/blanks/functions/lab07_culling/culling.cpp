// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab07_culling/culling.hpp.
#include "culling.hpp"

#include <vector>

#include "linalg/irg.hpp"
#include "linalg/linalg.hpp"
#include "orbit/own_pipeline.hpp"

namespace lab07 {

void markByWinding(irg::ObjectModel& body, const irg::IMatrix& m) {
    irg::unwritten("cull-by-winding");  // Replace this line with your code.
}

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
        markByWinding(body, irg::viewProjectionMatrix(camera));
        break;
    }
}

}  // namespace lab07
