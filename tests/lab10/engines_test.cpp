// The fast engine against the reference, in each instruction set that this processor has.

#include "engines.hpp"

#include <fmt/format.h>

#include <cmath>
#include <random>

#include "files/data_path.hpp"

#include "scenes.hpp"

namespace lab10::test {
namespace {

struct RandomScene {
    unsigned seed = 0;
    int spheres = 0;
    int patches = 0;
    int meshes = 0;
    bool hasGlass = false;
    double scale = 1;
    double shift = 0;
    double angle = 60;
};

irg::TextFile textOf(const RandomScene& plan) {
    std::mt19937 random(plan.seed);
    const auto numbers = [&](int count, double least, double most) {
        std::string text;
        for (int i = 0; i < count; ++i) {
            text += fmt::format(
                " {}", least + (most - least) * static_cast<double>(random() % 1000) / 1000);
        }
        return text;
    };
    const auto place = [&](double reach) {
        return numbers(3, plan.shift - reach * plan.scale, plan.shift + reach * plan.scale);
    };
    const auto material = [&] {
        return numbers(9, 0, 1).append(numbers(1, 0, 100)).append(numbers(1, 0, 0.5));
    };
    const auto ending = [&] {
        return plan.hasGlass && random() % 2 == 0 ? " glass 0.5 1.4\n" : "\n";
    };

    std::string text =
        fmt::format("e {0} {0} {1}\nv 0 0 -1\nvu 1 3 0\nh 2\nxa {2}\nya {3}\nga .2 .2 .2\n",
                    plan.shift, plan.shift + 8 * plan.scale, plan.angle * 7 / 6, plan.angle);
    for (int i = 0; i < 3; ++i) {
        text.append("i").append(place(9)).append(numbers(3, 0, 0.7)).append("\n");
    }
    const double radius = plan.scale * 4 / std::sqrt(1 + plan.spheres);
    for (int i = 0; i < plan.spheres; ++i) {
        text.append("o s")
            .append(place(4))
            .append(numbers(1, radius / 4, radius))
            .append(material())
            .append(ending());
    }
    const double side = plan.scale * 12 / std::sqrt(1 + plan.patches);
    for (int i = 0; i < plan.patches; ++i) {
        text.append("o p")
            .append(place(4))
            .append(numbers(6, -1, 1))
            .append(numbers(2, side / 2, side));
        text.append(material()).append(material()).append(ending());
    }
    for (int i = 0; i < plan.meshes; ++i) {
        text.append("o m cube.obj")
            .append(place(3))
            .append(numbers(1, 2, 3))
            .append(numbers(3, 0, 360));
        text.append(material()).append(i % 2 == 0 ? " flat" : "").append(ending());
    }
    return {fmt::format("seed {}", plan.seed), text};
}

TEST(Engines, AgreeOnTheShippedScenes) {
    for (const auto& file : std::filesystem::directory_iterator(irg::dataPath("models/scenes"))) {
        expectAgreement(irg::TextFile::read(file));
    }
}

TEST(Engines, AgreeOnRandomScenesTestedDirectly) {
    for (unsigned seed = 1; seed <= 4; ++seed) {
        expectAgreement(
            textOf({.seed = seed, .spheres = 8, .patches = 5, .hasGlass = seed % 2 == 0}));
    }
}

TEST(Engines, AgreeOnRandomScenesInAHierarchy) {
    expectAgreement(textOf({.seed = 5, .spheres = 100, .patches = 2}));
    expectAgreement(textOf({.seed = 6, .spheres = 2, .patches = 60}));
    expectAgreement(
        textOf({.seed = 7, .spheres = 50, .patches = 50, .meshes = 4, .hasGlass = true}));
}

// The narrower the view, the more shapes a tile leaves out.
TEST(Engines, AgreeOnNarrowViews) {
    for (unsigned seed = 20; seed < 26; ++seed) {
        expectAgreement(textOf({.seed = seed,
                                .spheres = 30,
                                .patches = 30,
                                .meshes = seed == 20 ? 2 : 0,
                                .hasGlass = seed % 2 == 0,
                                .angle = 12}));
    }
}

// Shadow rays start 1e-4 above the floor, and the eye is under the roof.
TEST(Engines, AgreeThatARoofCastsAShadowOnlyAboveTheOffset) {
    for (const double height : {9e-5, 1.1e-4, 3e-4}) {
        const irg::TextFile file(
            "roof",
            fmt::format(
                "e 0 0 8e-5\nv 0 0 -1\nvu 0 1 0\nh 1\nxa 90\nya 90\nga .2 .2 .2\ni 0 0 5 1 1 1\n"
                "o p 0 0 0 1 0 0 0 1 0 .01 .01{0}{0}\no p 0 0 {1} 1 0 0 0 1 0 .01 .01{0}{0}",
                matt, height));
        expectAgreement(file);
        EXPECT_EQ(irg::test::countPixels(referenceOf(readScene(file)), {10, 20, 31}),
                  height > usualOffset ? size.width * size.height : 0);  // ambient light alone
    }
}

TEST(Engines, AgreeWhereEachLightHasAGrid) {
    for (const RandomScene& plan : {RandomScene{.seed = 30, .spheres = 800, .patches = 5},
                                    {.seed = 31, .spheres = 800, .meshes = 1, .hasGlass = true},
                                    {.seed = 32, .spheres = 800, .scale = 1e-3, .shift = 1e5}}) {
        const ExtendedScene scene = readScene(textOf(plan));
        const fast::PackedScene packed(scene);
        ASSERT_EQ(packed.grids.size(), 3U);
        for (const fast::LightGrid& grid : packed.grids) {
            EXPECT_FALSE(grid.entries.empty());
        }
        expectAgreement(textOf(plan));
    }
}

TEST(Engines, AgreeWithLightsOnTheGridsEdgesInsideABallAndFarAway) {
    std::string text =
        cameraLines + "i .5 .5 .5 .3 0 0\ni 1 1 1 0 .4 0\ni 3e3 2e3 5e3 0 0 .9\ni 0 0 9 .3 .3 .3\n";
    for (int i = 0; i < 10 * 10 * 8; ++i) {
        text += fmt::format("o s {} {} {} .2{}\n", i % 10 - 4, i / 10 % 10 - 4, 2 - i / 100, matt);
    }
    const ExtendedScene scene = readScene({"lattice", text});
    const fast::PackedScene packed(scene);
    EXPECT_FALSE(packed.grids.at(1).entries.empty());
    EXPECT_TRUE(packed.grids.at(2).entries.empty());  // from there, all share one cell
    expectAgreement({"lattice", text});

    for (int radius = 50; radius < 70; ++radius) {  // each is in every cell, which takes memory
        text += fmt::format("o s 0 0 0 {}{}\n", radius, matt);
    }
    const ExtendedScene enclosed = sceneOf(text);
    EXPECT_TRUE(fast::PackedScene(enclosed).grids.at(1).entries.empty());
}

TEST(Engines, AgreeOnHugeTinyAndDistantScenes) {
    expectAgreement(textOf({.seed = 8, .spheres = 8, .patches = 5, .scale = 1e4}));
    expectAgreement(textOf({.seed = 9, .spheres = 8, .patches = 5, .scale = 1e-2}));
    expectAgreement(textOf({.seed = 10, .spheres = 60, .patches = 5, .shift = 1e6}));
    expectAgreement(textOf({.seed = 12, .spheres = 40, .patches = 40, .scale = 1e8}));
    expectAgreement(textOf({.seed = 13, .spheres = 40, .patches = 40, .scale = 1e-7}));
}

TEST(Engines, AgreeOnADenseHeapOfSpheres) {
    std::string text = cameraLines + "ga .2 .2 .2\ni 1 2 9 1 1 1\n";
    for (int i = 0; i < 600; ++i) {
        text += fmt::format("o s {} {} {} 3 {} .5 .5 .5 .5 .5 .3 .3 .3 9 .3\n", i % 5 - 2,
                            i / 5 % 5 - 2, std::floor(i / 25.0) * -0.3, i / 600.0);
    }
    expectAgreement({"heap", text});
}

// Each bounce off a ball magnifies an error, so only the same arithmetic gives the same picture.
TEST(Engines, AgreeAfterDozensOfBouncesAmongMirrorBalls) {
    std::string text =
        cameraLines + "ga 1 1 1\no m cube.obj 0 0 0 12 5 6 7  .01 0 0  0 0 0  0 0 0  1 1\n";
    for (int i = 0; i < 8; ++i) {
        text += fmt::format("o s {} {} {} 2  0 {} .03  0 0 0  0 0 0  1 .99\n", i % 2 * 5 - 2.5,
                            i / 2 % 2 * 5 - 2.5, i / 4 * 5 - 3, i / 100.0);
    }
    expectAgreement({"billiards", text});
}

TEST(Engines, AgreeWithEachSetting) {
    const irg::TextFile file = textOf({.seed = 11, .spheres = 8, .patches = 5});
    expectAgreement(file, {.settings = {.mask = true}});
    expectAgreement(file, {.settings = {.depth = 0}});
    expectAgreement(file, {.settings = {.depth = 1}, .samples = 3});
}

TEST(Engines, AgreeOnAHugeSphereAsTheGroundAndOnAShininessOf0) {
    expectAgreement({"ground", cameraLines + "i 9 2 0 1 1 1\no s 0 -1001 0 1000" + matt +
                                   "\no s 0 0 0 1  0 0 0  .5 0 0  .3 .3 .3  0 .5"});
}

}  // namespace
}  // namespace lab10::test
