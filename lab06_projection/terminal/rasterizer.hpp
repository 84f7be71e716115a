// What OpenGL would do after the projection: lines, and filled triangles with a depth buffer.
#pragma once

#include <glm/vec3.hpp>

#include <optional>
#include <vector>

#include "image/pixel.hpp"

#include "clipping.hpp"

namespace terminal {

/// A grid of dots, each empty or with a brightness from 0 to 1.
class Rasterizer {
public:
    explicit Rasterizer(irg::Size size);

    /// Both take homogeneous coordinates, and clip.
    void drawLine(const Segment& segment);
    void fillTriangle(const Triangle& triangle, double brightness);

    [[nodiscard]] irg::Size size() const { return size_; }
    [[nodiscard]] std::optional<double> at(irg::Pixel pixel) const;

private:
    struct Dot {
        double depth;
        double brightness;
    };

    /// Dot (x, y) covers the square from (x, y) to (x + 1, y + 1); z is the depth.
    [[nodiscard]] glm::dvec3 toGrid(const glm::dvec4& point) const;
    [[nodiscard]] irg::Pixel nearestDot(const glm::dvec3& point) const;
    [[nodiscard]] std::size_t indexOf(irg::Pixel pixel) const;
    void fill(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c, double brightness);

    irg::Size size_;
    std::vector<Dot> dots_;
};

}  // namespace terminal
