// De Casteljau's construction: a point of the curve by nothing but dividing segments.
#pragma once

#include "figure.hpp"

namespace lab08 {

/// The first level is the polygon. Each next one divides every side of the one before at t, and the
/// last is the single point p(t).
std::vector<Points> casteljauLevels(const Points& controls, double t);

irg::Sketch sketchCasteljau(const Points& points, double t);

}  // namespace lab08
