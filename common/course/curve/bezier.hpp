// The approximating Bézier curve of a control polygon, in 2D or 3D. Lab 8 has the
// same sums as plain 2D functions.
#pragma once

#include <cstddef>
#include <vector>

namespace irg {

/// The n + 1 Bernstein polynomials of degree n at t: b(i) = C(n, i) · t^i · (1 - t)^(n - i).
std::vector<double> bernsteinWeights(std::size_t degree, double t);

/// p(t) = Σ b(i) · r(i), for t in [0, 1]. `Point` is a GLM vector; `controls` is not empty.
template <class Point>
Point bezierPoint(const std::vector<Point>& controls, double t) {
    const std::vector<double> weights = bernsteinWeights(controls.size() - 1, t);
    Point sum(0);
    for (std::size_t i = 0; i < controls.size(); ++i) {
        sum += static_cast<typename Point::value_type>(weights[i]) * controls[i];
    }
    return sum;
}

/// The curve at `count` evenly spaced values of t, from 0 to 1; `count` is at least 2.
template <class Point>
std::vector<Point> sampleBezier(const std::vector<Point>& controls, std::size_t count) {
    std::vector<Point> samples;
    for (std::size_t i = 0; i < count; ++i) {
        samples.push_back(
            bezierPoint(controls, static_cast<double>(i) / static_cast<double>(count - 1)));
    }
    return samples;
}

}  // namespace irg
