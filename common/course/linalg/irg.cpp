#include "irg.hpp"

#include <cmath>
#include <stdexcept>

#include "to_glm.hpp"

namespace irg {
namespace {

/// Turns axis `from` toward axis `to`, and leaves the third alone.
Matrix rotationBetween(int from, int to, double angle) {
    Matrix m = IRG::scale3D(1, 1, 1);
    m.set(from, from, std::cos(angle)).set(from, to, std::sin(angle));
    m.set(to, from, -std::sin(angle)).set(to, to, std::cos(angle));
    return m;
}

}  // namespace

Matrix IRG::translate3D(double dx, double dy, double dz) {
    return {{1, 0, 0, 0},  //
            {0, 1, 0, 0},
            {0, 0, 1, 0},
            {dx, dy, dz, 1}};
}

Matrix IRG::scale3D(double sx, double sy, double sz) {
    return {{sx, 0, 0, 0},  //
            {0, sy, 0, 0},
            {0, 0, sz, 0},
            {0, 0, 0, 1}};
}

Matrix IRG::rotateX3D(double angle) {
    return rotationBetween(1, 2, angle);
}

Matrix IRG::rotateY3D(double angle) {
    return rotationBetween(2, 0, angle);
}

Matrix IRG::rotateZ3D(double angle) {
    return rotationBetween(0, 1, angle);
}

Matrix IRG::lookAtMatrix(const IVector& eye, const IVector& center, const IVector& viewUp) {
    // The axes of the eye's own right-handed system.
    const Vector z = eye.nSub(center).nNormalize();
    const Vector x = viewUp.nVectorProduct(z).nNormalize();
    const Vector y = z.nVectorProduct(x);
    const Matrix rotation{{x.get(0), y.get(0), z.get(0), 0},
                          {x.get(1), y.get(1), z.get(1), 0},
                          {x.get(2), y.get(2), z.get(2), 0},
                          {0, 0, 0, 1}};
    return translate3D(-eye.get(0), -eye.get(1), -eye.get(2)).nMultiply(rotation);
}

Matrix IRG::buildFrustumMatrix(double l, double r, double b, double t, double n, double f) {
    if (l == r || b == t || n == f || n <= 0 || f <= 0) {
        throw std::domain_error(
            "a frustum needs a width, a height, a depth, and both planes in front of the eye");
    }
    return {{2 * n / (r - l), 0, 0, 0},
            {0, 2 * n / (t - b), 0, 0},
            {(r + l) / (r - l), (t + b) / (t - b), -(f + n) / (f - n), -1},
            {0, 0, -2 * f * n / (f - n), 0}};
}

bool IRG::isAntiClockwise(const IVector& a, const IVector& b, const IVector& c) {
    return isAntiClockwise(toGlm<2>(a), toGlm<2>(b), toGlm<2>(c));
}

bool IRG::isAntiClockwise(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
    // The sign of the z component of u × v. A triangle seen edge-on leaves only rounding there.
    const glm::dvec2 u = b - a;
    const glm::dvec2 v = c - a;
    const double rounding = 1e-12 * std::abs(u.x * v.y);
    return u.x * v.y - u.y * v.x > rounding;
}

}  // namespace irg
