#include "patch.hpp"

#include <cmath>

namespace lab10 {
namespace {

/// Of the matrix whose columns are a, b and c.
double determinant(Vec3 a, Vec3 b, Vec3 c) {
    return glm::dot(glm::cross(a, b), c);
}

}  // namespace

// Cramer's rule for λ·v1 + μ·v2 - ε·d = start - center.
std::optional<PlaneCrossing> crossPlane(const Ray& ray, Vec3 center, Vec3 v1, Vec3 v2) {
    const Vec3 right = ray.start - center;
    const double system = determinant(v1, v2, -ray.d);
    if (std::abs(system) <= hair * glm::length(glm::cross(v1, v2))) {
        return std::nullopt;
    }
    return PlaneCrossing{.lambda = determinant(right, v2, -ray.d) / system,
                         .mu = determinant(v1, right, -ray.d) / system,
                         .epsilon = determinant(v1, v2, right) / system,
                         .front = system > 0};  // the ray runs against v1 × v2
}

bool Patch::contains(const PlaneCrossing& at) const {
    // A hair more, so that no ray slips between two patches that touch.
    return std::abs(at.lambda) <= w / 2 * (1 + hair) && std::abs(at.mu) <= h / 2 * (1 + hair);
}

void Patch::updateIntersection(Intersection& inters, const Ray& ray) const {
    const std::optional<PlaneCrossing> at = crossPlane(ray, center, v1, v2);
    if (at && contains(*at) && inters.isBeatenBy(at->epsilon)) {
        inters = {.object = this,
                  .lambda = at->epsilon,
                  .front = at->front,
                  .point = ray.at(at->epsilon)};
    }
}

}  // namespace lab10
