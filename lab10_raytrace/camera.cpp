#include "camera.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

namespace lab10 {

void Camera::computeKS() {
    xAxis = glm::normalize(glm::cross(view, viewUp));
    yAxis = glm::normalize(glm::cross(xAxis, view));
    l = r = h * std::tan(glm::radians(xAngle / 2));
    b = t = h * std::tan(glm::radians(yAngle / 2));
}

Ray Camera::rayThrough(glm::dvec2 pixel, irg::Size picture) const {
    const double x = pixel.x;
    const double y = picture.height - 1 - pixel.y;  // the manual's y grows upward
    const Vec3 toPlane = h * glm::normalize(view) + (-l + (l + r) * x / picture.width) * xAxis +
                         (-b + (b + t) * y / picture.height) * yAxis;
    return {eye, glm::normalize(toPlane)};
}

}  // namespace lab10
