// The modelling kit, held to the volumes, normals and slopes that geometry gives.

#include "kit/kit.hpp"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <numbers>

#include "kit/occlusion.hpp"
#include "raster/triangle.hpp"

namespace workshop {
namespace {

using std::numbers::pi;

double volumeOf(const Shape& shape) {
    double volume = 0;
    for (const auto& [a, b, c] : shape.triangles) {
        volume += glm::dot(a.position, glm::cross(b.position, c.position)) / 6;
    }
    return volume;
}

/// Every edge is run along as often in one direction as in the other.
bool isClosed(const Shape& shape) {
    std::map<std::pair<PointKey, PointKey>, int> balance;
    for (const Triangle& triangle : shape.triangles) {
        for (int i = 0; i < 3; ++i) {
            const PointKey from = keyOf(triangle[i].position);
            const PointKey to = keyOf(triangle[(i + 1) % 3].position);
            ++balance[{from, to}];
            --balance[{to, from}];
        }
    }
    return std::all_of(balance.begin(), balance.end(),
                       [](const auto& edge) { return edge.second == 0; });
}

double anyLength() {
    return *rc::gen::inRange(10, 300) / 100.0;
}

TEST(Solids, HaveTheVolumesOfTheirFormulas) {
    EXPECT_NEAR(volumeOf(box({1, 2, 3}, {2, 4, 6})), 6, 1e-9);
    EXPECT_NEAR(volumeOf(beam({0, 0, 0}, {3, 4, 12}, 0.5)), 13 * 0.25, 1e-9);
    EXPECT_NEAR(volumeOf(prism({{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}, 0, 2)), 6, 1e-9);
    EXPECT_NEAR(volumeOf(ellipsoid({5, 0, 0}, {1, 2, 3}, 64)), 8 * pi, 0.15);
    EXPECT_NEAR(volumeOf(hull({{0, -1, 1, 2}, {3, -1, 1, 2}}, 128)), 6 * pi, 0.02);
    // Pappus: a ring's volume is its section times the way of the section's centre.
    const Outline square{{2, 0}, {3, 0}, {3, 1}, {2, 1}, {2, 0}};
    EXPECT_NEAR(volumeOf(lathe(square, 128)), 5 * pi, 0.01);
    EXPECT_NEAR(volumeOf(arch({square.begin(), square.end() - 1}, 0, 90, 32)), 5 * pi / 4, 0.01);
}

TEST(Solids, AreClosedAndFaceOutwardWhicheverWayTheyAreDrawn) {
    EXPECT_TRUE(rc::check([] {
        Outline profile{{0, 0}, {anyLength(), 0}, {anyLength(), 2}};
        if (*rc::gen::arbitrary<bool>()) {
            std::reverse(profile.begin(), profile.end());
        }
        const int sides = *rc::gen::inRange(3, 12);
        const Vec3 far(anyLength(), anyLength(), anyLength());
        for (const Shape& shape :
             {lathe(profile, sides), prism(profile, 0, 1), box(-far, far, 0.03),
              tube({-far, Vec3(0), far + xAxis}, 0.02, sides),
              wing({{Vec3(0), 1}, {far, 0.5}}, 0.1)}) {
            RC_ASSERT(isClosed(shape));
            RC_ASSERT(volumeOf(shape) > 0);
            RC_ASSERT(std::abs(volumeOf(shape.paired()) - 2 * volumeOf(shape)) < 1e-9);
        }
    }));
}

TEST(Shape, SmoothingRoundsASphereAndKeepsABoxSharp) {
    for (const Triangle& triangle : ellipsoid(Vec3(0), Vec3(1), 24).triangles) {
        EXPECT_GT(glm::dot(triangle[0].normal, triangle[0].position), 0.998);
    }
    for (const Triangle& triangle : box(Vec3(0), {1, 2, 3}).smoothed(60).triangles) {
        EXPECT_NEAR(glm::dot(triangle[0].normal, glm::normalize(areaNormal(triangle))), 1, 1e-12);
    }
}

TEST(Noise, TilesRepeatInBothDirections) {
    EXPECT_TRUE(rc::check([] {
        const Vec2 uv(anyLength(), anyLength());
        const Vec2 shifted = uv + Vec2(*rc::gen::inRange(-4, 4), *rc::gen::inRange(-4, 4));
        RC_ASSERT(std::abs(tiledNoise(uv, 5, 3, 1) - tiledNoise(shifted, 5, 3, 1)) < 1e-9);
        RC_ASSERT(tiledCell(uv, 7, 1).tag == tiledCell(shifted, 7, 1).tag);
    }));
}

TEST(Texture, GreenIsUpAndTheFirstRowIsTheTop) {
    // Ground that falls towards +v at 45° has the normal (0, 1, 1) / √2.
    EXPECT_LT(glm::distance(normalTexel({0, -1}), Rgb(0.5, 0.85355, 0.85355)), 1e-4);
    const Texture ramp = painted(2, Channels::grey, [](const Vec2& uv) { return Rgba(uv.y); });
    EXPECT_THAT(ramp.bytes, testing::ElementsAre(191, 191, 64, 64));
}

TEST(Atlas, GivesEveryTriangleTexelsOfItsOwnUnmirrored) {
    constexpr int size = 128;
    Parts parts{{plain(Rgb(1)), box(Vec3(0), {3, 1, 2}, 0.1)},
                {polished(Rgb(1)), ellipsoid(Vec3(0), Vec3(1), 12)}};
    unwrap(parts, size);
    std::map<std::pair<int, int>, int> owners;
    for (const auto& [a, b, c] : (parts[0].shape + parts[1].shape).triangles) {
        EXPECT_GT(glm::cross(Vec3(b.uv - a.uv, 0), Vec3(c.uv - a.uv, 0)).z, 0);
        EXPECT_EQ(glm::clamp(a.uv, 0.0, 1.0), a.uv);
        irg::forPixelsAround({a.uv * Vec2(size), b.uv * Vec2(size), c.uv * Vec2(size)}, 0,
                             {size, size}, [&](int x, int y, const Vec3& weights) {
                                 if (irg::isInTriangle(weights - 1e-9)) {
                                     EXPECT_EQ(++owners[std::pair(x, y)], 1);
                                 }
                             });
    }
    EXPECT_GT(owners.size(), size * size / 4);
}

TEST(Atlas, RefusesATextureThatIsTooSmall) {
    Parts parts{{plain(Rgb(1)), box(Vec3(0), Vec3(1)).inRow(10, {2, 0, 0})}};
    EXPECT_THROW(unwrap(parts, 16), std::runtime_error);
}

TEST(Occlusion, AWallHidesHalfOfTheSkyFromItsFoot) {
    const Occlusion occlusion(card(10, 10) + box({-1, -1, 0}, {1, 0, 1}));
    EXPECT_NEAR(occlusion.opennessAt({0, 0, 0.1}, yAxis), 0.5, 0.08);
    EXPECT_EQ(occlusion.opennessAt({0, -1, 0.5}, -yAxis), 1);
}

}  // namespace
}  // namespace workshop
