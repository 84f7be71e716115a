#include "rasterizer.hpp"

#include <algorithm>
#include <limits>

#include "orbit/own_pipeline.hpp"
#include "raster/bresenham.hpp"
#include "raster/triangle.hpp"

namespace terminal {
namespace {

constexpr double nothing = std::numeric_limits<double>::infinity();

}  // namespace

Rasterizer::Rasterizer(irg::Size size)
    : size_(size), dots_(static_cast<std::size_t>(size.width) * size.height, {nothing, 0}) {}

glm::dvec3 Rasterizer::toGrid(const glm::dvec4& point) const {
    const glm::dvec3 p = irg::fromHomogeneous(point);
    return {(1 + p.x) / 2 * size_.width, (1 - p.y) / 2 * size_.height, p.z};
}

irg::Pixel Rasterizer::nearestDot(const glm::dvec3& point) const {
    return {static_cast<int>(std::clamp(point.x, 0.0, size_.width - 1.0)),
            static_cast<int>(std::clamp(point.y, 0.0, size_.height - 1.0))};
}

std::size_t Rasterizer::indexOf(irg::Pixel pixel) const {
    return static_cast<std::size_t>(pixel.y) * size_.width + pixel.x;
}

std::optional<double> Rasterizer::at(irg::Pixel pixel) const {
    const Dot& dot = dots_[indexOf(pixel)];
    return dot.depth == nothing ? std::nullopt : std::optional(dot.brightness);
}

std::optional<glm::dvec3> Rasterizer::colorAt(irg::Pixel pixel) const {
    return at(pixel) ? std::optional<glm::dvec3>(dots_[indexOf(pixel)].color) : std::nullopt;
}

void Rasterizer::paint(irg::Pixel pixel, double brightness, const glm::dvec3& color) {
    dots_[indexOf(pixel)].brightness = brightness;
    dots_[indexOf(pixel)].color = color;
}

/// Before the division by w a triangle is still linear. So the weights are those that blend the
/// corners' (x, y, w) into a multiple of the dot's (x, y, 1), and Cramer's rule gives them.
glm::dvec3 Rasterizer::weightsAt(irg::Pixel pixel, const Triangle& triangle) const {
    const auto corner = [&](int i) {
        return glm::dvec3(triangle[i].x, triangle[i].y, triangle[i].w);
    };
    const glm::dvec3 dot((2.0 * pixel.x + 1) / size_.width - 1,
                         1 - (2.0 * pixel.y + 1) / size_.height, 1);
    glm::dvec3 weights(0);
    for (int i = 0; i < 3; ++i) {
        weights[i] = glm::dot(dot, glm::cross(corner((i + 1) % 3), corner((i + 2) % 3)));
    }
    const double sum = weights.x + weights.y + weights.z;
    return sum != 0 ? weights / sum : glm::dvec3(1, 0, 0);
}

void Rasterizer::drawLine(const Segment& segment) {
    if (const auto part = clipSegment(segment)) {
        for (const irg::Pixel pixel :
             irg::bresenham(nearestDot(toGrid(part->front())), nearestDot(toGrid(part->back())))) {
            dots_[indexOf(pixel)] = {0, 1};
        }
    }
}

void Rasterizer::fillTriangle(const Triangle& triangle, double brightness, std::size_t face) {
    const std::vector<glm::dvec4> polygon = clipToNearPlane(triangle);
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        fill(toGrid(polygon[0]), toGrid(polygon[i - 1]), toGrid(polygon[i]), brightness, face);
    }
}

/// A dot is in the triangle if none of its barycentric coordinates is negative, and the same
/// coordinates interpolate its depth.
void Rasterizer::fill(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c,
                      double brightness, std::size_t face) {
    irg::forPixelsAround({a, b, c}, 0, size_, [&](int x, int y, const glm::dvec3& t) {
        const double depth = t.x * a.z + t.y * b.z + t.z * c.z;
        Dot& dot = dots_[indexOf({x, y})];
        if (irg::isInTriangle(t) && depth < dot.depth) {
            dot = {depth, brightness, face};
        }
    });
}

}  // namespace terminal
