// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab01_math/barycentric.hpp.
#include "barycentric.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/linalg.hpp"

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
    // Typing T and the vertices to three decimals can part them by 0.001·√3. Beside a tiny
    // triangle that is no longer a small distance.
    const double typing = std::min(0.002, std::max(b.nSub(a).norm(), c.nSub(a).norm()) / 10);
    return distance > typing + 1e3 * rounding * (t.norm() + a.norm()) ? distance : 0;
}

Vector barycentricByAreas(const Triangle& triangle, const IVector& t) {
    irg::unwritten("barycentric");  // Replace this line with your code.
}

Vector barycentricBySystem(const Triangle& triangle, const IVector& t) {
    irg::unwritten("barycentric-system");  // Replace this line with your code.
}

}  // namespace lab01
