// Meshes, moving the camera, the shape of the pixels, and following the file.

#include <gmock/gmock.h>

#include <numbers>

#include "lab10_raytrace/demos/pages.hpp"
#include "lab10_raytrace/extras/navigation.hpp"
#include "lab10_raytrace/extras/pixel_shape.hpp"
#include "lab10_raytrace/extras/viewer.hpp"
#include "support/scratch_folder.hpp"

#include "scenes.hpp"

namespace lab10::test {
namespace {

const Ray downward{{0.3, 0.2, 9}, {0, 0, -1}};

TEST(Mesh, IsFoundBesideTheSceneAndThenCentredSizedAndTurned) {
    // A rectangle of 10 by 5 that faces +y. The turns make it face +z, with its long side along y.
    const irg::test::ScratchFolder folder;
    folder.write("moj čamac.obj", "v 0 7 0\nv 0 7 5\nv 10 7 5\nv 10 7 0\nf 1 2 3 4\n");
    const ExtendedScene scene = readScene(irg::TextFile::read(folder.write(
        "scene.txt", cameraLines + "o m \".\\moj čamac.obj\" 0 0 1  4  90 0 90" + matt)));
    const Intersection hit = scene.findIntersection({{0.99, 1.99, 9}, downward.d});
    EXPECT_NEAR(hit.lambda, 8, 1e-9);
    EXPECT_TRUE(hit.front);
    EXPECT_EQ(scene.findIntersection({{1.01, 0, 9}, downward.d}).object, nullptr);
    EXPECT_EQ(scene.findIntersection({{0, 2.01, 9}, downward.d}).object, nullptr);
}

TEST(Mesh, OfASphereHasASpheresNormalsUnlessItIsFlat) {
    const auto errorWith = [](const std::string& ending) {
        const ExtendedScene scene =
            sceneOf(cameraLines + "o m sphere.obj 0 0 0 2 10 20 30" + matt + ending);
        const Intersection hit = scene.findIntersection(downward);
        EXPECT_NEAR(glm::length(hit.point), 1, 0.01);
        return glm::distance(hit.normal(), glm::normalize(hit.point));
    };
    EXPECT_LT(errorWith(""), 0.01);
    EXPECT_GT(errorWith("flat"), 0.02);
}

TEST(Mesh, ASmoothOneDoesNotShadowItsOwnLitSide) {
    const ExtendedScene scene =
        sceneOf(cameraLines + "i 1000 0 0 1 1 1\no m sphere.obj 0 0 0 2 10 20 30" + matt);
    for (int step = -20; step <= 20; ++step) {
        const Intersection hit = scene.findIntersection({{0.03, step / 25.0, 9}, downward.d});
        EXPECT_EQ(ExtendedTracer{scene}.visibility(scene.sources[0], hit), 1) << step;
    }
}

TEST(Mesh, OfTwoCoincidentSidesTurnsItsNormalToEveryRay) {
    const irg::test::ScratchFolder folder;
    folder.write("leaf.obj", "v -9 -9 1\nv 9 -9 2\nv 0 9 3\nf 1 2 3\nf 3 2 1\n");
    const ExtendedScene scene = readScene(irg::TextFile::read(
        folder.write("scene.txt", cameraLines + "o m leaf.obj 0 0 0 9 10 20 30" + matt)));
    for (int step = -20; step <= 20; ++step) {
        const Intersection hit = scene.findIntersection({{0.03, step / 25.0, 9}, downward.d});
        ASSERT_NE(hit.object, nullptr);
        EXPECT_GT(hit.normal().z, 0.5) << step;
    }
}

TEST(Crossings, TheStepsOnAPatchLeadFromItsCentreToThePointThatIsMet) {
    const ExtendedScene scene = sceneOf(cameraLines + "o p 1 1 0  2 0 0  1 1 0  9 9" + matt + matt);
    const Explanation page = sketchCrossings({scene}, downward);
    EXPECT_EQ(page.strokes.at(0).from, Vec3(1, 1, 0));
    EXPECT_LT(glm::distance(page.strokes.at(1).from, Vec3(1.1, 1, 0)), 1e-9);
    EXPECT_LT(glm::distance(page.strokes.at(1).to, Vec3(0.3, 0.2, 0)), 1e-9);
}

TEST(PixelShape, OneSideIsShortenedToTheShapeOfTheViewPlane) {
    const Camera wide{.r = 2, .t = 1};
    EXPECT_EQ(sizeForSquarePixels(wide, {640, 480}), (irg::Size{640, 320}));
    EXPECT_EQ(sizeForSquarePixels(wide, {640, 100}), (irg::Size{200, 100}));
    EXPECT_EQ(sizeForSquarePixels(wide, {640, 320}), std::nullopt);
    EXPECT_EQ(sizeForSquarePixels(wide, {644, 320}), std::nullopt);
    EXPECT_EQ(sizeForSquarePixels(wide, {7, 4}), std::nullopt);
}

TEST(Navigation, OrbitsThePointAheadAndStopsShortOfThePole) {
    Camera camera = sceneOf(cameraLines).camera;
    orbit(camera, 5, {std::numbers::pi / 2, 0});
    EXPECT_LT(glm::distance(camera.eye, Vec3(5, 0, 0)), 1e-9);
    orbit(camera, 5, {0, 3});
    EXPECT_NEAR(camera.eye.y, 5, 0.01);
    EXPECT_GT(camera.eye.x, 0);
    EXPECT_LT(glm::length(camera.eye + 5.0 * camera.view), 1e-9);
}

TEST(Navigation, TheTypicalDistanceIsToWhatFillsTheView) {
    const ExtendedScene scene = sceneOf(cameraLines + "o p 0 0 -2 1 0 0 0 1 0 99 99" + matt + matt +
                                        "\no s 0 0 4 .1" + matt);
    EXPECT_NEAR(typicalDistance(scene, scene.camera), 7, 1e-9);
}

TEST(Reloading, ABrokenFileKeepsThePictureAndAMendedOneKeepsTheView) {
    const irg::test::ScratchFolder folder;
    Model model{.size = {2, 2}};
    Viewer viewer(model);
    viewer.file = folder.write("scene.txt", cameraLines + "ga 1 1 1\no s 0 0 0 99" + matt);
    viewer.load();
    viewer.zoom(1);
    const Camera zoomed = model.camera;
    EXPECT_FALSE(viewer.reloadIfSaved());

    folder.write("scene.txt", cameraLines + "ga 1 1");
    EXPECT_TRUE(viewer.reloadIfSaved());
    EXPECT_THAT(viewer.sketch().annotations.notes.at(0).text, testing::HasSubstr("scene.txt:7: "));
    viewer.repaint();
    EXPECT_EQ(viewer.painter.finish(), irg::Image({2, 2}, {51, 102, 153}));

    folder.write("scene.txt", cameraLines + "ga 5 5 5\no s 0 0 0 999" + matt);
    EXPECT_TRUE(viewer.reloadIfSaved());
    EXPECT_TRUE(viewer.sketch().annotations.empty());
    viewer.repaint();
    EXPECT_EQ(viewer.painter.finish(), irg::Image({2, 2}, irg::colors::white));
    EXPECT_EQ(model.camera, zoomed);
}

}  // namespace
}  // namespace lab10::test
