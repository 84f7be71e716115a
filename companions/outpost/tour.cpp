#include "tour.hpp"

namespace outpost {

using irg::render::Camera;
using Plan = irg::render::Tour;

namespace {

Plan circleAround(const Camera& camera) {
    Plan plan;
    for (int angle = 0; angle < 360; angle += 30) {
        plan.stops.push_back(
            {irg::render::orbited(camera.position, camera.target, {angle, 0}), camera.target});
    }
    return plan;
}

irg::render::Loop loopOf(const Plan& plan, glm::vec3 Plan::Stop::*point) {
    std::vector<glm::vec3> points;
    for (const Plan::Stop& stop : plan.stops) {
        points.push_back(stop.*point);
    }
    return irg::render::Loop(points);
}

}  // namespace

Tour::Tour(const irg::render::Scene& scene)
    : Tour(scene.tour.value_or(circleAround(scene.camera))) {}

Tour::Tour(const Plan& plan)
    : positions_(loopOf(plan, &Plan::Stop::position)),
      targets_(loopOf(plan, &Plan::Stop::target)),
      lapSeconds_(plan.seconds) {}

Camera Tour::cameraAt(double seconds, Camera camera) const {
    const double t = positions_.parameterAfter(seconds / lapSeconds_);
    camera.moveTo(positions_.at(t));
    if (glm::distance(targets_.at(t), camera.position) > 1e-3F) {
        camera.target = targets_.at(t);
    }
    return camera;
}

}  // namespace outpost
