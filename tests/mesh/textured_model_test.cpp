// What an OBJ file and its MTL files say about a surface.

#include "mesh/textured_model.hpp"

#include <gmock/gmock.h>

#include "files/scratch_folder.hpp"

namespace irg {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr std::uint32_t none = FaceSurface::none;
const std::string points = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

TexturedModel readWithSurface(const std::string& obj, const std::string& mtl = "") {
    const ScratchFolder folder;
    folder.write("a.mtl", mtl);
    folder.write("Map #1 b.png", "");
    return readTexturedObj(folder.write("a.obj", "mtllib a.mtl\n" + obj));
}

MtlMaterial material(const std::string& lines) {
    return readWithSurface(points + "usemtl m\nf 1 2 3\n", "newmtl m\n" + lines).materials.at(0);
}

TEST(TexturedObj, CornersFollowTheirVerticesThroughEarClipping) {
    const TexturedModel model = readWithSurface(
        "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nvt 2 4\nvt 4\nvt 2 \\\n1 0\nvt 0 0\n"
        "f 1/4/1 2/-2/1 3/2/1 4/1/1\nvn 0 0 5\n");
    ASSERT_EQ(model.surfaces.size(), 2);
    for (std::size_t face = 0; face < 2; ++face) {
        for (std::size_t i = 0; i < 3; ++i) {
            EXPECT_EQ(model.uvs.at(model.surfaces[face].uvs[i]),
                      glm::vec2(model.body.cornersOf(model.body.faces[face])[i]));
            EXPECT_EQ(model.normals.at(model.surfaces[face].normals[i]), glm::vec3(0, 0, 1));
        }
    }
    EXPECT_THAT(model.warnings, ElementsAre());
}

TEST(TexturedObj, FaultsInTheSurfaceAreOnlyWarnings) {
    const TexturedModel model = readWithSurface(
        points + "vn nan 0 0\nusemtl x\\\nf 1/9/0 2/-9/1 3/x\n", "newmtl m\nKd spectral a.rfl\n");
    EXPECT_THAT(model.surfaces.at(0).uvs, ElementsAre(none, none, none));
    EXPECT_THAT(model.surfaces.at(0).normals, ElementsAre(none, 0, none));
    EXPECT_THAT(model.warnings,
                ElementsAre(HasSubstr("a.mtl:2: 'Kd'"), HasSubstr("a.obj:5: a normal"),
                            HasSubstr("that the file lacks"),
                            HasSubstr("a.obj:6: no file of materials has")));
}

TEST(TexturedObj, ColoursComeInSeveralForms) {
    for (const std::string color :
         {"1 0 .2", "255 0 51", "1 0 0,2 1", "255 0 51 255", "1 1 0 .2"}) {
        EXPECT_THAT(readWithSurface("v 0 0 0 " + color + "\nv 1 0 0\nv 0 1 0 1\nf 1 2 3\n").colors,
                    ElementsAre(glm::vec3(1, 0, 0.2F), glm::vec3(1), glm::vec3(1)))
            << color;
    }
}

TEST(TexturedObj, ANameMayHoldAHashOrBeFollowedByAComment) {
    const TexturedModel model = readWithSurface(
        points + "usemtl M #2\nf 1 2 3\nusemtl M #1\nf 1 2 3\nusemtl Red # roof\nf 1 2 3\n",
        "newmtl M #1\nNs 1\nnewmtl M #2\nNs 2\nnewmtl red #paint\nNs 3\n");
    std::vector<float> found;
    for (const FaceSurface& surface : model.surfaces) {
        found.push_back(model.materials.at(surface.material).shininess);
    }
    EXPECT_THAT(found, ElementsAre(2, 1, 3));
}

TEST(Mtl, ReadsColoursAndOpacity) {
    EXPECT_EQ(material("aniso 0\nKD .8\n").diffuse, glm::vec3(0.8F));
    EXPECT_EQ(material("d -halo 0.25\n").opacity, 0.25);
    EXPECT_EQ(material("Tr 0.25\n").opacity, 0.75);
    EXPECT_EQ(material("d 0.5\nTr 0\n").opacity, 0.5);
    EXPECT_EQ(material("Tr 1\n").opacity, 1);
}

TEST(Mtl, ReadsTheOptionsOfAMap) {
    const MtlMap map = material("map_Kd -clamp off -s 3 2 1 -mm 0 1 map #1 b.png -o .5 # oak\n")
                           .diffuseMap.value();
    EXPECT_EQ(map.scale, glm::vec2(3, 2));
    EXPECT_EQ(map.offset, glm::vec2(0.5, 0));
    EXPECT_FALSE(map.isClamped);
    EXPECT_TRUE(material("map_Kd -clamp on -cc off a.png\n").diffuseMap.value().isClamped);
#ifndef _WIN32  // where a name in any case opens the file
    EXPECT_EQ(map.file.filename(), "Map #1 b.png");
#endif
}

}  // namespace
}  // namespace irg
