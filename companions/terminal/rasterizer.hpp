// What OpenGL would do after the projection: lines, and filled triangles with a depth buffer.
#pragma once

#include <glm/vec3.hpp>

#include <optional>
#include <vector>

#include "image/pixel.hpp"

#include "clipping.hpp"

namespace terminal {

/// A grid of dots, each empty or with a brightness from 0 to 1 and a colour.
class Rasterizer {
public:
    explicit Rasterizer(irg::Size size);

    /// Both take homogeneous coordinates, and clip.
    void drawLine(const Segment& segment);
    void fillTriangle(const Triangle& triangle, double brightness, std::size_t face = 0);

    /// The triangle's point that the dot shows, in barycentric coordinates with the perspective
    /// undone.
    [[nodiscard]] glm::dvec3 weightsAt(irg::Pixel pixel, const Triangle& triangle) const;
    /// Changes a dot that is not empty.
    void paint(irg::Pixel pixel, double brightness, const glm::dvec3& color);

    [[nodiscard]] irg::Size size() const { return size_; }
    [[nodiscard]] std::optional<double> at(irg::Pixel pixel) const;
    [[nodiscard]] std::optional<glm::dvec3> colorAt(irg::Pixel pixel) const;
    /// The number that the nearest triangle was filled with.
    [[nodiscard]] std::size_t faceAt(irg::Pixel pixel) const { return dots_[indexOf(pixel)].face; }

private:
    struct Dot {
        double depth;
        double brightness;
        std::size_t face = 0;
        glm::vec3 color{1};
    };

    /// Dot (x, y) covers the square from (x, y) to (x + 1, y + 1); z is the depth.
    [[nodiscard]] glm::dvec3 toGrid(const glm::dvec4& point) const;
    [[nodiscard]] irg::Pixel nearestDot(const glm::dvec3& point) const;
    [[nodiscard]] std::size_t indexOf(irg::Pixel pixel) const;
    void fill(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c, double brightness,
              std::size_t face);

    irg::Size size_;
    std::vector<Dot> dots_;
};

}  // namespace terminal
