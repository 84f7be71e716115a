#include "navigation.hpp"

#include <fmt/format.h>
#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <numbers>

namespace lab10 {

double typicalDistance(const ExtendedScene& scene, const Camera& camera) {
    std::vector<double> distances;
    for (const double x : {1, 2, 3, 4, 5}) {
        for (const double y : {0, 1, 2, 3, 4}) {
            const Intersection hit =
                scene.findIntersection(camera.rayThrough({x, y}, {6, 6}).advanced(scene.eyeOffset));
            if (hit.object != nullptr) {
                distances.push_back(glm::dot(hit.point - camera.eye, glm::normalize(camera.view)));
            }
        }
    }
    std::ranges::sort(distances);
    return distances.empty() ? camera.h : distances[distances.size() / 2];
}

void orbit(Camera& camera, double distance, glm::dvec2 angles) {
    constexpr double margin = 0.02;
    const Vec3 up = glm::normalize(camera.viewUp);
    const Vec3 ahead = glm::normalize(camera.view);
    const double fromPole = std::acos(std::clamp(glm::dot(ahead, up), -1.0, 1.0));
    const double tilt =
        fromPole - std::clamp(fromPole + angles.y, margin, std::numbers::pi - margin);
    camera.view = glm::angleAxis(angles.x, up) * glm::angleAxis(tilt, camera.xAxis) * ahead;
    camera.eye += distance * (ahead - camera.view);
    camera.computeKS();
}

void fly(Camera& camera, Vec3 step) {
    camera.eye +=
        step.x * camera.xAxis + step.y * camera.yAxis + step.z * glm::normalize(camera.view);
}

std::string toSceneLines(const Camera& camera) {
    return fmt::format("e {:.9g} {:.9g} {:.9g}\nv {:.9g} {:.9g} {:.9g}\n", camera.eye.x,
                       camera.eye.y, camera.eye.z, camera.view.x, camera.view.y, camera.view.z);
}

}  // namespace lab10
