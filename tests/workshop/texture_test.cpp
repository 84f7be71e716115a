// Baked maps and shipped textures, read back from their PNG files.

#include <gmock/gmock.h>
#include <png.h>

#include "kit/kit.hpp"
#include "support/scratch_folder.hpp"

namespace workshop {
namespace {

struct Picture {
    int size = 0;
    std::vector<std::uint8_t> bytes;

    explicit Picture(const std::string& file) {
        png_image png{.version = PNG_IMAGE_VERSION};
        if (png_image_begin_read_from_memory(&png, file.data(), file.size()) == 0) {
            throw std::runtime_error(png.message);
        }
        png.format = PNG_FORMAT_RGB;
        size = static_cast<int>(png.width);
        bytes.resize(PNG_IMAGE_SIZE(png));
        png_image_finish_read(&png, nullptr, bytes.data(), 0, nullptr);
    }

    [[nodiscard]] Rgb at(int x, int y) const {
        const int first = 3 * (y * size + x);
        return Rgb(bytes[first], bytes[first + 1], bytes[first + 2]) / 255.0;
    }

    [[nodiscard]] Rgb at(const Vec2& uv) const {
        return at(static_cast<int>(uv.x * size), static_cast<int>((1 - uv.y) * size));
    }
};

Picture shippedPicture(const std::string& name) {
    return Picture(irg::test::contentOf(irg::test::sourcePath("models/" + name + ".png")));
}

/// The mean difference between two lines of texels.
template <typename First, typename Second>
double stepBetween(int length, const First& first, const Second& second) {
    double sum = 0;
    for (int i = 0; i < length; ++i) {
        sum += glm::distance(first(i), second(i));
    }
    return sum / length;
}

TEST(Bake, MapsShowTheFinishAndItsSlopeOnEveryFace) {
    const Vec3 gradient(0.3, -0.2, 0.4);
    const Finish ramp{[&](const Vec3& point, const Vec3&) {
        return Surface{point, point.x, glm::dot(gradient, point)};
    }};
    const Parts parts{{ramp, box(Vec3(0), Vec3(1))}};
    Files files;
    const Mesh mesh = bake(files, "box", parts, {.textureSize = 96, .maps = Maps::all});

    ASSERT_EQ(mesh.shape.triangles.size(), 12);
    for (const auto& [a, b, c] : mesh.shape.triangles) {
        const Vec2 uv = (a.uv + b.uv + c.uv) / 3.0;
        const Vec3 point = (a.position + b.position + c.position) / 3.0;
        EXPECT_LT(glm::distance(Picture(files["box_diffuse.png"]).at(uv), point), 0.04);
        EXPECT_NEAR(Picture(files["box_specular.png"]).at(uv).x, point.x, 0.04);

        const glm::dmat2x3 tangents =
            glm::dmat2x3(b.position - a.position, c.position - a.position) *
            glm::inverse(glm::dmat2(b.uv - a.uv, c.uv - a.uv));
        const glm::dmat3 frame(glm::normalize(tangents[0]), glm::normalize(tangents[1]), a.normal);
        const Vec3 mapped = frame * (2.0 * Picture(files["box_normal.png"]).at(uv) - 1.0);
        const Vec3 alongFace = gradient - a.normal * glm::dot(gradient, a.normal);
        EXPECT_LT(glm::distance(mapped, glm::normalize(a.normal - alongFace)), 0.01);
    }
}

TEST(Bake, GivesTheSameBytesEachTime) {
    const auto make = [] {
        Files files;
        addBakedModel(files, "ball", {{weathered(Rgb(0.5), 1), ellipsoid(yAxis, Vec3(1), 8)}},
                      {.textureSize = 64});
        return files;
    };
    EXPECT_EQ(make(), make());
}

TEST(ShippedTextures, TilesAreNoRougherAcrossTheirEdgesThanWithin) {
    for (const char* name : {"textures/bricks_diffuse", "textures/paving_diffuse",
                             "textures/paving_normal", "outpost/sand"}) {
        const Picture tile = shippedPicture(name);
        const int last = tile.size - 1;
        const auto column = [&](int x) { return [&tile, x](int y) { return tile.at(x, y); }; };
        const auto row = [&](int y) { return [&tile, y](int x) { return tile.at(x, y); }; };
        const auto step = [&](const auto& line, int from, int to) {
            return stepBetween(tile.size, line(from), line(to));
        };
        EXPECT_LT(step(column, last, 0), step(column, 0, 1) + step(column, last - 1, last)) << name;
        EXPECT_LT(step(row, last, 0), step(row, 0, 1) + step(row, last - 1, last)) << name;
    }
}

/// Which edges meet follows from the table of cube map faces in the OpenGL specification.
TEST(ShippedTextures, SkyboxFacesMeetWithNoSeam) {
    for (const std::string sky : {"outpost/sky/day/", "outpost/sky/night/"}) {
        const Picture top = shippedPicture(sky + "py");
        const std::array sides{shippedPicture(sky + "pz"), shippedPicture(sky + "px"),
                               shippedPicture(sky + "nz"), shippedPicture(sky + "nx")};
        const int last = top.size - 1;
        for (int side = 0; side < 4; ++side) {
            const auto rightEdge = [&](int i) { return sides[side].at(last, i); };
            const auto nextLeftEdge = [&](int i) { return sides[(side + 1) % 4].at(0, i); };
            const auto upperEdge = [&](int i) { return sides[side].at(i, 0); };
            const auto edgeOfTop = [&](int i) {
                return std::array{top.at(i, last), top.at(last, last - i), top.at(last - i, 0),
                                  top.at(0, i)}[side];
            };
            EXPECT_LT(stepBetween(top.size, rightEdge, nextLeftEdge), 0.005) << sky << side;
            EXPECT_LT(stepBetween(top.size, upperEdge, edgeOfTop), 0.01) << sky << side;
        }
    }
}

}  // namespace
}  // namespace workshop
