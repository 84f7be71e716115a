#include <gmock/gmock.h>

#include <algorithm>
#include <cstdlib>

#include "render/scene/scene_file.hpp"
#include "render/stage.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using render::Scene;
using ::testing::HasSubstr;

const Command studio{"lab09_studio", "--antialiasing", "none"};
const Command small = studio + Command{"torus.obj", "--size", "160x120", "--do", "key q"};
const Command withPanels = studio + Command{"tetrahedron.obj", "--size", "480x600"};

// Places in the left panel.
const std::string lightsTab = "click 100 241;";
const std::string transformTab = "click 160 241;";
const std::string filesTab = "click 220 241; click 150 264;";

Scene stateAfter(const Command& command, const std::string& events) {
    const ScratchFolder folder;
    const Outcome outcome = runProgram(
        command + Command{"--do", events + "; key f5", "--out", "a.ppm"}, "", folder.path());
    EXPECT_EQ(outcome.output, "Saved studio.json.\n") << outcome.errors;
    return render::readScene(folder / "studio.json");
}

std::string stageOf(const Scene& scene) {
    const render::Json* const stage = scene.studio.find("stage");
    return stage != nullptr ? stage->text : "";
}

TEST(Studio, AMistakeInTheSavedStateNamesItsLine) {
    const ScratchFolder folder;
    const std::string file =
        folder.write("a.json", "{\"version\": 1,\n\"studio\": {\"stage\": 9}}");
    const Outcome outcome = runProgram(studio + Command{"--scene", file});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr("a.json:2: 'stage' is '9'; expected one of vertices"));
}

TEST(Studio, EachStageAndMethodHasItsOwnPicture) {
    const auto pictures =
        picturesAlong(small, {"key 1", "key 2", "key 3", "key 4", "key 5", "key 6", "key 7",
                              "key o", "key i", "key b", "key f"});
    for (std::size_t i = 1; i < pictures.size(); ++i) {
        EXPECT_GT(countDifferences(pictures[i - 1], pictures[i]), 50) << i;
    }
    const Color grey{102, 102, 102};
    EXPECT_LT(countPixels(pictures[1], colors::white), countPixels(pictures[2], colors::white));
    EXPECT_EQ(countPixels(pictures[2], grey), 0);
    EXPECT_EQ(countPixels(pictures[3], colors::white), 0);
    EXPECT_GT(countPixels(pictures[3], grey), countPixels(pictures[4], grey));
}

TEST(Studio, AModelIsFittedToTheViewWhereverItIs) {
    const ScratchFolder folder;
    const auto shown = [&](const std::string& vertices) {
        return pictureOf(
            studio + Command{folder.write("a.obj", vertices + "f 1 2 3\n"), "--size", "80x60"},
            "key q; key 3");
    };
    const Image near = shown("v 0 0 0\nv 0.001 0 0\nv 0 0.001 0\n");
    EXPECT_GT(countPixels(near, {102, 102, 102}), 400);
    EXPECT_TRUE(samePicture(near, shown("v 9000 0 -50\nv 9500 0 -50\nv 9000 500 -50\n"), {0, 3}));
}

TEST(Studio, ASavedStateComesBackAsTheSamePicture) {
    const ScratchFolder folder;
    const std::string edits = "click 100 264; click 40 288;" + transformTab + "click 135 288;" +
                              lightsTab +
                              "click 30 264; key tab; move 400 500; move 430 520; hold w 0.3; key "
                              "f; key o; key b; key q;";
    const Outcome outcome = runProgram(
        withPanels + Command{"--do", edits + "key f5; shot saved.ppm; key 2; hold a 1; key f9",
                             "--out", "loaded.ppm"},
        "", folder.path());
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    const Image saved = readPpm(folder / "saved.ppm");
    EXPECT_TRUE(samePicture(saved, readPpm(folder / "loaded.ppm")));
    EXPECT_TRUE(samePicture(saved, pictureOf(studio + Command{"--scene", folder / "studio.json",
                                                              "--size", "480x600"})));

    const Scene scene = render::readScene(folder / "studio.json");
    EXPECT_EQ(scene.objects.at(0).material.value().diffuse, glm::vec3(0.75164, 0.60648, 0.22648));
    EXPECT_NE(scene.objects[0].placement.rotation.y, 0);
    EXPECT_LT(scene.day.ambient.r, 0.3);
}

TEST(Studio, TheMouseLooksExceptOnAPanelOrWithEHeld) {
    const glm::vec3 start = stateAfter(small, "").camera.target;
    const Scene untouched = stateAfter(
        withPanels,
        "move 400 500; press e; move 450 550; release e; click 100 62; move 400 500; move 450 550");
    EXPECT_EQ(stageOf(untouched), "triangles");
    EXPECT_EQ(untouched.camera.target, start);
    EXPECT_GT(stateAfter(small, "move 50 50; move 50 10").camera.target.y, start.y + 0.1);
}

TEST(Studio, APointerThatComesInTurnsNothingUntilTheUserFlies) {
    const auto headingAfter = [](const std::string& events) {
        return stateAfter(small, events).camera.forward();
    };
    const glm::vec3 start = headingAfter("");
    EXPECT_EQ(headingAfter("move 159 60; move 120 60; move 80 60"), start);
    const glm::vec3 turned = headingAfter("move 80 60; move 130 60");
    EXPECT_GT(glm::distance(turned, start), 0.1);
    EXPECT_LT(
        glm::distance(headingAfter("move 159 60; move 9 9; hold w 0.01; move 80 60; move 130 60"),
                      turned),
        1e-5);
    EXPECT_EQ(headingAfter("move 0 0; move 50 0"), turned);
}

TEST(Studio, AnotherModelKeepsTheMaterialAndTheCameraAndATextureBecomesAMap) {
    const std::string edits = "click 100 264; click 100 380; hold a 0.2;";
    const Scene before = stateAfter(withPanels, edits);
    const Scene after =
        stateAfter(withPanels, edits + filesTab + "type torus.obj; key enter;" + filesTab +
                                   "key ctrl+a; type textures/bricks_normal.png; key enter");
    EXPECT_EQ(after.objects.at(0).model.filename(), "torus.obj");
    EXPECT_EQ(after.objects[0].material, before.objects.at(0).material.value());
    EXPECT_NEAR(after.objects[0].opacity, 0.4, 0.1);
    EXPECT_EQ(after.camera.position, before.camera.position);
    EXPECT_EQ(after.objects[0].maps.normal.filename(), "bricks_normal.png");
}

TEST(Studio, AltGrTypesThoughWindowsReportsItAsCtrlAndAlt) {
    const Scene scene =
        stateAfter(withPanels, filesTab +
                                   "type tank; press ctrl; press alt; key /; release ctrl; release "
                                   "alt; type tank.obj; key enter");
    EXPECT_EQ(scene.objects.at(0).model.filename(), "tank.obj");
}

TEST(Studio, TheFilesTabListsTheShippedModels) {
    const std::string secondRow = "click 60 305;";
    const Scene scene =
        stateAfter(withPanels, filesTab + "type hel;" + secondRow + secondRow + "click 30 441");
    EXPECT_EQ(scene.objects.at(0).model.filename(), "helicopter.obj");
}

TEST(Studio, TheShadowsBoxWorksInTheShadedStage) {
    const auto pictures =
        picturesAlong(studio + Command{"--size", "480x600", "--do", "key 7; key q"},
                      {"key q;" + lightsTab + "click 75 388; key q"});
    EXPECT_GT(countDifferences(pictures[0], pictures[1], 20), 1000);
}

TEST(Studio, NeitherHelpNorAComparisonMeetsTheMainPanel) {
    const auto part = [](const Image& picture, int left, int width) {
        Image cut({width, picture.size().height});
        for (int y = 0; y < cut.size().height; ++y) {
            std::ranges::copy(picture.row(y).subspan(left, width), cut.row(y).begin());
        }
        return cut;
    };
    const auto help = picturesAlong(studio + Command{"cube.obj", "--size", "900x500"}, {"key f1"});
    EXPECT_TRUE(samePicture(part(help[0], 0, 316), part(help[1], 0, 316)));
    EXPECT_GT(countDifferences(help[0], help[1]), 10'000);

    const Command torus = studio + Command{"torus.obj", "--do", "key 7; key b", "--size"};
    EXPECT_TRUE(samePicture(pictureOf(torus + Command{"324x360"}, "key q"),
                            part(pictureOf(torus + Command{"640x360"}), 316, 324), {1, 20}));
}

TEST(Studio, TypingGoesToTheFieldAndAFailedLoadKeepsTheScene) {
    const ScratchFolder folder;
    folder.write("Bad 1.obj", "v 0 0 0\nf 1 2 3\n");
    const std::string events = "key 3;" + filesTab + "type Bad 1.obj; key enter; key f5;" +
                               filesTab + "key ctrl+a; type cube.obj; key enter";
    const Outcome outcome = runProgram(withPanels + Command{"--do", events + "; key q", "--out",
                                                            "a.ppm", "--record", "events.txt"},
                                       "", folder.path());
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.errors, HasSubstr("Bad 1.obj:2:"));
    const Scene kept = render::readScene(folder / "studio.json");
    EXPECT_EQ(kept.objects.at(0).model.filename(), "tetrahedron.obj");
    EXPECT_EQ(stageOf(kept), "filled");
    EXPECT_TRUE(
        samePicture(pictureOf(studio + Command{"cube.obj", "--size", "480x600"}, "key 3; key q"),
                    readPpm(folder / "a.ppm")));
    EXPECT_THAT(contentOf(folder / "events.txt"), HasSubstr("type B\nkey a\nkey d\nkey space\n"));
}

#ifdef __linux__
TEST(Studio, AQuickSaveThatFailsEndsAScriptWithStatus1) {
    const ScratchFolder folder;
    // Not even root can write there.
    const Outcome outcome =
        runProgram(small + Command{"--do", "key f5", "--out", folder / "a.ppm"}, "", "/proc");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr("studio.json: cannot"));
}
#endif

TEST(Studio, AFailedQuickLoadOrSaveFromThePanelGivesStatus1) {
    const ScratchFolder folder;
    const auto after = [&](const std::string& events) {
        return runProgram(withPanels + Command{"--do", events, "--out", "a.ppm"}, "",
                          folder.path());
    };
    const Outcome load = after("key f9");
    EXPECT_EQ(load.status, 1);
    EXPECT_THAT(load.errors, HasSubstr("studio.json: the saved state was not loaded"));
    const Outcome save = after(filesTab + "type a.txt; click 100 441");
    EXPECT_EQ(save.status, 1);
    EXPECT_THAT(save.errors, HasSubstr("a.txt: cannot save"));
}

TEST(Studio, ASavedStateNamesShippedFilesAsEveryComputerDoes) {
    const ScratchFolder folder;
    runProgram(small + Command{"--normal", "textures/bricks_normal.png", "--do", "key f5", "--out",
                               "a.ppm"},
               "", folder.path());
    EXPECT_THAT(contentOf(folder / "studio.json"), HasSubstr(R"("torus.obj")"));
    EXPECT_THAT(contentOf(folder / "studio.json"), HasSubstr(R"("textures/bricks_normal.png")"));
}

TEST(Studio, TheBackOfAFaceDoesNotShadowItself) {
    const ScratchFolder folder;
    const auto shown = [&](const std::string& face, const std::string& events) {
        const std::string model =
            folder.write("a.obj", "v -1 0 1\nv 1 0 1\nv 1 1 -1\nv -1 1 -1\n" + face);
        return pictureOf(studio + Command{model, "--size", "160x120"}, "key q; key 8;" + events);
    };
    for (const char* method : {"key p", "key i"}) {
        EXPECT_TRUE(samePicture(shown("f 1 2 3 4", method), shown("f 1 4 3 2", method), {2, 5}))
            << method;
    }
}

TEST(Studio, BadFilesAndAnOldDriverEndItWithAMessage) {
    const ScratchFolder folder;
    const Outcome newer =
        runProgram(studio + Command{"--scene", folder.write("a.json", R"({"version": 2})")});
    EXPECT_EQ(newer.status, 1);
    EXPECT_THAT(newer.errors, HasSubstr("a.json:1: the scene's version is '2', newer"));

#ifndef _WIN32
    ::setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
    const Outcome old = runProgram(small);
    ::unsetenv("MESA_GL_VERSION_OVERRIDE");
    EXPECT_EQ(old.status, 1);
    EXPECT_THAT(old.errors, HasSubstr("needs OpenGL 3.3, and the driver offers 2.1"));
#endif
}

TEST(Studio, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(
        withPanels, "click 100 264;" + filesTab + "type torus.obj; key enter; key 3; key q"));
}

TEST(Studio, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(studio, "companions/studio/README.md"));
}

TEST(Studio, TheFirstViewHoldsAllOfALongModel) {
    const ScratchFolder folder;
    for (const std::string corners :
         {"v 0 0 0\nv 1 0 0\nv 1 12 0\nv 0 12 0\n", "v 0 0 0\nv 12 0 -7\nv 12 1 -7\nv 0 1 0\n"}) {
        const std::string model = folder.write("a.obj", corners + "f 1 2 3 4\n");
        const Image picture =
            pictureOf(studio + Command{model, "--size", "120x120"}, "key q; key 3");
        const Color background = picture[{0, 0}];
        EXPECT_LT(countPixels(picture, background), 120 * 120 - 500);
        for (int i = 0; i < 120; ++i) {
            for (const Pixel rim : {Pixel{i, 0}, {i, 119}, {0, i}, {119, i}}) {
                ASSERT_EQ(picture[rim], background) << corners;
            }
        }
    }
}

}  // namespace
}  // namespace irg::test
