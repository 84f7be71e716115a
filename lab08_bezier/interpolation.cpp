#include "interpolation.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

#include "curve/bezier.hpp"
#include "linalg/linalg.hpp"

namespace lab08 {
namespace {

/// Well past where doubles give out, so that a long polygon costs no O(n³) in vain.
constexpr std::size_t mostPoints = 60;

/// Row i of B holds the weights at t = i/n, so B·R = P, and the control points are R = B⁻¹·P.
Points solveForControls(const Points& points) {
    const std::size_t n = points.size() - 1;
    std::vector<std::vector<double>> b;
    std::vector<std::vector<double>> p;
    for (std::size_t i = 0; i <= n; ++i) {
        b.push_back(irg::bernsteinWeights(n, static_cast<double>(i) / static_cast<double>(n)));
        p.push_back({points[i].x, points[i].y});
    }
    Points controls;
    for (const auto& row : irg::Matrix(b).nInvert().nMultiply(irg::Matrix(p)).toArray()) {
        controls.emplace_back(row[0], row[1]);
    }
    return controls;
}

bool passesThrough(const Points& controls, const Points& points) {
    const Points reached = irg::sampleBezier(controls, points.size());
    return std::ranges::equal(reached, points,
                              [](auto a, auto b) { return glm::distance(a, b) < 0.5; });
}

}  // namespace

std::optional<Points> interpolatingControls(const Points& points) {
    if (points.size() > mostPoints) {
        return std::nullopt;
    }
    try {
        Points controls = solveForControls(points);
        return passesThrough(controls, points) ? std::optional(std::move(controls)) : std::nullopt;
    } catch (const irg::SingularMatrixException&) {
        return std::nullopt;
    }
}

}  // namespace lab08
