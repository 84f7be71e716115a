// The scene format, the cameras, the loops and the obstacles.

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <numbers>
#include <sstream>

#include "render/scene/scene_file.hpp"
#include "render/world/world.hpp"

#include "stage.hpp"

namespace irg::render {
namespace {

using namespace irg::test;
using ::testing::HasSubstr;

std::string errorOf(const std::string& text) {
    try {
        readScene(TextFile("s.json", text), ".");
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

glm::vec3 anyPoint(int reach) {
    const auto coordinate = rc::gen::resize(100, rc::gen::inRange(-997 * reach, 997 * reach));
    return glm::vec3(glm::ivec3{*coordinate, *coordinate, *coordinate}) / 997.0F;
}

TEST(SceneFile, ErrorsNameTheLineAndTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"\n\"fog\": 2\n", "s.json:2: 'fog' is '2'; expected a number from 0 to 1"},
        {"\r\n\r\n\"fgo\": 0", "s.json:3: unknown key 'fgo'; expected one of version, camera"},
        {"\"fog\": 0,\n\"fog\": 0", "s.json:2: 'fog' stands twice"},
        {"\n\"fog\": 0,\n", "s.json:3: this is not valid JSON"},
        {R"("fog": 1e999)", "s.json:1: this is not valid JSON"},
        {R"("wind": [1, 2])", "'wind' is a list of 2; expected 3 numbers"},
        {"\"lights\": [\n{}]", "s.json:2: an item of 'lights' has no 'type'"},
        {R"("lights": [{"type": "sun"}])", "expected one of directional, point, spot"},
        {R"("lights": [{"type": "spot", "direction": [0, 0, 0]}])", "'direction' has no length"},
        {R"("lights": [{"type": "spot", "cone": [30, 20]}])", "the smaller angle first"},
        {R"("camera": {"position": [0, 0, 0]})", "'target' has no length"},
        {R"("objects": [{"model": "none.obj"}])", "'none.obj'; expected a file beside the scene"},
        {R"("tour": {"stops": []})", "the loop has 0 points"},
        {R"("objects": )" + std::string(9999, '['), "nested deeper than the limit"},
    };
    for (const auto& [members, message] : cases) {
        EXPECT_THAT(errorOf(R"({"version": 1, )" + members + "}"), HasSubstr(message));
    }
    EXPECT_THAT(errorOf(R"({"new": 0, "version": 2})"), HasSubstr("newer than this program"));
    EXPECT_THAT(errorOf("[]"), HasSubstr("this is not a scene"));
    EXPECT_THAT(errorOf("<html>"), HasSubstr("an HTML page, not a scene"));
    EXPECT_THAT(errorOf(""), HasSubstr("s.json:1:"));
    EXPECT_EQ(errorOf("\xEF\xBB\xBF// a comment\n{\"version\": 1.0}"), "no error");
}

TEST(SceneFile, NumbersAndNamesComeBackExactly) {
    EXPECT_TRUE(rc::check([] {
        Scene scene;
        scene.camera.position = anyPoint(1000) + glm::vec3(2000, 0, 0);
        scene.lights = {{.name = "\"č\\\n" + std::to_string(*rc::gen::arbitrary<int>()),
                         .position = anyPoint(1)}};
        const Scene again = readScene(TextFile("s", sceneText(scene, ".")), ".");
        RC_ASSERT(again.camera.position == scene.camera.position);
        RC_ASSERT(again.lights.at(0).position == scene.lights[0].position);
        RC_ASSERT(again.lights.at(0).name == scene.lights[0].name);
    }));
}

TEST(SceneFile, ASavedSceneNamesItsFilesWithNoPathOfThisMachine) {
    const ScratchFolder folder;
    const Scene scene = readScene(
        writeStage(folder, R"("objects": [{"model": "square.obj"}, {"model": "tank\\tank.obj"}])"));
    std::filesystem::create_directory(folder / "saves");
    writeScene(scene, folder / "saves/a.json");
    EXPECT_EQ(
        contentOf(folder / "saves/a.json"),
        R"({"version": 1, "objects": [{"model": "../square.obj"}, {"model": "tank/tank.obj"}]})"
        "\n");
}

TEST(SceneFile, TheManualsExampleIsAScene) {
    const std::string page = contentOf(sourcePath("docs/formats/render-scene.md"));
    const std::size_t start = page.find("```json\n") + 8;
    EXPECT_EQ(errorOf(page.substr(start, page.find("```", start) - start)), "no error");
}

TEST(Camera, FliesAndTurnsAsSeenByTheUser) {
    Camera camera{.position = {0, 0, 0}, .target = {0, 0, -1}, .speed = 2};
    camera.fly({1, 0, 1}, 0.5);
    EXPECT_LT(glm::distance(camera.position, {1, 0, -1}), 1e-5);
    camera.look({90, 0});
    EXPECT_LT(glm::distance(camera.forward(), {1, 0, 0}), 1e-5);
    camera.look({0, 500});
    EXPECT_NEAR(camera.forward().y, std::sin(89 * std::numbers::pi / 180), 1e-5);
}

TEST(Frustum, NeverCullsABoxWithAVisiblePoint) {
    const glm::mat4 toClip = Camera().toClip(1.5F, {glm::vec3(-9), glm::vec3(9)});
    EXPECT_FALSE(Frustum(toClip).mayShow({{-1, -1, 4}, {1, 1, 5}}));
    EXPECT_FALSE(Frustum(toClip).mayShow({{5, -1, -1}, {6, 1, 1}}));
    EXPECT_TRUE(rc::check([&] {
        const glm::vec3 visible = transformed(glm::inverse(toClip), anyPoint(1) * 0.99F);
        Box box{visible, visible};
        box.add(anyPoint(50));
        RC_ASSERT(Frustum(toClip).mayShow(box));
    }));
}

TEST(Loop, PassesItsPointsAtAnEvenSpeed) {
    const std::vector<glm::vec3> points{{0, 0, 0}, {10, 0, 0}, {12, 3, 4}, {-20, 0, 30}};
    const Loop loop(points);
    for (int i = -4; i < 8; ++i) {
        EXPECT_LT(glm::distance(loop.at(i), points[(i + 4) % 4]), 1e-4);
    }
    // Halfway along a span, a Catmull-Rom curve is at (-p0 + 9 p1 + 9 p2 - p3) / 16.
    EXPECT_LT(glm::distance(loop.at(1.5),
                            (9.0F * (points[1] + points[2]) - points[0] - points[3]) / 16.0F),
              1e-4);
    const auto step = [&](int i) {
        return glm::distance(loop.at(loop.parameterAfter(i / 500.0)),
                             loop.at(loop.parameterAfter((i + 1) / 500.0)));
    };
    for (int i = 1; i < 500; ++i) {
        EXPECT_NEAR(step(i) / step(0), 1, 0.05);
    }
}

TEST(Obstacles, NoPointOfATriangleIsCloserThanTheClosest) {
    EXPECT_TRUE(rc::check([] {
        const Corners t{anyPoint(5), anyPoint(5), anyPoint(5)};
        const glm::vec3 point = anyPoint(5);
        float nearest = 1e9;
        for (int i = 0; i < 31 * 31; ++i) {
            const glm::vec2 share = glm::vec2(glm::ivec2(i % 31, i / 31)) / 30.0F;
            nearest = std::min(nearest, glm::distance(point, glm::mix(glm::mix(t[0], t[1], share.x),
                                                                      t[2], share.y)));
        }
        const float found = glm::distance(point, closestPoint(t, point));
        RC_ASSERT(found <= nearest + 1e-3F && found >= nearest - 0.5F);
    }));
}

TEST(World, SetsCopiesOnTheGroundAndCarriesPartsAndLights) {
    const ScratchFolder folder;
    std::ostringstream warnings;
    World world = loadWorld(writeStage(folder, R"("objects": [
        {"model": "square.obj", "onGround": true, "instances": [{"position": [2, 1, 0], "rotation": [0, 90, 0]}],
         "parts": [{"model": "square.obj", "position": [1, 0, 0], "spin": {"turnsPerSecond": 1},
                    "lights": [{"type": "point", "position": [3, 0, 0]}]}]},
        {"model": "square.obj", "scale": 10, "rotation": [0, 0, 45], "collision": "ground"}])"),
                            warnings);
    // The slope is y = x. A quarter turn takes +x to -z, and a second one to -x.
    EXPECT_LT(glm::distance(world.carriedLights().at(0).position, {2, 3, -4}), 1e-4);
    world.setTime(7.25);
    EXPECT_LT(glm::distance(world.carriedLights().at(0).position, {-1, 3, -1}), 1e-4);
}

TEST(World, RefusesCopiesOfCopiesWithoutEnd) {
    Object object{.model = resolveName("cube.obj", "."), .instances = std::vector<Placement>(100)};
    for (int depth = 0; depth < 12; ++depth) {
        object.parts = {object};
    }
    EXPECT_THROW(World(Scene{.objects = {object}}), InputError);
}

}  // namespace
}  // namespace irg::render
