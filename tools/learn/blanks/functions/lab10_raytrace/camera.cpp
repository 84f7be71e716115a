// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/camera.hpp.
#include "camera.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

namespace lab10 {

void Camera::computeKS() {
    irg::unwritten("view-plane");  // Replace this line with your code.
}

Ray Camera::rayThrough(glm::dvec2 pixel, irg::Size picture) const {
    irg::unwritten("eye-ray");  // Replace this line with your code.
}

}  // namespace lab10
