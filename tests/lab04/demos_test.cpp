#include <algorithm>
#include <cmath>
#include <numbers>

#include "lab04_polygons/demos/edge_signs.hpp"
#include "lab04_polygons/demos/even_odd.hpp"
#include "lab04_polygons/demos/examples.hpp"
#include "lab04_polygons/demos/scan_steps.hpp"
#include "support/properties.hpp"

namespace irg::test {
namespace {

using namespace lab04;

/// By the sum of the angles that the edges take up. Not for a point on the outline.
bool windsOddly(Pixel point, const Polygon& polygon) {
    double angle = 0;
    for (const Side& side : sidesOf(polygon)) {
        const glm::dvec2 u = toPoint(side.start) - toPoint(point);
        const glm::dvec2 v = toPoint(side.end) - toPoint(point);
        angle += std::atan2(u.x * v.y - u.y * v.x, u.x * v.x + u.y * v.y);
    }
    return std::lround(angle / (2 * std::numbers::pi)) % 2 != 0;
}

TEST(Lab04Demos, TheScanLineOfFigure41InEitherOrder) {
    const Size picture{640, 480};
    Polygon polygon = figurePolygon(picture);
    const auto steps = scanSteps(polygon, flipped(162, picture));
    const std::vector crossings{135.9, -132.1, 579.6, 475.6, 564.0, -435.3, 123.9, 160.5};
    ASSERT_EQ(steps.size(), 8);
    for (std::size_t i = 0; i < 8; ++i) {
        EXPECT_NEAR(steps[i].crossing, crossings[i], 0.05);
        EXPECT_EQ(steps[i].kind == ScanStep::Kind::Right, i >= 2 && i <= 4);
        EXPECT_EQ(steps[i].updates, i == 3 || i == 7);
    }
    std::ranges::reverse(polygon);
    const ScanStep last = scanSteps(polygon, flipped(162, picture)).back();
    EXPECT_NEAR(last.l, 160.5, 0.05);
    EXPECT_NEAR(last.d, 475.6, 0.05);
}

TEST(Lab04Demos, TheCoursesValueIsPositiveAboveAnEdgeThatRunsRight) {
    EXPECT_EQ(courseValue({1, {0, 100}, {10, 100}}, {5, 97}), 30);
}

TEST(Lab04Demos, RaysAlongEdgesAndThroughVertices) {
    const Polygon crown{{0, 0}, {4, 4}, {8, 0}, {12, 4}, {16, 4}, {16, 8}, {0, 8}};
    EXPECT_EQ(locateByRay({1, 4}, crown), Relation::Inside);
    EXPECT_EQ(locateByRay({-1, 4}, crown), Relation::Outside);
    EXPECT_EQ(locateByRay({4, 0}, crown), Relation::Outside);
    for (const Pixel point : {Pixel{8, 0}, {2, 2}, {14, 4}, {16, 5}, {3, 8}}) {
        EXPECT_EQ(locateByRay(point, crown), Relation::OnTheEdge);
    }
}

RC_GTEST_PROP(Lab04Demos, TheEvenOddRuleAgreesWithTheWindingNumber, ()) {
    Polygon polygon(anyInteger(3, 8));
    std::ranges::generate(polygon, [] { return anyPixel(5); });
    const std::vector<Span> spans = fillEvenOdd(polygon);
    for (int i = 0; i < 13 * 13; ++i) {
        const Pixel point{i % 13 - 6, i / 13 - 6};
        const Relation relation = locateByRay(point, polygon);
        const bool isFilled = std::ranges::any_of(spans, [&](const Span& span) {
            return span.y == point.y && span.left <= point.x && point.x <= span.right;
        });
        if (relation != Relation::OnTheEdge) {
            RC_ASSERT((relation == Relation::Inside) == windsOddly(point, polygon));
            RC_ASSERT(isFilled == windsOddly(point, polygon));
        }
    }
}

}  // namespace
}  // namespace irg::test
