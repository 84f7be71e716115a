#include <iostream>

#include "lab09_shading/effects/model.hpp"
#include "render/stage.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

const Command lab{"lab09_effects", "--size", "160x90"};

TEST(Effects, EachSwitchStartsOnAndComesBack) {
    const auto pictures =
        picturesAlong(lab, {"key h", "key h; key b", "key b; key 2", "key s", "key s; key 1"});
    EXPECT_GT(countDifferences(pictures[0], pictures[2], 8), 200);
    EXPECT_GT(countDifferences(pictures[0], pictures[3], 8), 5000);
    EXPECT_TRUE(samePicture(pictures[0], pictures[5]));
    // Shadows only take light away, and highlights only add it.
    const auto light = [](const Image& picture) {
        int sum = 0;
        for (const Color color : picture.pixels()) {
            sum += color.r + color.g + color.b;
        }
        return sum;
    };
    EXPECT_GT(light(pictures[1]), light(pictures[0]));
    EXPECT_LT(light(pictures[4]), light(pictures[3]));
}

TEST(Effects, TheEyeAndTheLightOrbitWhatTheyPointAt) {
    effects::Model model(std::cerr);
    model.show(effects::cubeScene());
    const render::Scene before = model.world().scene;
    const render::Scene& after = model.world().scene;
    EXPECT_EQ(before.lightInShadow, 0.25F);
    model.orbitEye({180, 0});
    model.orbitLight({180, 0});
    const glm::vec3 halfTurn{-1, 1, -1};
    EXPECT_LT(glm::distance(after.camera.position, before.camera.position * halfTurn), 1e-4);
    EXPECT_LT(glm::distance(after.lights[0].position, before.lights[0].position * halfTurn), 1e-4);
    EXPECT_LT(glm::distance(after.lights[0].direction,
                            glm::normalize(before.lights[0].direction) * halfTurn),
              1e-4);
    model.orbitEye({0, 400});
    EXPECT_GT(after.camera.position.y, 0);
}

TEST(Effects, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(lab,
                                       "down 20 20; move 90 30; up 90 30; down 50 50 right; move "
                                       "10 60; up 10 60 right; wheel 10 60 up; key b"));
}

TEST(Effects, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab09_shading/effects/README.md"));
}

}  // namespace
}  // namespace irg::test
