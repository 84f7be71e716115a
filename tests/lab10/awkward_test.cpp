// Scenes in which rounding could decide: things that touch or coincide, and lights and eyes on
// surfaces. The right picture is that of the same scene with the things drawn slightly apart.

#include <fmt/format.h>
#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <random>
#include <string>

#include "lab10_raytrace/patch.hpp"
#include "support/scratch_folder.hpp"

#include "engines.hpp"

namespace lab10::test {
namespace {

using irg::test::samePicture;

ExtendedScene awkward(const std::string& name) {
    return readScene(irg::TextFile::read(irg::test::sourcePath("tests/lab10/awkward") / name));
}

/// A few pixels lie on an edge that has moved.
const irg::test::Tolerance nearly{.levels = 2,
                                  .pixels = std::max(4, size.width* size.height / 200)};

TEST(Awkward, TheEnginesAgreeOnEachFile) {
    for (const auto& file :
         std::filesystem::directory_iterator(irg::test::sourcePath("tests/lab10/awkward"))) {
        expectAgreement(irg::TextFile::read(file));
    }
}

TEST(Awkward, ALampOnTheCeilingShinesAsOneJustBelowIt) {
    ExtendedScene scene = awkward("light-on-ceiling.txt");
    const irg::Image picture = referenceOf(scene);
    scene.sources.front().position.z -= 0.001;
    EXPECT_TRUE(samePicture(referenceOf(scene), picture, nearly));
}

TEST(Awkward, WhatComesBeforeTheFloorInTheFileLiesOnTopOfIt) {
    for (const std::string name : {"tiles48.txt", "cube-floor.txt"}) {
        ExtendedScene scene = awkward(name);
        const irg::Image picture = referenceOf(scene);
        dynamic_cast<Patch&>(*scene.objects.back()).center.z -= 1e-6;
        EXPECT_TRUE(samePicture(referenceOf(scene), picture, nearly)) << name;
    }
}

/// A room whose things touch or coincide, turned and moved at random so that no number is exact.
class Room {
public:
    /// Things are `gap` apart, where they would touch.
    Room(unsigned seed, double gap) : random_(seed), gap_(gap) {
        angles_ = seed % 4 == 0 ? Vec3(0) : Vec3(number(0, 360), number(0, 360), number(0, 360));
        scale_ = std::pow(10, seed % 5);
        shift_ = seed % 3 == 0 ? number(100, 1000) * scale_ : 0;
        text_ = fmt::format("e {}\nv {}\nvu {}\nh 1\nxa 80\nya 70\nga .2 .2 .2\n",
                            place({0, -4 + gap, 2}), way({0, 6, -1.1}), way({0, 0, 1}));
        for (const Vec3 lamp : {Vec3(0.3, 1.1, 4 - gap), Vec3(4 - gap, -1.3, 2.7)}) {
            text_ += fmt::format("i {} .5 .5 .5\n", place(lamp));
        }
        addTiles(seed % 2 == 0 ? 3 : 7);
        addBalls(seed % 3 == 1 ? 40 : 3);
        text_ += fmt::format("o m cube.obj {} {} {} {} flat {}\n",
                             place({-2.1, 1.3, 0.7 + 2 * gap}), 1.4 * scale_, words(angles_),
                             material(), seed % 2 == 0 ? "glass .6 1.5" : "");
        for (const double side : {-1, 1}) {
            addPatch({0, 0, 2 + 2 * side}, {1, 0, 0}, {0, 1, 0}, 8);
            addPatch({4 * side, 0, 2}, {0, 1, 0}, {0, 0, 0.5}, 8);
            addPatch({0, 4 * side, 2}, {1, 0, 0}, {0, 0, 0.5}, 8);
        }
    }

    [[nodiscard]] const std::string& text() const { return text_; }

    void addGround(double radius) {
        text_ += fmt::format("o s {} {} {}\n", place({0, 0, -radius}), radius * scale_, material());
    }

private:
    void addTiles(int perSide) {
        for (int x = 0; x < perSide; ++x) {
            for (int y = 0; y < perSide; ++y) {
                addPatch({x * 0.83 - 1.01, y * 0.83 - 2.03, gap_}, {1, 0, 0}, {0, 1, 0}, 0.83);
            }
        }
    }

    void addBalls(int count) {
        for (int i = 0; i < count; ++i) {
            const double radius = i % 3 == 2 ? 1e-5 : number(0.1, 0.5);
            const Vec3 center{number(-3, 3), number(-1, 3), radius};
            for (const double shrunk : {0.0, gap_}) {  // the second lies in the first
                text_ += fmt::format("o s {} {} {}\n", place(center), (radius - shrunk) * scale_,
                                     material());
            }
        }
    }

    void addPatch(Vec3 center, Vec3 v1, Vec3 v2, double side) {
        const std::string both = material();
        text_ += fmt::format("o p {0} {1} {2} {3} {3} {4} {4}\n", place(center), way(v1), way(v2),
                             side * scale_, both);
    }

    double number(double least, double most) {
        return least + (most - least) * static_cast<double>(random_() % 1000) / 1000;
    }
    std::string material() {
        const Rgb color{number(0, 1), number(0, 1), number(0, 1)};
        return fmt::format("{0} {0} .3 .3 .3 8 .1", words(color));
    }
    static std::string words(Vec3 v) { return fmt::format("{} {} {}", v.x, v.y, v.z); }
    [[nodiscard]] Vec3 turned(Vec3 v) const { return glm::dquat(glm::radians(angles_)) * v; }
    [[nodiscard]] std::string way(Vec3 v) const { return words(turned(v)); }
    [[nodiscard]] std::string place(Vec3 v) const { return words(scale_ * turned(v) + shift_); }

    std::mt19937 random_;
    double gap_;
    Vec3 angles_{};
    double scale_ = 1;
    double shift_ = 0;
    std::string text_;
};

TEST(Awkward, RandomRoomsLookAsIfTheirThingsWereSlightlyApart) {
    for (unsigned seed = 1; seed <= 10; ++seed) {
        EXPECT_TRUE(
            samePicture(referenceOf(sceneOf(Room(seed, 1e-6 / std::pow(10, seed % 5 / 2)).text())),
                        referenceOf(sceneOf(Room(seed, 0).text())), nearly))
            << "seed " << seed;
    }
}

TEST(Awkward, TheEnginesAgreeOnRandomRooms) {
    for (unsigned seed = 1; seed <= 10; ++seed) {
        Room room(seed, 0);
        if (seed > 5) {
            room.addGround(std::pow(10, 14 - seed));
        }
        expectAgreement({fmt::format("seed {}", seed), room.text()});
    }
}

TEST(Awkward, NoRaySlipsThroughTheCornersOfABox) {
    // The rays of the picture's diagonals and middle lines run exactly into seams.
    std::string text = "e .1 .1 .1\nv 0 0 -1\nvu 0 1 0\nh 1\nxa 120\nya 120\nga 1 1 1\n";
    for (const std::string wall :
         {".4 .1 .1  0 1 0  0 0 1", "-.2 .1 .1  0 1 0  0 0 1", ".1 .4 .1  1 0 0  0 0 1",
          ".1 -.2 .1  1 0 0  0 0 1", ".1 .1 -.2  1 0 0  0 1 0"}) {
        text += fmt::format("o p {0} .6 .6 {1} {1}\n", wall, matt);
    }
    const ExtendedScene scene = sceneOf(text);
    for (int i = 0; i <= 200; ++i) {
        EXPECT_NE(scene.findIntersection(scene.camera.rayThrough({i, i - 1}, {200, 200})).object,
                  nullptr)
            << i;
    }
}

TEST(Awkward, AnEyeOnASphereSeesItsInsideAndNotTheSurfaceItLiesOn) {
    const ExtendedScene scene = sceneOf(
        "e .36 .48 .8\nv -.36 -.48 -.8\nvu 0 0 1\nh 1\nxa 60\nya 60\nga 1 1 1\n"
        "o s 0 0 0 1  1 0 0  0 0 0  0 0 0  1 0\no s 0 0 0 .9  0 1 0  0 0 0  0 0 0  1 0");
    EXPECT_TRUE(samePicture(irg::Image(size, irg::colors::green), referenceOf(scene)));
}

TEST(Awkward, ASmoothConvexMirrorInARoomOfOneColourHasOneColour) {
    for (const char* body : {"cube.obj", "tetrahedron.obj"}) {
        const auto textWith = [&](const char* ending) {
            return fmt::format(
                "e 0 0 3\nv 0 0 -1\nvu 0 1 0\nh 1\nxa 70\nya 70\nga 1 1 1\n"
                "o s 0 0 0 30  .9 .9 .9  0 0 0  0 0 0  1 0\n"
                "o m {} 0 0 0 2  20 35 10  0 0 0  0 0 0  0 0 0  1 {}",
                body, ending);
        };
        EXPECT_TRUE(samePicture(referenceOf(sceneOf(textWith(".8 flat"))),
                                referenceOf(sceneOf(textWith(".8")))));
        expectAgreement({body, textWith(".8")});
        expectAgreement({body, textWith(".05 glass .5 .8")});
    }
}

TEST(Awkward, AMirrorThatGainsDoesNotMultiplyTheRaysOfGlass) {
    // Followed by their true weights, the rays of one pixel here would be billions.
    expectAgreement({"gain", cameraLines +
                                 "ga .001 .002 .003\no s 0 0 0 20  1 1 1  0 0 0  0 0 0  1 2\n"
                                 "o s 0 0 0 2  0 0 0  0 0 0  0 0 0  1 .1 glass .9 1.5"});
}

TEST(Awkward, AVastSkyLooksAsALargeOneDoes) {
    const auto textWith = [](double radius, int balls) {
        std::string text = cameraLines + "ga .3 .3 .3\ni 0 0 .5 .6 .6 .6\ni -4 5 8 .3 .3 .3\n";
        for (int i = 0; i < balls; ++i) {
            text += fmt::format("o s {} {} {} .3 {}\n", 2 * std::cos(i), std::sin(2.1 * i),
                                -0.7 - i % 3, matt);
        }
        return text + fmt::format("o s 0 0 0 {}  0 .5 .7  0 .5 .7  0 0 0  1 .3", radius);
    };
    for (const int balls : {3, 40}) {
        const irg::Image large = referenceOf(sceneOf(textWith(9e4, balls)));
        for (const double radius : {1e7, 1e9}) {
            EXPECT_TRUE(samePicture(large, referenceOf(sceneOf(textWith(radius, balls))), nearly));
            expectAgreement({fmt::format("radius {}", radius), textWith(radius, balls)});
        }
    }
}

}  // namespace
}  // namespace lab10::test
