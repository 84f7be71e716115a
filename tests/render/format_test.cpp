// Models as people really have them. The files in faults/ each stand for a kind of trouble.

#include <gmock/gmock.h>

#include <algorithm>
#include <bit>
#include <random>

#include "mesh/obj_reader.hpp"
#include "render/asset/guarded_import.hpp"
#include "render/asset/library.hpp"
#include "render/world/world.hpp"
#include "text/input_error.hpp"

#include "stage.hpp"

namespace irg::render {
namespace {

using namespace irg::test;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::filesystem::path fault(const std::string& name) {
    return sourcePath("tests/render/faults/" + name);
}

std::shared_ptr<const Asset> open(const std::string& name, const std::string& bytes) {
    const ScratchFolder folder;
    return Library().model(folder.write(name, bytes));
}

/// Positive if the faces point outward.
double volumeOf(const Asset& asset) {
    double volume = 0;
    for (const Mesh& mesh : asset.meshes) {
        for (const Triangle& t : mesh.triangles) {
            volume += glm::determinant(glm::dmat3(mesh.vertices[t[0]].position,
                                                  mesh.vertices[t[1]].position,
                                                  mesh.vertices[t[2]].position));
        }
    }
    return volume / 6;
}

std::string asUtf16(const std::string& text) {
    std::string wide = "\xFF\xFE";
    for (const char letter : text) {
        wide += {letter, '\0'};
    }
    return wide;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

/// Whether the meshes hold the labs' triangles, to a float's share of the body's size.
void expectTheLabsBody(const std::filesystem::path& file) {
    const ObjectModel body = readObj(file);
    const auto asset = Library().model(file);
    // They keep their order, but the sides of a two-sided sheet are in a mesh of their own.
    std::vector<std::size_t> used(asset->meshes.size());
    for (const Face3D& face : body.faces) {
        const auto isNextIn = [&](const Mesh& mesh) {
            const std::size_t next = used[&mesh - asset->meshes.data()];
            return next < mesh.triangles.size() &&
                   std::ranges::equal(mesh.triangles[next], body.cornersOf(face),
                                      [&](std::uint32_t index, const glm::dvec3& point) {
                                          const glm::dvec3 shown = mesh.vertices[index].position;
                                          return glm::distance(asset->origin + asset->unit * shown,
                                                               point) <
                                                 1e-4 * body.bounds().largestSpan();
                                      });
        };
        const auto mesh = std::ranges::find_if(asset->meshes, isNextIn);
        ASSERT_NE(mesh, asset->meshes.end());
        ++used[mesh - asset->meshes.begin()];
    }
    for (std::size_t i = 0; i < used.size(); ++i) {
        EXPECT_EQ(used[i], asset->meshes[i].triangles.size());
    }
}

TEST(Formats, WhateverTheLabsReadIsTheSameBodyHere) {
    for (const char* name : {"dot-one-vertex.obj", "unicode-minus.obj", "v-rgba.obj",
                             "zero-normal-index.obj", "utm-ball.obj"}) {
        SCOPED_TRACE(name);
        expectTheLabsBody(fault(name));
    }
    std::mt19937 random(2018);
    const auto any = [&](std::initializer_list<const char*> choices) -> std::string {
        return std::data(choices)[random() % choices.size()];
    };
    const ScratchFolder folder;
    for (int round = 0; round < 200; ++round) {
        const std::string place = any({"", "", "−", "+", "5000000"});
        const std::string power = any({"", "", "e-30", "E+30"});
        std::string text;
        for (int vertex = 0; vertex < 6; ++vertex) {
            text += any({"v", "V", "  v"});
            for (int axis = 0; axis < 3; ++axis) {
                text += any({" ", "\t", " \\\n"}) + place;
                text += place == "5000000" ? any({"0", "3"}) : any({"", "0", "3"});
                text += any({".", ","}) + std::to_string(random() % 1000) + power;
            }
            text += any({"", " 2", " 1 0 0", " 9 9 9 1", " # v"});
            text += any({"\n", "\r\n", "\r", "\nvt x\n", "\nvn 0 0\n", "\nl 1 9\n", "\ng a\\\n"});
        }
        for (int face = 0; face < 3; ++face) {
            text += "f";
            for (int each = 0; each < 3 + face; ++each) {
                text += any({" ", " -"}) + std::to_string(1 + (each + face) % 6);
                text += any({"", "//1", "/0", "/0/7", "/", "/-99/x"});
            }
            text += "\n";
        }
        SCOPED_TRACE(text);
        expectTheLabsBody(folder.write(any({"a.obj", "a.txt"}),
                                       round % 5 == 0 && place != "−" ? asUtf16(text) : text));
    }
}

TEST(Formats, TheTerminalAndTheRayTracerShowThatBodyToo) {
    const ScratchFolder folder;
    const std::string scene =
        folder.write("scene.txt",
                     "e 2 3 5\nv -2 -3 -5\nvu 0 1 0\nh 1\nxa 40\nya 40\nga 1 1 1\n"
                     "o m a.obj 0 0 0 2 0 0 0 1 1 1 0 0 0 0 0 0 1 0\n");
    const auto shown = [&](const std::string& text) {
        const std::string file = folder.write("a.obj", text);
        return std::pair(runProgram({"lab06_terminal", file}).output,
                         pictureOf({"lab10_raytrace", scene, "--size", "40x40"}));
    };
    for (const char* name : {"dot-one-vertex.obj", "unicode-minus.obj", "utm-ball.obj"}) {
        ObjectModel plain = readObj(fault(name));
        plain.normalize();
        const auto [letters, picture] = shown(contentOf(fault(name)));
        const auto [plainLetters, plainPicture] = shown(plain.dumpToOBJ());
        EXPECT_THAT(letters, HasSubstr("#")) << name;
        EXPECT_EQ(letters, plainLetters) << name;
        EXPECT_GT(countPixels(picture, colors::white), 0) << name;
        EXPECT_TRUE(samePicture(picture, plainPicture)) << name;
    }
}

TEST(Formats, AFarModelKeepsItsPlaceInAScene) {
    Scene scene;
    scene.objects = {{.model = fault("utm-ball.obj")}};
    const World world(scene);
    const Group& group = world.groups()->front();
    const glm::dvec3 center = transformed(group.modelMatrix(0), group.asset->bounds.center());
    EXPECT_LT(glm::distance(center, readObj(fault("utm-ball.obj")).bounds().center()), 1);
}

TEST(Formats, MaterialsAreAsTheirFilesMeanThem) {
    const auto meshOf = [](const char* name, std::size_t index = 0) {
        return Library().model(fault(name))->meshes.at(index);
    };
    EXPECT_EQ(meshOf("v-rgb255.obj").vertices[0].color, glm::vec3(200, 60, 30) / 255.0F);
    EXPECT_EQ(meshOf("m-hashname.obj", 0).material.diffuse, glm::vec3(1, 0, 0));
    EXPECT_EQ(meshOf("m-hashname.obj", 1).material.diffuse, glm::vec3(0, 0, 1));
    EXPECT_EQ(meshOf("m-aniso.obj").material.diffuse, glm::vec3(0.9, 0.5, 0.1));
    EXPECT_EQ(meshOf("m-kd1.obj").material.diffuse, glm::vec3(0.8F));
    EXPECT_EQ(meshOf("m-scale.obj").vertices.at(2).uv, glm::vec2(3, 3));
    EXPECT_TRUE(meshOf("double-sided.gltf").isTwoSided);

    const std::string clear =
        replaced(contentOf(fault("double-sided.gltf")), "0.1, 1]", "0.1, 0.25]");
    EXPECT_EQ(open("a.gltf", clear)->meshes.at(0).material.opacity, 1);
    const Mesh blended =
        open("a.gltf", replaced(clear, "\"doubleSided\": true", R"("alphaMode": "BLEND")"))
            ->meshes.at(0);
    EXPECT_EQ(blended.material.opacity, 0.25);
    EXPECT_TRUE(blended.isBlended);
}

TEST(Formats, PlyAndStlOpenHoweverTheyWereSaved) {
    for (const char* name : {"bin-first-byte-lf.ply", "empty-solid.stl", "bin-pad.stl"}) {
        const auto cube = Library().model(fault(name));
        const glm::vec3 sides = cube->bounds.most - cube->bounds.least;
        EXPECT_EQ(cube->triangleCount, 12) << name;
        EXPECT_NEAR(volumeOf(*cube), sides.x * sides.y * sides.z, 1e-4) << name;
    }
    const std::string ply =
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
        "property float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n"
        "1 0 0\n0 2 0\n0 0 3\n3 0 1 2\n";
    const std::string stl =
        "solid a\nfacet normal nan 0 0\nouter loop\nvertex 1 0 0\nvertex 0 2 0\nvertex 0 0 3\n"
        "endloop\nendfacet\nendsolid a\n";
    for (const std::string& text : {ply, stl}) {
        std::string upper = text;
        std::ranges::transform(text, upper.begin(), [](char c) {
            return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c;
        });
        for (const std::string& saved :
             {text, upper, "\xEF\xBB\xBF" + text, asUtf16(text), replaced(text, "\n", "\r"),
              replaced(text, "\n", " \r\n\r\n"), replaced(text, "\n", "\ncomment vertex 1\n"),
              "# by me\n" + text, text + std::string(9, '\0'), text + "\x1A",
              replaced(text, " ", "\t ")}) {
            EXPECT_NEAR(volumeOf(*open("model", saved)), 1, 1e-6) << saved;
        }
    }
    EXPECT_NEAR(volumeOf(*open("a.stl", replaced(stl, "\n", " "))), 1, 1e-6);

    std::string big = replaced(ply.substr(0, ply.find("1 0 0")), "ascii", "binary_big_endian");
    for (const float number : {1.F, 0.F, 0.F, 0.F, 2.F, 0.F, 0.F, 0.F, 3.F}) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            big += static_cast<char>(std::bit_cast<std::uint32_t>(number) >> shift);
        }
    }
    big += std::string("\3\0\0\0\0\0\0\0\1\0\0\0\2", 13);
    EXPECT_NEAR(volumeOf(*open("a.ply", replaced(big, "\n", "\r\n") + "spare")), 1, 1e-6);
    EXPECT_EQ(
        open("a.stl", contentOf(fault("bin-pad.stl")).replace(0, 11, "solid facet"))->triangleCount,
        12);
}

TEST(Formats, AnErrorNamesItsCause) {
    const std::string gltf = contentOf(fault("double-sided.gltf"));
    const std::vector<std::array<std::string, 3>> cases{
        {"a.ply", contentOf(fault("cut-head.ply")), "a.ply:5: the header has no end"},
        {"a.ply", contentOf(fault("cut-verts.ply")),
         "a.ply:13: the file ends early, after 4 of its 8"},
        {"a.ply", contentOf(fault("bin-first-byte-lf.ply")).substr(0, 360), "the file ends early"},
        {"a.stl", contentOf(fault("cut.stl")).substr(0, 200), "the file ends early"},
        {"a.stl", contentOf(fault("bin-pad.stl")).substr(0, 300), "ends early, after 4 of its 12"},
        {"a.stl", std::string(80, ' ') + "\x01\x2D\x31\x01",
         "20000001 triangles, past the limit of 20000000"},
        {"a.glb", "glTF2   long", "a.glb: the file ends early"},
        {"a.glb", "<!DOCTYPE html>", "this is an HTML page, not a model"},
        {"a.gltf", replaced(gltf, "data:application/octet-stream;base64,", R"(gone.bin", "x": ")"),
         "it needs the file 'gone.bin'"},
    };
    for (const auto& bad : cases) {
        EXPECT_THAT([&] { open(bad[0], bad[1]); }, ThrowsMessage<InputError>(HasSubstr(bad[2])));
    }
    Library library;  // whole facets are worth showing
    library.model(fault("cut.stl"));
    EXPECT_THAT(library.warnings(), ::testing::ElementsAre(HasSubstr("the file ends early")));
}

#ifndef _WIN32
TEST(Formats, AFaultThatDoesNotTouchTheSurfaceDoesNotRefuseAModel) {
    // Assimp leaves a null node for the nameless first group, which has no triangles.
    EXPECT_NEAR(volumeOf(*open("a.raw", "part\n1 0 0 0 2 0 0 0 3\n")), 1, 1e-6);
}

TEST(Formats, AReaderThatHangsOrCrashesIsOnlyAnError) {
    const auto withReader = [](const char* script, int milliseconds) {
        return [=] {
            importGuarded("a.fbx", {{"sh", "-c", script}, std::chrono::milliseconds(milliseconds)});
        };
    };
    EXPECT_THAT(withReader("sleep 60", 50),
                ThrowsMessage<InputError>(HasSubstr("limit of 0.05 s")));
    for (const char* script : {"kill -KILL $$", "echo nonsense >\"$1\""}) {
        EXPECT_THAT(withReader(script, 60'000),
                    ThrowsMessage<InputError>(HasSubstr("a.fbx: the file is damaged")));
    }
}
#endif

TEST(Formats, AnFbxModelStandsOnTheAxisThatItsFileNames) {
    // The fir spans 0 to 1.8 along z, -0.7281 to 0.9 along x, and ±0.856 along y.
    const auto topOf = [](const std::string& up, const std::string& front,
                          const std::string& right) {
        std::string text = contentOf(fault("fbx-z-up.fbx"));
        for (const auto& [name, axis] :
             {std::pair("\"UpAxis", up), {"\"FrontAxis", front}, {"\"CoordAxis", right}}) {
            for (const auto& [ending, value] : {std::pair("\"", std::to_string(axis[1] - 'x')),
                                                {"Sign\"", axis[0] == '-' ? "-1" : "1"}}) {
                const std::size_t start =
                    text.find("\"\", ", text.find(name + std::string(ending))) + 4;
                text.replace(start, text.find('\n', start) - start, value);
            }
        }
        const auto asset = open("a.fbx", text);
        EXPECT_GT(volumeOf(*asset), 0);
        return asset->bounds.most;
    };
    EXPECT_LT(glm::distance(topOf("+y", "+z", "+x"), {0.9, 0.856, 1.8}), 1e-4);
    EXPECT_LT(glm::distance(topOf("+z", "-y", "+x"), {0.9, 1.8, 0.856}), 1e-4);
    EXPECT_LT(glm::distance(topOf("-z", "+y", "+x"), {0.9, 0, 0.856}), 1e-4);
    EXPECT_LT(glm::distance(topOf("-x", "+z", "+y"), {0.856, 0.7281, 1.8}), 1e-4);
    EXPECT_LT(glm::distance(topOf("+z", "+x", "-y"), {0.856, 1.8, 0.9}), 1e-4);  // left-handed
    EXPECT_LT(glm::distance(topOf("+z", "+z", "+x"), {0.9, 1.8, 0.856}), 1e-4);  // in conflict
}

TEST(Formats, APlyFileMayHaveAnyNanAndWarnsOfRowsPastItsCounts) {
    const ScratchFolder folder;
    const auto warningsFor = [&](const std::string& quality, const std::string& more) {
        Library library;
        library.model(folder.write("a.ply",
                                   "ply\nformat ascii 1.0\nelement vertex 3\nproperty float "
                                   "x\nproperty float y\nproperty float z\n"
                                   "property float quality\nelement face 1\nproperty list uchar "
                                   "int vertex_indices\nend_header\n"
                                   "1 0 0 1\n0 2 0 " +
                                       quality + "\n0 0 3 1\n3 0 1 2\n" + more));
        return library.warnings();
    };
    for (const char* word : {"-nan(ind)", "nan(snan)", "1.#QNAN0", "-1.#IND", "Infinity", "NaN"}) {
        EXPECT_THAT(warningsFor(word, "\ncomment end\n\x1A"), ::testing::IsEmpty()) << word;
    }
    EXPECT_THAT(warningsFor("1", "3 2 1 0\n3 1 0 2\n"),
                ::testing::ElementsAre(HasSubstr("a.ply:15: not drawn: the data that go on past")));
}

TEST(Formats, AnMtlLineThatIsWrongOrNotDrawnGivesOneWarning) {
    const ScratchFolder folder;
    const std::string model = folder.write("a.obj", "mtllib a.mtl\nusemtl m\n" + squareObj);
    for (const auto& [lines, warning] :
         {std::pair("Kd 0.9 0.1 0.1f", "a.mtl:2: 'Kd' is '0.9 0.1 0.1f'; expected numbers"),
          {"Ks 0.9 O.1 0.1", "a.mtl:2: 'Ks'"},
          {"Ke 0.9 0.1", "expected three numbers"},
          {"d 0 ,5x", "a.mtl:2: 'd'"},
          {"Kd .6 # grey\nmap_Ns a.png\ndisp b.png\nPm 1\nPc 0",
           "a.mtl: not drawn: 'disp', 'map_ns', 'pm'"},
          {"Kd 153 153 153\nPr 0.5", "not drawn: 'pr'"}}) {
        folder.write("a.mtl", std::string("newmtl m\n") + lines);
        Library library;
        EXPECT_EQ(library.model(model)->meshes.at(0).material.diffuse, glm::vec3(0.6F));
        EXPECT_THAT(library.warnings(), ::testing::ElementsAre(HasSubstr(warning)));
    }
}

}  // namespace
}  // namespace irg::render
