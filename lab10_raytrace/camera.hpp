// The observer's part of a scene: the eye, and the view plane through which its rays go.
#pragma once

#include <glm/vec2.hpp>

#include "image/pixel.hpp"

#include "ray.hpp"

namespace lab10 {

struct Camera {
    // From the file.
    Vec3 eye{};
    Vec3 view{};
    Vec3 viewUp{};
    double h = 1;       ///< from the eye to the view plane
    double xAngle = 0;  ///< the whole field of view, in degrees
    double yAngle = 0;

    // From computeKS(). The view is symmetric, so the manual's l and b equal r and t.
    Vec3 xAxis{};
    Vec3 yAxis{};
    double r = 0;  ///< half the width of the view plane
    double t = 0;  ///< half its height

    /// Sets up the view plane's coordinate system.
    void computeKS();

    /// From the eye through a place in the picture, in pixels from the top left as GLUT counts.
    [[nodiscard]] Ray rayThrough(glm::dvec2 pixel, irg::Size picture) const;

    bool operator==(const Camera&) const = default;
};

}  // namespace lab10
