#include <glm/trigonometric.hpp>
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <sstream>

#include "lab09_shading/outpost/model.hpp"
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

TEST(ShippedOutpost, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys({"lab09_outpost"}, "lab09_shading/outpost/README.md"));
}

}  // namespace
}  // namespace irg::test
