#include "obstacles.hpp"

#include <cmath>

#include "halving.hpp"

namespace irg::render {
namespace {

constexpr std::size_t mostInALeaf = 8;

glm::vec3 closestOnSegment(const glm::vec3& a, const glm::vec3& b, const glm::vec3& point) {
    const float squared = glm::dot(b - a, b - a);
    return squared > 0
               ? glm::mix(a, b, glm::clamp(glm::dot(point - a, b - a) / squared, 0.0F, 1.0F))
               : a;
}

/// Twice the signed area of the triangle's shadow on the xz plane.
double areaFromAbove(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
    return glm::cross(b - a, c - a).y;
}

}  // namespace

glm::vec3 closestPoint(const Corners& triangle, const glm::vec3& point) {
    const glm::vec3 normal = glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
    bool isOverTheFace = glm::dot(normal, normal) > 0;
    glm::vec3 onAnEdge = triangle[0];
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::vec3& a = triangle[i];
        const glm::vec3& b = triangle[(i + 1) % 3];
        isOverTheFace = isOverTheFace && glm::dot(glm::cross(b - a, point - a), normal) > 0;
        const glm::vec3 candidate = closestOnSegment(a, b, point);
        if (glm::distance(candidate, point) < glm::distance(onAnEdge, point)) {
            onAnEdge = candidate;
        }
    }
    return isOverTheFace
               ? point - normal * glm::dot(point - triangle[0], normal) / glm::dot(normal, normal)
               : onAnEdge;
}

Obstacles::Obstacles(std::vector<Corners> triangles) : triangles_(std::move(triangles)) {
    build(0, triangles_.size());
}

void Obstacles::build(std::size_t first, std::size_t count) {
    const std::span<Corners> triangles = std::span(triangles_).subspan(first, count);
    Box box;
    for (const auto& [a, b, c] : triangles) {
        box.add(Box{glm::min(a, glm::min(b, c)), glm::max(a, glm::max(b, c))});
    }
    const std::size_t index = nodes_.size();
    nodes_.push_back({box, first, count});
    if (count > mostInALeaf) {
        const std::size_t half =
            halve(triangles, box, [](const Corners& t) { return t[0] + t[1] + t[2]; });
        build(first, half);
        build(first + half, count - half);
    }
    nodes_[index].after = nodes_.size();
}

void Obstacles::forEachIn(const Box& box, const auto& visit) const {
    for (std::size_t index = 0; index < nodes_.size();) {
        const Node& node = nodes_[index];
        const bool isNear = node.box.touches(box);
        if (isNear && node.count <= mostInALeaf) {
            std::ranges::for_each(std::span(triangles_).subspan(node.first, node.count), visit);
        }
        index = isNear ? index + 1 : node.after;
    }
}

std::optional<float> Obstacles::heightAt(const glm::vec3& point) const {
    const Box& all = nodes_.front().box;
    std::optional<float> highest;
    forEachIn({{point.x, all.least.y, point.z}, {point.x, all.most.y, point.z}},
              [&](const Corners& t) {
                  const double area = areaFromAbove(t[0], t[1], t[2]);
                  const glm::dvec3 weights =
                      glm::dvec3(areaFromAbove(point, t[1], t[2]), areaFromAbove(t[0], point, t[2]),
                                 areaFromAbove(t[0], t[1], point)) /
                      area;
                  if (area != 0 && glm::all(glm::greaterThan(weights, glm::dvec3(-1e-9)))) {
                      const auto height =
                          static_cast<float>(glm::dot(weights, glm::dvec3(t[0].y, t[1].y, t[2].y)));
                      highest = std::max(highest.value_or(height), height);
                  }
              });
    return highest;
}

glm::vec3 Obstacles::pushedOut(glm::vec3 center, float radius) const {
    forEachIn({center - radius, center + radius}, [&](const Corners& triangle) {
        const glm::vec3 away = center - closestPoint(triangle, center);
        const float distance = glm::length(away);
        if (distance > 0 && distance < radius) {
            center += away * (radius / distance - 1);
        }
    });
    return center;
}

float Obstacles::clearance(const glm::vec3& point, float most) const {
    float least = most;
    forEachIn({point - most, point + most}, [&](const Corners& triangle) {
        least = std::min(least, glm::distance(point, closestPoint(triangle, point)));
    });
    return least;
}

glm::vec3 Obstacles::slide(glm::vec3 from, const glm::vec3& to, float radius) const {
    // A step is shorter than the radius, so no wall is thin enough to be stepped over.
    constexpr float mostSteps = 1000;
    const float longestStep = radius / 4;
    const float needed = std::max(1.0F, std::ceil(glm::distance(from, to) / longestStep));
    const glm::vec3 step = (to - from) / needed;
    for (int left = static_cast<int>(std::min(needed, mostSteps)); left > 0; --left) {
        const glm::vec3 next = pushedOut(from + step, radius);
        // In a narrow gap each side pushes the ball into the other. It goes no deeper then.
        if (clearance(next, radius) < std::min(0.75F * radius, clearance(from, radius))) {
            break;
        }
        from = next;
    }
    return from;
}

}  // namespace irg::render
