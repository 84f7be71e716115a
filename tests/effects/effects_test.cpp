#include <cmath>
#include <iostream>

#include "companions/effects/model.hpp"
#include "files/data_path.hpp"
#include "render/stage.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

const Command lab{"lab09_effects", "--size", "160x90"};

TEST(Effects, EachSwitchStartsOnAndComesBack) {
    const auto pictures =
        picturesAlong({"lab09_effects", "--size", "480x270"},
                      {"key h", "key h; key b", "key b; key 2", "key s", "key s; key 1"});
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

TEST(Effects, EachSwitchIsPlainInBothScenes) {
    // The note about the switches does not count.
    constexpr Size size{640, 360};
    const auto shareChanged = [&](Image first, const Image& second) {
        for (int i = 0; i < 200 * 90; ++i) {
            const Pixel inNote{size.width - 1 - i % 200, i / 200};
            first[inNote] = second[inNote];
        }
        return 1.0 * countDifferences(first, second, 16) / (size.width * size.height);
    };
    for (const char* scene : {"key 1", "key 2"}) {
        const auto pictures = picturesAlong({"lab09_effects", "--size", "640x360", "--do", scene},
                                            {"key s", "key b", "key s", "key h"});
        for (std::size_t i = 1; i < pictures.size(); ++i) {
            EXPECT_GT(shareChanged(pictures[i - 1], pictures[i]), 0.02) << scene << ", step " << i;
        }
    }
}

TEST(Effects, TheZoomStopsWhereTheFogTakesHalfAndResetBringsAllBack) {
    effects::Model model(std::cerr);
    model.show(effects::cubeScene());
    const render::Scene before = model.world().scene;
    const render::Scene& after = model.world().scene;
    model.zoom(-100);
    const float distance = glm::distance(after.camera.position, after.camera.target);
    EXPECT_NEAR(std::exp(-std::pow(after.fog * distance, 2)), 0.5, 1e-4);
    model.orbitLight({50, 10});
    model.resetView();
    EXPECT_EQ(after.camera.position, before.camera.position);
    EXPECT_EQ(after.lights[0].position, before.lights[0].position);
    model.look.hasNormalMaps = false;
    EXPECT_EQ(model.switches(),
              "s  specular        on\nb  normal mapping  off\nh  shadows         on");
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

const std::string phong = "float phongHighlight(vec3 n, vec3 l, vec3 v, float shininess) {\n";

#ifndef _WIN32
TEST(OwnShaders, FollowEachSaveAndOutliveAnError) {
    const ScratchFolder folder;
    const Command tanks{"lab09_effects", "--size", "160x90", "--do", "key 2"};
    const Command own = tanks + Command{"--shaders", folder.path().string()};
    EXPECT_EQ(runProgram(own + Command{"--out", "x.png"}).status, 1);
    std::filesystem::copy(dataPath("shaders/lessons"), folder.path());
    const Image ours = pictureOf(tanks);
    RealWindow window(own);
    EXPECT_TRUE(window.shows(ours));
    folder.write("phong-highlight.glsl", phong + "return 1.0;\n}");
    const Image glaring = pictureOf(own);
    ASSERT_FALSE(samePicture(glaring, ours));
    EXPECT_TRUE(window.shows(glaring));
    folder.write("phong-highlight.glsl", phong + "return 0.0\n}");
    EXPECT_TRUE(window.eventually([&] {
        return window.process().errors().find("phong-highlight.glsl:3: ") != std::string::npos;
    }));
    folder.write("phong-highlight.glsl", phong + "return 1.0;\n}");
    EXPECT_TRUE(window.shows(glaring));
}
#endif

TEST(OwnShaders, NameTheLineOfAnError) {
    const ScratchFolder folder;
    const auto errorsOf = [&](const std::string& text) {
        folder.write("phong-highlight.glsl", text);
        const Outcome outcome =
            runProgram(lab + Command{"--shaders", folder.path().string(), "--out", "x.png"});
        EXPECT_EQ(outcome.status, 0);
        return outcome.errors;
    };
    EXPECT_NE(
        errorsOf("\uFEFF// \u010d\r\n" + phong + "return r;\n}").find("phong-highlight.glsl:3: "),
        std::string::npos);
    EXPECT_NE(errorsOf("float f;").find("does not fit"), std::string::npos);
    EXPECT_EQ(errorsOf(phong + "return unwritten(0.0);\n}"), "");
}

TEST(Effects, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(lab,
                                       "down 20 20; move 90 30; up 90 30; down 50 50 right; move "
                                       "10 60; up 10 60 right; wheel 10 60 up; key b"));
}

TEST(Effects, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "companions/effects/README.md"));
}

}  // namespace
}  // namespace irg::test
