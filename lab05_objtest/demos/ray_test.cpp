#include "ray_test.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace lab05 {
namespace {

/// Twice the signed area of the origin, a and b, seen along x. Kahan's way of taking a difference
/// of products keeps the sign exact, so two faces can never disagree about their common edge.
double areaAlongX(const glm::dvec3& a, const glm::dvec3& b) {
    const double product = a.z * b.y;
    return std::fma(a.y, b.z, -product) + std::fma(-a.z, b.y, product);
}

/// On which side of the edge the x axis passes, once it is moved by ε in y and ε² in z. That adds
/// ε·(a.z - b.z) + ε²·(b.y - a.y) to the area, and the first term that is not 0 decides.
int sideOf(const glm::dvec3& a, const glm::dvec3& b) {
    for (const double term : {areaAlongX(a, b), a.z - b.z, b.y - a.y}) {
        if (term != 0) {
            return term > 0 ? 1 : -1;
        }
    }
    return 0;
}

double distanceToEdge(const glm::dvec3& point, const glm::dvec3& start, const glm::dvec3& end) {
    const glm::dvec3 along = irg::unitOrZero(end - start);
    const double way = std::clamp(glm::dot(point - start, along), 0.0, glm::distance(start, end));
    return glm::distance(point, start + way * along);
}

bool touches(const glm::dvec3& point, const irg::Face3D& face, const irg::ObjectModel& body,
             double tolerance) {
    const bool hasArea = glm::length(face.plane.normal) > tolerance * tolerance;
    if (!hasArea || std::abs(heightAbove(face, point)) > tolerance) {
        return false;
    }
    const auto corners = body.cornersOf(face);
    bool isWithin = true;
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::dvec3& start = corners[i];
        const glm::dvec3& end = corners[(i + 1) % 3];
        if (distanceToEdge(point, start, end) <= tolerance) {
            return true;
        }
        isWithin =
            isWithin && glm::dot(glm::cross(end - start, point - start), face.plane.normal) > 0;
    }
    return isWithin;
}

}  // namespace

std::vector<Crossing> crossingsOfRay(const glm::dvec3& point, const irg::ObjectModel& body) {
    std::vector<Crossing> crossings;
    for (std::size_t i = 0; i < body.faces.size(); ++i) {
        const auto corners = body.cornersOf(body.faces[i]);
        const glm::dvec3 a = corners[0] - point;
        const glm::dvec3 b = corners[1] - point;
        const glm::dvec3 c = corners[2] - point;
        if (std::abs(sideOf(a, b) + sideOf(b, c) + sideOf(c, a)) != 3) {
            continue;
        }
        // The three areas are the crossing's barycentric coordinates, but for their sum.
        const glm::dvec3 areas(areaAlongX(b, c), areaAlongX(c, a), areaAlongX(a, b));
        const double x = glm::dot(areas / (areas[0] + areas[1] + areas[2]),
                                  glm::dvec3(corners[0].x, corners[1].x, corners[2].x));
        if (x > point.x) {
            crossings.push_back({i, x, areas[0] == 0 || areas[1] == 0 || areas[2] == 0});
        }
    }
    std::ranges::stable_sort(crossings, {}, &Crossing::x);
    return crossings;
}

std::optional<std::size_t> faceAt(const glm::dvec3& point, const irg::ObjectModel& body,
                                  double tolerance) {
    for (std::size_t i = 0; i < body.faces.size(); ++i) {
        if (touches(point, body.faces[i], body, tolerance)) {
            return i;
        }
    }
    return std::nullopt;
}

Relation locateByRay(const glm::dvec3& point, const irg::ObjectModel& body, double tolerance) {
    if (faceAt(point, body, tolerance)) {
        return Relation::OnTheSurface;
    }
    return crossingsOfRay(point, body).size() % 2 == 1 ? Relation::Inside : Relation::Outside;
}

bool isClosed(const irg::ObjectModel& body) {
    // By position and not by index, since files often repeat a vertex along a seam.
    using Place = std::array<double, 3>;
    std::vector<std::pair<Place, Place>> edges;
    for (const irg::Face3D& face : body.faces) {
        const auto corners = body.cornersOf(face);
        for (std::size_t i = 0; i < 3; ++i) {
            const glm::dvec3& next = corners[(i + 1) % 3];
            const Place start{corners[i].x, corners[i].y, corners[i].z};
            const Place end{next.x, next.y, next.z};
            if (start != end) {
                edges.emplace_back(std::minmax(start, end));
            }
        }
    }
    std::ranges::sort(edges);
    for (std::size_t i = 0; i < edges.size(); i += 2) {
        if (i + 1 == edges.size() || edges[i] != edges[i + 1]) {
            return false;
        }
    }
    return true;
}

}  // namespace lab05
