#include "barycentric.hpp"

#include <cmath>

#include "linear_system.hpp"

namespace lab01 {
namespace {

using irg::IVector;
using irg::Vector;

constexpr double rounding = 1e-12;

/// Twice the triangle's area long, and pointing to where it is seen anticlockwise.
Vector normalOf(const IVector& a, const IVector& b, const IVector& c) {
    return b.nSub(a).nVectorProduct(c.nSub(a));
}

}  // namespace

bool isFlat(const Triangle& triangle) {
    const auto& [a, b, c] = triangle;
    return normalOf(a, b, c).norm() <= rounding * b.nSub(a).norm() * c.nSub(a).norm();
}

double distanceFromPlane(const Triangle& triangle, const IVector& t) {
    const auto& [a, b, c] = triangle;
    const double distance = std::abs(normalOf(a, b, c).normalize().scalarProduct(t.nSub(a)));
    return distance > 1e3 * rounding * (t.norm() + a.norm()) ? distance : 0;
}

Vector barycentricByAreas(const Triangle& triangle, const IVector& t) {
    const auto& [a, b, c] = triangle;
    const Vector up = normalOf(a, b, c).nNormalize();
    const auto area = [&](const IVector& p, const IVector& q, const IVector& r) {
        return normalOf(p, q, r).scalarProduct(up) / 2;
    };
    return Vector(area(t, b, c), area(a, t, c), area(a, b, t)).nScalarMultiply(1 / area(a, b, c));
}

Vector barycentricBySystem(const Triangle& triangle, const IVector& t) {
    const auto& [a, b, c] = triangle;
    const irg::Matrix system{{a.get(0), b.get(0), c.get(0)},  //
                             {a.get(1), b.get(1), c.get(1)},
                             {1, 1, 1}};
    return solve(system, Vector(t.get(0), t.get(1), 1));
}

}  // namespace lab01
