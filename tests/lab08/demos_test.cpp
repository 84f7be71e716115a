#include <glm/geometric.hpp>

#include <algorithm>

#include "curve/bezier.hpp"
#include "lab08_bezier/demos/casteljau.hpp"
#include "lab08_bezier/demos/weights.hpp"
#include "support/properties.hpp"

namespace irg::test {
namespace {

using namespace lab08;

TEST(Lab08Demos, DeCasteljauAtAQuarter) {
    const auto levels = casteljauLevels({{0, 0}, {16, 32}, {32, 0}}, 0.25);
    ASSERT_EQ(levels.size(), 3);
    EXPECT_TRUE(levels[1] == (Points{{4, 8}, {20, 24}}));
    EXPECT_TRUE(levels[2] == (Points{{8, 12}}));
}

RC_GTEST_PROP(Lab08Demos, DeCasteljauMeetsTheCurve, ()) {
    Points points(anyInteger(1, 12));
    std::ranges::generate(points, [] { return toPoint(anyPixel(500)); });
    const double t = anyNumber(0, 1);
    RC_ASSERT(glm::distance(casteljauLevels(points, t).back()[0], bezierPoint(points, t)) < 1e-9);
}

RC_GTEST_PROP(Lab08Demos, BeziersCubicWeights, ()) {
    const double t = anyNumber(0, 1);
    const std::vector expected{1.0, 3 * t - 3 * t * t + t * t * t, 3 * t * t - 2 * t * t * t,
                               t * t * t};
    RC_ASSERT(std::ranges::equal(bezierWeights(3, t), expected,
                                 [](double a, double b) { return std::abs(a - b) < 1e-12; }));
}

}  // namespace
}  // namespace irg::test
