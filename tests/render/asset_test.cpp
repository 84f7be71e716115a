// Importing models and finding their textures.

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <gmock/gmock.h>

#include "files/data_path.hpp"
#include "image/image_file.hpp"
#include "render/asset/library.hpp"
#include "text/input_error.hpp"

#include "stage.hpp"

namespace irg::render {
namespace {

using namespace irg::test;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

const std::string corner =
    "v 0 0 0\nv 2 0 0\nv 0 3 0\nv 0 0 4\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

#ifndef _WIN32  // the cross-built Assimp has no exporters
TEST(Import, FormatsGiveTheSameBody) {
    const ScratchFolder folder;
    Assimp::Importer source;
    const aiScene* scene = source.ReadFile(folder.write("a.obj", corner), 0);
    ASSERT_NE(scene, nullptr);
    const std::vector<std::pair<const char*, const char*>> formats{
        {"obj", "b.OBJ"}, {"gltf2", "b.gltf"}, {"glb2", "b.glb"}, {"fbxa", "b.fbx"},
        {"stl", "b.stl"}, {"stlb", "c.stl"},   {"ply", "b.ply"}};
    for (const auto& [format, name] : formats) {
        ASSERT_EQ(Assimp::Exporter().Export(scene, format, folder / name), aiReturn_SUCCESS);
        const auto asset = Library().model(folder / name);
        EXPECT_EQ(asset->triangleCount, 4) << name;
        EXPECT_LT(glm::distance(asset->bounds.most - asset->bounds.least, {2, 3, 4}), 1e-4) << name;
    }
}
#endif

TEST(Import, AveragedNormalsJoinVerticesThatTheFileKeepsApart) {
    const ScratchFolder folder;
    // Three faces of a cube, in two materials and with normals of their own, meet at the origin.
    folder.write("a.mtl", "newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 1 0\n");
    const auto asset = Library().model(
        folder.write("a.obj",
                     "mtllib a.mtl\nv 0 0 0\nv 2 0 0\nv 0 3 0\nv 0 0 4\nv -0 0 0\nvn 0 0 -1\nvn 0 "
                     "-1 0\nvn -1 0 0\n"
                     "usemtl a\nf 1//1 3//1 2//1\nf 1//2 2//2 4//2\nusemtl b\nf 5//3 4//3 3//3\n"));
    int found = 0;
    for (const Mesh& mesh : asset->meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            if (vertex.position == glm::vec3(0)) {
                ++found;
                EXPECT_LT(glm::distance(vertex.averagedNormal, glm::normalize(glm::vec3(-1))),
                          1e-6);
                EXPECT_FLOAT_EQ(glm::dot(vertex.normal, glm::vec3(-1)), 1);
            }
        }
    }
    EXPECT_EQ(found, 3);
}

TEST(Import, AModelWithOnlyPositionsGetsTheRest) {
    const auto asset = Library().model(dataPath("models/sphere.obj"));
    for (const Vertex& vertex : asset->meshes.at(0).vertices) {
        ASSERT_GT(glm::dot(vertex.normal, glm::normalize(vertex.position)), 0.99);
        ASSERT_NEAR(glm::dot(vertex.normal, glm::vec3(vertex.tangent)), 0, 1e-5);
        ASSERT_NEAR(glm::length(glm::vec3(vertex.tangent)), 1, 1e-5);
    }
}

TEST(Import, FindsTexturesNamedOnAnotherComputer) {
    const ScratchFolder folder;
    std::filesystem::create_directory(folder / "Textures");
    writeImage(Image({2, 2}, colors::green), folder / "Textures/Old Wood.png");
    const std::string model =
        folder.write("a.obj", "\xEF\xBB\xBFmtllib MY.mtl\r\n  usemtl m\r\n" + squareObj);
    for (const std::string name :
         {R"(textures\old wood.PNG)", R"(C:\Users\me\Old Wood.png)", "./Textures/Old%20Wood.png",
          "-s 1 1 1 \"Old Wood.png\" # oak"}) {
        folder.write("my.MTL", "newmtl m\n\tmap_Kd " + name);
        Library library;
        const auto map = library.model(model)->meshes.at(0).maps.diffuse;
        EXPECT_TRUE(map && map->meanColor == glm::vec3(0, 1, 0)) << name;
        EXPECT_THAT(library.warnings(), ElementsAre());
    }
}

TEST(Import, AMissingOrBrokenTextureIsAWarningAndAStandIn) {
    const ScratchFolder folder;
    folder.write("a.mtl", "newmtl m\nmap_Kd gone.png\nmap_Ks broken.png\n");
    folder.write("broken.png", "\x89PNG");
    Library library;
    const Maps maps = library.model(folder.write("a.obj", "mtllib a.mtl\nusemtl m\n" + squareObj))
                          ->meshes.at(0)
                          .maps;
    EXPECT_THAT(library.warnings(), ElementsAre(HasSubstr("cannot find the texture 'gone.png'"),
                                                HasSubstr("broken.png: cannot read the picture")));
    ASSERT_NE(maps.diffuse, nullptr);
    EXPECT_EQ(maps.diffuse->texels, standInTexture().texels);
    EXPECT_EQ(maps.specular, nullptr);
}

TEST(Import, BadModelsAreErrorsThatNameTheFile) {
    const ScratchFolder folder;
    const std::vector<std::array<std::string, 3>> cases{
        {"a.obj", corner + "f 1 2 9\n", "a.obj:9:"},
        {"b.obj", "v 1e60 0 0\n" + corner, "b.obj:1:"},
        {"c.stl", "", "c.stl: the file is empty"},
        {"d.gltf", "{\"asset\": ", "d.gltf:1: this is not valid JSON"},
        {"e.xyz", "no model", "e.xyz: cannot read it as a model"},
        {"f.obj", "v 1 1 1\nv 1 1 1\nv 1 1 1\nf 1 2 3\n", "f.obj"},
    };
    for (const auto& bad : cases) {
        EXPECT_THAT([&] { Library().model(folder.write(bad[0], bad[1])); },
                    ::testing::ThrowsMessage<InputError>(HasSubstr(bad[2])));
    }
}

TEST(Import, FindsATextureInAnyLetterCaseOfAnyAlphabet) {
    const ScratchFolder folder;
    writeImage(Image({2, 2}, colors::green), folder / "čćđšž ÄéȘ ђЖ ωΆ.png");
    Library library;
    EXPECT_NE(library.texture("ČĆĐŠŽ äÉș Ђж Ωά.PNG", folder.path()), nullptr);
    EXPECT_NE(library.texture("C\u030Cc\u0301đs\u030Cz\u030C a\u0308e\u0301s\u0326 ђж ωά.png",
                              folder.path()),
              nullptr);
    EXPECT_EQ(library.texture("c\u0301c\u030Cđšž äéș ђж ωά.png", folder.path()), nullptr);
    EXPECT_EQ(library.texture("ĆČĐŠŽ äÉș Ђж Ωά.PNG", folder.path()), nullptr);
}

/// A digit for each texel's red, with the rows from the top down.
std::string redsOf(const std::string& file) {
    std::string reds;
    for (const Texel& texel : decodeTexture(file, "a").texels) {
        reds += static_cast<char>('0' + texel[0]);
    }
    return reds;
}

TEST(Textures, ATgaMayStartInAnyCorner) {
    for (const auto& [origin, reds] :
         {std::pair('\x00', "3412"), {'\x10', "4321"}, {'\x20', "1234"}, {'\x30', "2143"}}) {
        const std::string file{0, 0, 3, 0, 0, 0, 0,      0, 0, 0, 0,
                               0, 2, 0, 2, 0, 8, origin, 1, 2, 3, 4};
        EXPECT_EQ(redsOf(file), reds);
    }
}

TEST(Textures, ABmpMayHaveRunsOfFourOrEightBits) {
    const auto bmp = [](char bits, const std::string& runs) {
        std::string file = "BM" + std::string(52, '\0');  // 5x3, with 8 colours
        for (const auto& [at, value] : {std::pair(10, 86),
                                        {14, 40},
                                        {18, 5},
                                        {22, 3},
                                        {26, 1},
                                        {28, bits},
                                        {30, bits == 8 ? 1 : 2},
                                        {46, 8}}) {
            file[at] = static_cast<char>(value);
        }
        for (char red = 0; red < 8; ++red) {
            file += {0, 0, red, 0};
        }
        return file + runs;
    };
    // A run, the row's end, single texels with padding, a jump up and to the right, and the end.
    EXPECT_EQ(redsOf(bmp(8, {5, 7, 0, 0, 0, 3, 1, 2, 3, 0, 0, 2, 1, 1, 1, 6, 0, 1})),
              "00006"
              "12300"
              "77777");
    EXPECT_EQ(redsOf(bmp(
                  4, {5, 0x71, 0, 0, 0, 5, 0x12, 0x34, 0x50, 0, 0, 0, 0, 2, 2, 0, 99, 0x66, 0, 1})),
              "00666"
              "12345"
              "71717");
    EXPECT_THAT(
        [&] {
            redsOf(bmp(8, {5, 7, 0, 3, 1}));
        },
        ::testing::ThrowsMessage<InputError>(HasSubstr("ends early")));
}

}  // namespace
}  // namespace irg::render
