#include "mesh.hpp"

#include <algorithm>
#include <cmath>

#include "../patch.hpp"
#include "../sphere.hpp"

namespace lab10 {

void Mesh::updateIntersection(Intersection& nearest, const Ray& ray) const {
    // A rotation is undone by multiplying from the other side.
    const Ray inBody{(ray.start - center) * rotation / scale, ray.d * rotation};
    if (!crossSphere(inBody, Vec3(0), std::sqrt(3.01))) {
        return;  // it misses the cube that holds a normalised body
    }
    constexpr double overlap = 1e-9;  // so that no ray slips between two triangles
    for (std::size_t face = 0; face < body->faces.size(); ++face) {
        const auto [a, b, c] = body->cornersOf(body->faces[face]);
        const std::optional<PlaneCrossing> at = crossPlane(inBody, a, b - a, c - a);
        if (!at || !nearest.isBeatenBy(scale * at->epsilon)) {
            continue;
        }
        const Vec3 weights(1 - at->lambda - at->mu, at->lambda, at->mu);
        if (std::min({weights.x, weights.y, weights.z}) >= -overlap) {
            const double lambda = scale * at->epsilon;
            nearest = {this, lambda, at->front, ray.at(lambda), face, weights};
        }
    }
}

Vec3 Mesh::getNormalInPoint(const Intersection& at) const {
    const irg::Face3D& face = body->faces[at.face];
    Vec3 blend(0);
    for (int corner = 0; corner < 3 && !isFlat; ++corner) {
        blend += at.weights[corner] * body->vertexes[face.indexes[corner]].normal;
    }
    const bool isUsable = glm::dot(blend, face.plane.normal) > 0;
    return rotation * irg::unitOrZero(isUsable ? blend : face.plane.normal);
}

// The point is raised to each corner's tangent plane, and the three results are blended.
Vec3 Mesh::shadowRayStart(const Intersection& at) const {
    const irg::Face3D& face = body->faces[at.face];
    const auto [a, b, c] = body->cornersOf(face);
    const Vec3 point = at.weights.x * a + at.weights.y * b + at.weights.z * c;
    Vec3 rise(0);
    for (int corner = 0; corner < 3 && !isFlat; ++corner) {
        const irg::Vertex3D& vertex = body->vertexes[face.indexes[corner]];
        const Vec3 normal = at.front ? vertex.normal : -vertex.normal;
        rise +=
            at.weights[corner] * std::max(0.0, glm::dot(vertex.position - point, normal)) * normal;
    }
    return placed(point + rise);
}

}  // namespace lab10
