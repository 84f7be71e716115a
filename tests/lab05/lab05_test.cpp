#include <glm/gtc/quaternion.hpp>
#include <gmock/gmock.h>

#include <random>

#include "lab05_objtest/demos/convexity.hpp"
#include "lab05_objtest/model.hpp"
#include "lab05_objtest/plane_test.hpp"
#include "support/programs.hpp"
#include "tools/models/bodies/solids.hpp"

namespace irg::test {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

const Command lab{"lab05_objtest"};

TEST(Lab05, TestsPointsAgainstTheCube) {
    const Outcome outcome =
        runProgram(lab, "0.5 0.5 0.5\n(1, 0.5, 0.5)\n0,0,0\n1 2 0\n0,5 0,5 −0,001\nQUIT\n9 9 9\n");
    EXPECT_EQ(outcome.output,
              "(0.5, 0.5, 0.5): inside\n(1, 0.5, 0.5): on the surface\n(0, 0, 0): on the surface\n"
              "(1, 2, 0): outside\n(0.5, 0.5, -0.001): outside\n");
    EXPECT_EQ(outcome.errors, "");
    EXPECT_EQ(outcome.status, 0);
}

TEST(Lab05, TheToleranceFollowsTheBodysSize) {
    const ScratchFolder folder;
    const std::string faces = "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\nf 1 1 2\n";
    const std::string tiny =
        folder.write("tiny.obj", "v 0 0 0\nv 1e-9 0 0\nv 0 1e-9 0\nv 0 0 1e-9\n" + faces);
    const std::string huge =
        folder.write("huge.obj", "v 0 0 0\nv 1e9 0 0\nv 0 1e9 0\nv 0 0 1e9\nv 2e9 0 0\n" + faces);
    EXPECT_THAT(runProgram(lab + Command{tiny}, "1e-10 1e-10 1e-10").output, HasSubstr("inside"));
    const Outcome outcome = runProgram(lab + Command{huge}, "333333333 333333333 333333333");
    EXPECT_THAT(outcome.output, HasSubstr("on the surface"));
    EXPECT_EQ(outcome.errors, "");
}

TEST(Lab05, NormirajPrintsACopyAndNothingElse) {
    const std::string cube =
        "v -1 -1 -1\nv -1 -1 1\nv 1 -1 -1\nv 1 -1 1\nv 1 1 -1\nv 1 1 1\nv -1 1 -1\nv -1 1 1\n"
        "f 1 3 2\nf 3 4 2\nf 3 5 4\nf 5 6 4\nf 5 7 6\nf 7 8 6\n"
        "f 7 1 8\nf 1 2 8\nf 1 5 3\nf 1 7 5\nf 2 4 6\nf 2 6 8\n";
    EXPECT_EQ(runProgram(lab, "normiraj").output, cube);
    EXPECT_EQ(runProgram(lab, "normalize\n-0.5 0 0").output, cube + "(-0.5, 0, 0): outside\n");
}

TEST(Lab05, KockaIsFoundFromAnyFolderAndIsTheCube) {
    const std::string input = "normiraj\n0 0 0\n1 1 1\n";  // its shape, and then its place and size
    const Outcome cube = runProgram(lab + Command{"cube.obj"}, input);
    EXPECT_THAT(cube.output, HasSubstr("(0, 0, 0): on the surface\n(1, 1, 1): on the surface"));
    for (const char* reader : {"fast", "plain"}) {
        const Outcome kocka = runProgram(lab + Command{"kocka.obj", "--reader", reader}, input);
        EXPECT_EQ(kocka.errors, "");
        EXPECT_EQ(kocka.output, cube.output);
    }
}

TEST(Lab05, WarnsOnlyAboutConcaveBodies) {
    EXPECT_EQ(runProgram(lab + Command{"sphere.obj"}).errors, "");
    EXPECT_EQ(runProgram(lab + Command{"tetrahedron.obj"}).errors, "");
    EXPECT_THAT(runProgram(lab + Command{"torus.obj"}).errors, HasSubstr("not convex"));
    EXPECT_THAT(runProgram(lab + Command{"teddy.obj"}).errors, HasSubstr("not convex"));
}

TEST(Lab05, FindsOneDentInALargeSphere) {
    ObjectModel sphere = bodies::sphere(5);
    sphere.computePlanes();
    EXPECT_TRUE(lab05::isConvex(sphere, 2e-4));
    sphere.vertexes[7777].position *= 0.99;
    sphere.computePlanes();
    EXPECT_FALSE(lab05::isConvex(sphere, 2e-4));
}

TEST(Lab05, ReportsABadLineAndGoesOn) {
    const Outcome outcome = runProgram(lab, "1 2\nhello\n2 2 2\n");
    EXPECT_THAT(outcome.errors, AllOf(StartsWith("stdin:1: got 2 numbers"),
                                      HasSubstr("stdin:2: unknown command 'hello'")));
    EXPECT_EQ(outcome.output, "(2, 2, 2): outside\n");
    EXPECT_EQ(outcome.status, 1);
}

TEST(Lab05, AMissingOrMalformedFileIsStatus1) {
    const ScratchFolder folder;
    const Outcome malformed =
        runProgram(lab + Command{folder.write("bad.obj", "v 0 0 0\nf 1 2 3\n")});
    EXPECT_THAT(malformed.errors, StartsWith(folder / "bad.obj" + ":2: "));
    EXPECT_EQ(malformed.status, 1);
    const Outcome missing = runProgram(lab + Command{"none.obj"});
    EXPECT_THAT(missing.errors, StartsWith("none.obj: cannot read"));
    EXPECT_EQ(missing.status, 1);
}

/// A box from 0 to `sides`, turned at random, as a file with six decimals has it. Vertex 8 lies on
/// the edge from 0 to 1, and the last face is the sliver between these three.
struct RoundedBox {
    RoundedBox(glm::dvec3 sides, std::mt19937& random) : place(1) {
        const auto share = [&] { return static_cast<double>(1 + random() % 999) / 1000; };
        place = glm::mat3_cast(glm::dquat(6.3 * glm::dvec3{share(), share(), share()}));
        for (int i = 0; i < 3; ++i) {
            place[i] *= sides[i];
        }
        for (int i = 0; i < 9; ++i) {
            const glm::dvec3 p =
                i < 8 ? glm::dvec3(i & 1, i >> 1 & 1, i >> 2) : glm::dvec3(share(), 0, 0);
            model.body.vertexes.push_back({glm::round(place * p * 1e6) / 1e6});
        }
        model.body.faces = {{{0, 2, 8}}, {{8, 2, 1}}, {{1, 2, 3}}, {{4, 5, 6}}, {{5, 7, 6}},
                            {{0, 1, 4}}, {{1, 5, 4}}, {{2, 6, 3}}, {{3, 6, 7}}, {{0, 4, 2}},
                            {{2, 4, 6}}, {{1, 3, 5}}, {{3, 7, 5}}, {{0, 8, 1}}};
        model.body.computePlanes();
    }

    glm::dmat3 place;  ///< from the unit cube
    lab05::Model model;
};

TEST(Lab05, ASliverDoesNotCutAConvexBodyAndAThinFaceStillBoundsIt) {
    std::mt19937 random(5);
    for (const glm::dvec3 sides :
         {glm::dvec3(1, 2, 3), {0.05, 0.04, 0.03}, {900, 50, 70}, {2, 3, 1e-3}}) {
        for (int round = 0; round < 50; ++round) {
            const auto [place, model] = RoundedBox(sides, random);
            EXPECT_TRUE(lab05::isConvex(model.body, 100 * model.tolerance())) << sides.x;
            constexpr std::array steps{-0.05, 0.05, 0.95, 1.05};
            for (int i = 0; i < 64; ++i) {
                glm::dvec3 p(steps.at(i % 4), steps.at(i / 4 % 4), steps.at(i / 16));
                if (sides.z < 0.01) {  // a sliver may cut off a ten-thousandth of its length
                    p.z = std::array{-0.3, 0.3, 0.7, 1.3}.at(i / 16);
                }
                ASSERT_EQ(lab05::locateByPlanes(place * p, model.body, model.tolerance()),
                          p == glm::clamp(p, 0.0, 1.0) ? lab05::Relation::Inside
                                                       : lab05::Relation::Outside)
                    << "side " << sides.x << ", round " << round << ", point " << i;
            }
        }
    }
}

TEST(Lab05, AFaceWithItsCornersInALineMakesNoDent) {
    const ScratchFolder folder;
    const std::string tetrahedron = folder.write(  // vertex 5 is the exact middle of an edge
        "a.obj",
        "v 108.1164 -28.8108 48.5458\nv 217.0502 -21.068 -1.1882\nv 150 90 0\nv 150 0 120\n"
        "v 162.5833 -24.9394 23.6788\nf 1 3 2\nf 1 5 4\nf 5 2 4\nf 1 2 5\nf 2 3 4\nf 3 1 4\n");
    const Outcome outcome = runProgram(lab + Command{tetrahedron}, "156 10 42");
    EXPECT_EQ(outcome.output, "(156, 10, 42): inside\n");
    EXPECT_EQ(outcome.errors, "");
}

TEST(Lab05, ALongBeamWithANotchIsStillConcave) {
    const ScratchFolder folder;
    const std::string beam = folder.write(
        "beam.obj",
        "v 0 0 0\nv 2 0 0\nv 1 1 0\nv 1 3 0\nv 0 0 3000\nv 2 0 3000\nv 1 1 3000\nv 1 3 3000\n"
        "f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n");
    EXPECT_THAT(runProgram(lab + Command{beam}).errors, HasSubstr("not convex"));
    EXPECT_EQ(runProgram(lab + Command{beam, "--method", "ray"}, "1 2 900").output,
              "(1, 2, 900): on the surface\n");
}

}  // namespace
}  // namespace irg::test
