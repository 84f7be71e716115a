#include <cmath>

#include "lab09_shading/lighting.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

const Command lab{"lab09_shading"};
const Command teddy{"lab09_shading", "teddy.obj"};

TEST(Lighting, AddsTheThreeTerms) {
    // The light is 60° from the normal. One eye is in the mirror direction, one 60° from it.
    const lab09::Light light{.position = {std::sqrt(3.0), 1, 0},
                             .ambient = {0.1, 0, 0},
                             .diffuse = {0, 0.8, 0},
                             .specular = {0, 0, 1}};
    const lab09::Material material{.specular = {0.5, 0.5, 0.5}, .shininess = 2};
    const lab09::SurfacePoint point{{0, 0, 0}, {0, 1, 0}};
    const glm::dvec3 mirrored = illuminate(point, {-std::sqrt(3.0), 1, 0}, light, material);
    EXPECT_NEAR(mirrored.r, 0.1, 1e-12);
    EXPECT_NEAR(mirrored.g, 0.4, 1e-12);
    EXPECT_NEAR(mirrored.b, 0.5, 1e-12);
    EXPECT_NEAR(illuminate(point, {0, 5, 0}, light, material).b, 0.5 * 0.25, 1e-12);
    EXPECT_EQ(illuminate({{0, 0, 0}, {0, -1, 0}}, {-1, 1, 0}, light, material),
              glm::dvec3(0.1, 0, 0));
}

TEST(Lab09, FlatShadingLightsTheCentreOfEachFace) {
    // The top face 7 8 6 has its centre at (-1/3, 1, 1/3), and the light is at (4, 5, 3).
    const double lit = 0.2 + 0.8 * 4 / std::hypot(4 + 1.0 / 3, 4.0, 3 - 1.0 / 3);
    const Image picture = pictureOf(lab);
    EXPECT_EQ((picture[{250, 170}]), fromIntensities(lit, lit, 0.2));
    EXPECT_EQ((picture[{0, 0}]), colors::green);
    EXPECT_TRUE(samePicture(picture, pictureOf(lab, "key g; key k")));
}

TEST(Lab09, OurGouraudShadingIsOpenGls) {
    for (const Command& command : {lab, teddy}) {
        for (const std::string events : {"key g", "key g; key r 140", "key g; key l 60; key z"}) {
            // Rounding can give a pixel on an outline to the other side.
            EXPECT_TRUE(samePicture(pictureOf(command + Command{"--variant", "gl"}, events),
                                    pictureOf(command, events), {.levels = 2, .pixels = 3}))
                << events;
        }
    }
    EXPECT_GT(countDifferences(pictureOf(lab), pictureOf(lab, "key g"), 2), 10'000);
}

TEST(Lab09, TheHighlightsAgreeWhileTheEyeIsNearTheLight) {
    EXPECT_TRUE(samePicture(pictureOf(teddy, "key g; key s; key v"),
                            pictureOf(teddy, "key g; key s"), {.levels = 3, .pixels = 3}));
}

TEST(Lab09, OpenGlsFlatShadingLightsTheFirstVertexOfEachFace) {
    // The top face 7 8 6 starts at (-1, 1, -1).
    const double lit = 0.2 + 0.8 * 4 / std::hypot(5.0, 4.0, 4.0);
    EXPECT_NEAR((pictureOf(lab, "key v")[{250, 170}].r), 255 * lit, 1);
}

TEST(Lab09, FlatShadingOfSmallFacesDiffersOnlySlightly) {
    EXPECT_TRUE(
        samePicture(pictureOf(teddy, "key v"), pictureOf(teddy), {.levels = 4, .pixels = 3}));
}

TEST(Lab09, TheZBufferMattersOnlyForAConcaveBody) {
    EXPECT_TRUE(samePicture(pictureOf(lab), pictureOf(lab, "key z")));
    EXPECT_GT(countDifferences(pictureOf(teddy), pictureOf(teddy, "key z"), 16), 1000);
    EXPECT_EQ(outputOf(lab, "key z 2"), "z-buffer off\nz-buffer on\n");
}

TEST(Lab09, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(teddy, "key g; key r 9; key z 2; key v"));
}

TEST(Lab09, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab09_shading/README.md"));
}

TEST(Lab09, ASheetInBothWindingsIsLitAsOneWindingIs) {
    const ScratchFolder folder;
    const std::string sheet = "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nf 1 2 3 4\n";
    EXPECT_TRUE(samePicture(
        pictureOf(lab + Command{folder.write("one.obj", sheet)}, "key g"),
        pictureOf(lab + Command{folder.write("both.obj", sheet + "f 4 3 2 1\n")}, "key g")));
}

}  // namespace
}  // namespace irg::test
