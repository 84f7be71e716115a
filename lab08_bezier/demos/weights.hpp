// The two families of weight functions, as graphs beside the curve.
#pragma once

#include "figure.hpp"

namespace lab08 {

/// Bézier's own functions, which multiply the first vertex and then the polygon's sides:
/// f(i) = b(i) + b(i + 1) + ... + b(n), where b are Bernstein's.
std::vector<double> bezierWeights(std::size_t degree, double t);

/// Each vertex as a disc whose area is its weight.
irg::Sketch sketchBernsteinWeights(const Points& points, double t, irg::Size picture);

/// The way to p(t) as a chain of the weighted sides.
irg::Sketch sketchBezierWeights(const Points& points, double t, irg::Size picture);

}  // namespace lab08
