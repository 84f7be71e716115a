#include <glm/trigonometric.hpp>
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "companions/outpost/model.hpp"
#include "companions/outpost/pace.hpp"
#include "render/stage.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using outpost::eyeRadius;
using outpost::Model;

Model modelOf(const std::filesystem::path& scene) {
    std::ostringstream warnings;
    Model model;
    model.setWorld(render::loadWorld(scene, warnings));
    EXPECT_EQ(warnings.str(), "");
    return model;
}

/// A floor, a wall across z = -5, a ball, a lamp, and a plate that flies round with a rotor.
class Outpost : public ::testing::Test {
protected:
    ScratchFolder folder;
    std::string scene = writeStage(folder, R"(
        "camera": {"position": [0, 2, 8], "target": [0, 2, 0], "speed": 10}, "fog": 0.02,
        "day": {"background": [0.8, 0.8, 1]}, "night": {"ambient": [0, 0, 0.1]},
        "lights": [{"type": "directional", "when": "day", "direction": [1, -2, -1], "shadows": true},
                   {"type": "point", "position": [3, 4, 0], "color": [0.5, 0.3, 0], "shadows": true}],
        "tour": {"seconds": 8, "stops": [{"position": [9, 3, 0], "target": [0, 0, 0]},
                                         {"position": [-9, 3, 0], "target": [0, 1, 0]}]},
        "objects": [
            {"model": "square.obj", "scale": 500, "collision": "ground", "castsShadow": false},
            {"model": "square.obj", "position": [0, -496, -5], "rotation": [90, 0, 0], "scale": 500, "castsShadow": false},
            {"model": "sphere.obj", "position": [0, 1, 0], "sway": 0.5, "collision": "none"},
            {"model": "cube.obj", "scale": 0.5, "path": {"through": [[3, 3, 0], [0, 3, -3], [-3, 3, 0], [0, 3, 3]], "seconds": 4},
             "parts": [{"model": "square.obj", "position": [0, 1, 0], "spin": {"turnsPerSecond": 1.3}}]}])");
    Command command{"lab09_outpost", "--scene", scene, "--size", "160x90"};
};

TEST_F(Outpost, TheAnimationIsTheSameAt10AndAt240FramesASecond) {
    const auto after = [&](int rate) {
        Model model = modelOf(scene);
        model.toggleTour();
        for (int frame = 0; frame < 5 * rate; ++frame) {
            model.advance(1.0 / rate);
        }
        return model;
    };
    const Model slow = after(10);
    const Model fast = after(240);
    const auto tipOf = [](const Model& model) {
        return render::transformed(model.world().groups()->back().frames[0], glm::vec3(1, 0, 0));
    };
    EXPECT_LT(glm::distance(tipOf(slow), tipOf(fast)), 1e-4);
    EXPECT_LT(glm::distance(slow.camera().position, fast.camera().position), 1e-4);
    // A lap and a quarter: at the second point, heading for -x, with the rotor half a turn on.
    EXPECT_LT(glm::distance(tipOf(slow), {0.5, 3.5, -3}), 1e-2);

    std::string manyFrames;
    for (int frame = 0; frame < 250; ++frame) {
        manyFrames += "wait 0.004;";
    }
    EXPECT_TRUE(samePicture(pictureOf(command, "wait 0.5; shot " + folder / "a.ppm; wait 0.5"),
                            pictureOf(command, manyFrames)));
}

TEST_F(Outpost, TheEyeCannotPassTheGroundOrAWall) {
    Model model = modelOf(scene);
    EXPECT_TRUE(rc::check([&] {
        const auto any = rc::gen::resize(100, rc::gen::inRange(-100, 100));
        model.turn({*any / 10, 0});
        model.fly({*any / 300.0, -0.2, 1}, (*any + 100) / 100.0);
        model.turn(
            {glm::degrees(std::atan2(-model.camera().forward().x, -model.camera().forward().z)),
             0});
        RC_ASSERT(model.camera().position.y > 0.99F * eyeRadius);
        RC_ASSERT(model.camera().position.z > -5 + 0.99F * eyeRadius);
    }));
    EXPECT_NEAR(model.camera().position.z, -5 + eyeRadius, 0.01);

    model.collides = false;
    model.fly({0, -1, 1}, 1);
    EXPECT_LT(model.camera().position.y, -9);
    EXPECT_LT(model.camera().position.z, -9);
    model.collides = true;
    model.fly({0, 0, 1}, 0.005);
    EXPECT_FLOAT_EQ(model.camera().position.y, eyeRadius);
}

TEST_F(Outpost, WhatMovesIsSolidAndPushesTheEye) {
    Model model =
        modelOf(writeStage(folder, R"("camera": {"position": [0, 0, 5], "speed": 10}, "objects": [
        {"model": "square.obj", "rotation": [90, 0, 0], "scale": 3, "spin": {}},
        {"model": "square.obj", "position": [0, 0, -20], "scale": 9, "spin": {"axis": [1, 0, 0], "turnsPerSecond": 0.1}}])"));
    model.fly({0, 0, 1}, 1);
    EXPECT_NEAR(model.camera().position.z, eyeRadius, 0.01);

    // The plate's near half comes down on an eye beneath it, and stays above it.
    model.collides = false;
    model.fly({0, -0.1, (model.camera().position.z + 15) / 10}, 1);
    model.collides = true;
    for (int step = 0; step < 200; ++step) {
        model.advance(0.005);
    }
    const glm::vec3 down(0, -std::cos(glm::radians(36.0)), -std::sin(glm::radians(36.0)));
    EXPECT_NEAR(glm::dot(model.camera().position - glm::vec3(0, 0, -20), down), eyeRadius, 0.01);
}

TEST_F(Outpost, ATurretSwingsAndASockFollowsTheWind) {
    Model model = modelOf(writeStage(folder, R"("wind": [0, 0, 8], "objects": [
        {"model": "square.obj", "spin": {"turnsPerSecond": 0.25, "swing": 30}},
        {"model": "square.obj", "rotation": [0, 50, 0], "followsWind": true}])"));
    const auto heading = [&](std::size_t group) {
        return glm::vec3(model.world().groups()->at(group).frames[0][0]);
    };
    EXPECT_LT(heading(1).y, -0.9);
    model.toggleWind();
    EXPECT_LT(glm::distance(heading(1), {0, 0, 1}), 1e-5);
    model.advance(1);
    EXPECT_LT(glm::distance(heading(0), {std::sqrt(0.75), 0, -0.5}), 1e-5);
    model.advance(2);
    EXPECT_LT(glm::distance(heading(0), {std::sqrt(0.75), 0, 0.5}), 1e-5);
    EXPECT_GT(heading(1).z, 0.98);
}

TEST(Pace, LowersTheScaleOnlyWhileFramesAreSlowAndTheViewMoves) {
    // The scale after 200 frames on a renderer that takes this long for a full one.
    outpost::Pace pace;
    render::Camera camera;
    double now = 0;
    const auto settled = [&](double fullFrame, float step) {
        float scale = 0;
        for (int frame = 0; frame < 200; ++frame) {
            camera.position.x += step;
            scale = pace.scaleFor(camera, now);
            now += fullFrame * scale * scale;
        }
        return scale;
    };
    EXPECT_EQ(settled(0.05, 0), 1);
    EXPECT_EQ(settled(0.02, 1), 1);
    EXPECT_NEAR(settled(0.05, 1), std::sqrt(0.5), 1.0 / 16);
    EXPECT_EQ(settled(1, 1), 0.5);
    EXPECT_EQ(settled(1, 0), 1);
    EXPECT_EQ(settled(0.01, 1), 1);
}

TEST_F(Outpost, EachSwitchChangesThePictureAndComesBack) {
    const std::vector<std::pair<std::string, std::string>> keys{
        {"key 1", "key 2"}, {"key 3", "key 2"}, {"key 9 9", "key 8 9"}, {"key n", "key n"},
        {"key m", "key m"}, {"key v", "key v"}, {"key r", "key r"},     {"key g", "key g"},
        {"key p", "key p"}, {"key t", "key t"}};
    std::vector<std::string> steps;
    for (const auto& [on, off] : keys) {
        steps.insert(steps.end(), {on, off});
    }
    const auto pictures = picturesAlong(command, steps);
    for (std::size_t i = 0; i < keys.size(); ++i) {
        EXPECT_GT(countDifferences(pictures[0], pictures[2 * i + 1], 2), 20) << keys[i].first;
        EXPECT_TRUE(samePicture(pictures[0], pictures[2 * i + 2], {1})) << keys[i].second;
    }
}

TEST_F(Outpost, KeysFlyAndTurnTheEyeAlsoWhenHeldTogether) {
    // Each is checked against a scene that starts where the keys should lead.
    const auto seenFrom = [&](const std::string& camera) {
        std::string text = contentOf(scene);
        const std::string start = R"([0, 2, 8], "target": [0, 2, 0])";
        text.replace(text.find(start), start.size(), camera);
        return pictureOf(
            {"lab09_outpost", "--size", "160x90", "--scene", folder.write("moved.json", text)},
            "wait 1");
    };
    constexpr Tolerance rounding{3, 40};
    EXPECT_TRUE(samePicture(
        seenFrom(R"([1, 1, 7], "target": [1, 1, 0])"),
        pictureOf(command, "press w; press d; hold shift 0.1; release w; release d; wait 0.9"),
        rounding));
    // 70 degrees a second, for a net fifth of a second; and tan 14° = 0.24933.
    EXPECT_TRUE(samePicture(
        seenFrom(R"([-1, 4, 11], "target": [1.4933, 4, 1])"),
        pictureOf(command, "hold a 0.1; hold space 0.2; hold s 0.3; hold e 0.3; hold q 0.1"),
        rounding));
}

#ifndef _WIN32
TEST_F(Outpost, RealWindow) {
    RealWindow real(command + Command{"--record", folder / "events.txt"});
    const auto titleHas = [&](const std::string& text) {
        return real.eventually(
            [&] { return real.window().title().find(text) != std::string::npos; });
    };
    real.play("press shift; key 3; key n; release shift; key c");
    EXPECT_TRUE(titleHas("night, faceted, fog 0.020, no collision"));
    real.play("press w; press ctrl; release w; release ctrl; key esc");
    EXPECT_EQ(real.exitStatus(), 0);
    EXPECT_THAT(contentOf(folder / "events.txt"), ::testing::HasSubstr("release w"));
}

TEST_F(Outpost, ARealPointerThatComesInTurnsNothingAndNorDoesItsRecording) {
    RealWindow real(command + Command{"--record", folder / "events.txt"});
    real.play("move 300 200; move 150 40; move 110 50; move 80 45; key esc");
    ASSERT_EQ(real.exitStatus(), 0);
    std::istringstream recording(contentOf(folder / "events.txt"));
    std::string moves;
    for (std::string line; std::getline(recording, line);) {
        moves += line.starts_with("move") ? line + "\n" : "";
    }
    EXPECT_THAT(moves, ::testing::HasSubstr("move -32768 -32768"));
    EXPECT_TRUE(samePicture(pictureOf(command), pictureOf(command, moves)));
}
#endif

TEST(ShippedOutpost, TheTourKeepsClearOfEverything) {
    Model model = modelOf(outpost::defaultScene());
    const render::Obstacles solids = model.world().solids();
    model.toggleTour();
    while (model.world().time() < model.world().scene.tour.value().seconds) {
        const glm::vec3 eye = model.camera().position;
        ASSERT_EQ(solids.clearance(eye, eyeRadius), eyeRadius) << model.world().time();
        ASSERT_GT(eye.y, model.world().ground().heightAt(eye).value()) << model.world().time();
        model.advance(0.05);
    }
}

TEST(ShippedOutpost, TheTruckAndTheTurretTouchNothing) {
    Model model = modelOf(outpost::defaultScene());
    const render::Obstacles solids = model.world().solids();
    const auto groupOf = [&](const char* name) {
        return std::ranges::find_if(*model.world().groups(), [&](const render::Group& group) {
            return group.moves && group.object->model.filename() == name;
        });
    };
    const auto truck = groupOf("truck.obj");
    const auto turret = groupOf("turret.obj");
    model.toggleTour();
    for (; model.world().time() < truck->object->path.value().seconds; model.advance(0.05)) {
        // It is 7.2 m long and 2.5 m wide.
        for (const float x : {-2.4F, -1.2F, 0.0F, 1.2F, 2.4F}) {
            const glm::vec3 point = render::transformed(truck->frames[0], glm::vec3(x, 1.7, 0));
            ASSERT_EQ(solids.clearance(point, 1.45F), 1.45F) << model.world().time();
        }
        ASSERT_NEAR(model.world().ground().heightAt(truck->frames[0][3]).value(), 0, 0.1);
        const glm::vec3 muzzle = render::transformed(turret->frames[0], glm::vec3(5.7, 2.2, 0));
        ASSERT_EQ(solids.clearance(muzzle, 0.3F), 0.3F) << model.world().time();
    }
}

TEST(ShippedOutpost, FacetsShowInAQuarterOfThePicture) {
    const auto pictures = picturesAlong({"lab09_outpost", "--size", "160x90"}, {"key 3"});
    EXPECT_GT(countDifferences(pictures[0], pictures[1], 12), 160 * 90 / 4);
}

TEST(ShippedOutpost, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys({"lab09_outpost"}, "companions/outpost/README.md"));
}

}  // namespace
}  // namespace irg::test
