#include "sphere.hpp"

#include <cmath>

namespace lab10 {

// |start + λ·d - center|² = radius² is λ² + 2b·λ + c = 0, since d·d = 1.
std::optional<SphereCrossing> crossSphere(const Ray& ray, Vec3 center, double radius) {
    const Vec3 fromCenter = ray.start - center;
    const double b = glm::dot(ray.d, fromCenter);
    const double c = glm::dot(fromCenter, fromCenter) - radius * radius;
    const double discriminant = b * b - c;
    if (discriminant < 0) {
        return std::nullopt;
    }
    return SphereCrossing{-b - std::sqrt(discriminant), -b + std::sqrt(discriminant)};
}

void Sphere::updateIntersection(Intersection& inters, const Ray& ray) const {
    const std::optional<SphereCrossing> at = crossSphere(ray, center, radius);
    if (!at) {
        return;
    }
    const bool isOutside = at->entry > 0;
    const double lambda = isOutside ? at->entry : at->exit;
    if (inters.isBeatenBy(lambda)) {
        inters = {.object = this, .lambda = lambda, .front = isOutside, .point = ray.at(lambda)};
    }
}

Vec3 Sphere::getNormalInPoint(Vec3 point) const {
    return glm::normalize(point - center);
}

}  // namespace lab10
