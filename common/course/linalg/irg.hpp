// The manual's class IRG (sections 6.2.3 and 7.2.2). Points are row vectors and stand to the left
// of a matrix, p' = p·M, so each matrix here is the transpose of the one in OpenGL's documentation.
#pragma once

#include <glm/vec2.hpp>

#include "matrix.hpp"
#include "vector.hpp"

namespace irg {

struct IRG {
    static Matrix translate3D(double dx, double dy, double dz);
    static Matrix scale3D(double sx, double sy, double sz);

    /// Anticlockwise as seen from the tip of the axis, by an angle in radians.
    static Matrix rotateX3D(double angle);
    static Matrix rotateY3D(double angle);
    static Matrix rotateZ3D(double angle);

    /// As gluLookAt: the eye goes to the origin and looks down the negative z axis. Throws
    /// std::domain_error if the eye is the centre or looks along view-up.
    static Matrix lookAtMatrix(const IVector& eye, const IVector& center, const IVector& viewUp);

    /// As glFrustum: left, right, bottom and top on the near plane, then the distances of the near
    /// and the far plane. Throws std::domain_error for a volume that glFrustum refuses.
    static Matrix buildFrustumMatrix(double l, double r, double b, double t, double n, double f);

    /// For 2D points with y upward. Three points on a line are not anticlockwise.
    static bool isAntiClockwise(const IVector& a, const IVector& b, const IVector& c);
    /// The same for loops over many triangles: it allocates nothing.
    static bool isAntiClockwise(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c);
};

}  // namespace irg
