// glTF as its specification defines it. Each file in twins/ must look as its plainer twin does.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include <array>
#include <bit>
#include <random>

#include "render/asset/gltf_reader.hpp"
#include "text/input_error.hpp"

#include "floor.hpp"

namespace irg::test {
namespace {

using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::HasSubstr;

template <class Number>
std::string bytesOf(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

/// Builds a file whose node 0 has one primitive: the square from -1 to 1 in the plane y = 0.
struct GltfBuilder {
    std::string view(const std::string& bytes, const std::string& more = "") {
        views.push_back(fmt::format(R"({{"buffer": 0, "byteOffset": {}, "byteLength": {} {}}})",
                                    data.size(), bytes.size(), more));
        data += bytes + std::string(3 - (bytes.size() + 3) % 4, '\0');
        return std::to_string(views.size() - 1);
    }
    std::string accessor(const std::string& members) {
        accessors.push_back("{" + members + "}");
        return std::to_string(accessors.size() - 1);
    }
    std::string floats(const std::vector<float>& numbers, int width) {
        return accessor(
            fmt::format(R"("bufferView": {}, "componentType": 5126, "count": {}, "type": "{}")",
                        view(bytesOf(numbers)), numbers.size() / width,
                        width == 16 ? "MAT4" : fmt::format("VEC{}", width)));
    }
    void add(const std::string& name, const std::string& index) {
        attributes += fmt::format(R"(, "{}": {})", name, index);
    }

    [[nodiscard]] std::string text(const std::string& uri) const {
        return fmt::format(R"({{"asset": {{"version": "2.0"}},
"nodes": [{{"mesh": 0 {}}} {}],
"meshes": [{{"primitives": [{{"attributes": {{"POSITION": {} {}}}, "material": 0, {}}}]}}],
"materials": [{{{}}}],
"accessors": [{}],
"bufferViews": [{}],
"buffers": [{{{} "byteLength": {}}}] {}}})",
                           node, otherNodes, position, attributes, primitive, material,
                           fmt::join(accessors, ", "), fmt::join(views, ", "), uri, data.size(),
                           rest);
    }
    [[nodiscard]] std::string glb() const {
        std::string json = text("");
        json.resize((json.size() + 3) / 4 * 4, ' ');
        const auto number = [](std::size_t n) {
            return bytesOf<std::uint32_t>({static_cast<std::uint32_t>(n)});
        };
        return "glTF" + number(2) + number(28 + json.size() + data.size()) + number(json.size()) +
               "JSON" + json + number(data.size()) + std::string("BIN\0", 4) + data;
    }
    [[nodiscard]] Imported read() const { return readGltf("a.glb", glb()).value(); }

    std::string data;
    std::vector<std::string> views;
    std::vector<std::string> accessors;
    std::string position = floats({-1, 0, 1, 1, 0, 1, 1, 0, -1, -1, 0, -1}, 3);
    std::string attributes;
    std::string primitive = R"("mode": 6)";
    std::string material;
    std::string node;
    std::string otherNodes;
    std::string rest;
};

void expectAt(const Imported& imported, std::size_t vertex, const dvec3& expected) {
    EXPECT_LT(glm::distance(imported.model.body.vertexes.at(vertex).position, expected), 1e-6)
        << vertex;
}

template <class Number>
void expectIntegers(int componentType) {
    constexpr Number least = std::numeric_limits<Number>::min();
    constexpr Number most = std::numeric_limits<Number>::max();
    for (const bool areFractions : {false, true}) {
        GltfBuilder file;  // other numbers stand before and between the positions
        const std::string view =
            file.view(bytesOf<Number>({7, least, 0, 0, 7, 0, most, 0, 7, 0, 0, 1}),
                      fmt::format(R"(, "byteStride": {})", 4 * sizeof(Number)));
        file.position = file.accessor(fmt::format(
            R"("bufferView": {}, "byteOffset": {}, "componentType": {}, "normalized": {}, "count": 3, "type": "VEC3")",
            view, sizeof(Number), componentType, areFractions));
        const Imported read = file.read();
        expectAt(read, 0, {areFractions && least < 0 ? -1 : least, 0, 0});
        expectAt(read, 1, {0, areFractions ? 1 : most, 0});
        expectAt(read, 2, {0, 0, areFractions ? 1.0 / most : 1});
    }
}

TEST(Gltf, ReadsInterleavedIntegersOfEachType) {
    expectIntegers<std::int8_t>(5120);
    expectIntegers<std::uint8_t>(5121);
    expectIntegers<std::int16_t>(5122);
    expectIntegers<std::uint16_t>(5123);
}

/// Vertex 2 has a sparse morph target, and all vertices follow two joints equally.
GltfBuilder posedFile() {
    GltfBuilder file;
    const std::string indexes = file.view("\2");
    const std::string target = file.accessor(fmt::format(
        R"("componentType": 5126, "count": 4, "type": "VEC3", "sparse": {{"count": 1, "indices": {{"bufferView": {}, "componentType": 5121}}, "values": {{"bufferView": {}}}}})",
        indexes, file.view(bytesOf<float>({0, 8, 0}))));
    file.primitive += R"(, "targets": [{"POSITION": )" + target + "}]";
    file.add("JOINTS_0", file.floats({0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0}, 4));
    file.add("WEIGHTS_0", file.floats(std::vector(16, 0.25F), 4));
    file.node = R"(, "weights": [0.25], "skin": 0, "translation": [9, 9, 9])";
    file.otherNodes =
        R"(, {"translation": [4, 0, 0], "children": [2]}, {"translation": [0, 0, 8]})";
    std::vector<float> halving(32);
    for (const std::size_t i : {0, 5, 10, 15}) {
        halving[i] = halving[16 + i] = i == 15 ? 1 : 0.5F;
    }
    file.rest = R"(, "skins": [{"joints": [1, 2], "inverseBindMatrices": )" +
                file.floats(halving, 16) + "}]";
    return file;
}

TEST(Gltf, MorphsAndThenSkinsAndIgnoresTheSkinnedNodesOwnPlace) {
    // Three quarters of the weight are on joint 0.
    const Imported read = posedFile().read();
    expectAt(read, 0, {3.5, 0, 2.5});
    expectAt(read, 2, {4.5, 1, 1.5});
}

TEST(Gltf, AnInstanceIsScaledTurnedAndMovedInsideItsNodeAndKeepsItsFront) {
    GltfBuilder file;
    const float half = std::sqrt(0.5F);
    file.node = fmt::format(
        R"(, "scale": [2, 2, 2], "extensions": {{"EXT_mesh_gpu_instancing": {{"attributes": {{"SCALE": {}, "ROTATION": {}, "TRANSLATION": {}}}}}}})",
        file.floats({1, 1, 1, -3, 1, 1}, 3), file.floats({0, 0, 0, 1, 0, half, 0, half}, 4),
        file.floats({0, 0, 0, 0, 5, 0}, 3));
    Imported read = file.read();
    expectAt(read, 0, {-2, 0, 2});
    expectAt(read, 4, {2, 10, -6});
    read.model.body.computePlanes();
    ASSERT_EQ(read.model.body.faces.size(), 4);
    for (const Face3D& face : read.model.body.faces) {
        EXPECT_GT(face.plane.normal.y, 0);
    }
}

TEST(Gltf, AStripKeepsItsWindingAndAFaceWithALostVertexIsLeftOut) {
    GltfBuilder file;
    file.primitive =
        R"("mode": 5, "indices": )" +
        file.accessor(R"("componentType": 5121, "count": 5, "type": "SCALAR", "bufferView": )" +
                      file.view({0, 1, 3, 2, 9}));
    Imported read = file.read();
    read.model.body.computePlanes();
    ASSERT_EQ(read.model.body.faces.size(), 2);
    EXPECT_EQ(read.model.body.faces[0].plane.normal, dvec3(0, 4, 0));
    EXPECT_EQ(read.model.body.faces[1].plane.normal, dvec3(0, 4, 0));
    EXPECT_THAT(read.notDrawn, ElementsAre(HasSubstr("a vertex that their mesh lacks")));
}

TEST(Gltf, FindsItsBufferBesideItAndNamesWhatIsNotDrawnInOneWarning) {
    const ScratchFolder folder;
    GltfBuilder file;
    file.material = R"("occlusionTexture": {"index": 0})";
    file.rest =
        R"(, "animations": [{}], "extensionsUsed": ["KHR_materials_sheen", "KHR_mesh_quantization"])";
    folder.write("moj čamac.bin", file.data);
    Library library;
    EXPECT_EQ(library
                  .model(folder.write(
                      "a.gltf", "\xEF\xBB\xBF" + file.text(R"("uri": "moj%20%C4%8Damac.bin",)")))
                  ->triangleCount,
              2);
    EXPECT_THAT(library.warnings(),
                ElementsAre(EndsWith(
                    "a.gltf: not drawn: 'KHR_materials_sheen', animations, occlusion maps")));
}

TEST(Gltf, AnErrorNamesItsLineAndCause) {
    const ScratchFolder folder;
    const GltfBuilder sound;
    folder.write("a.bin", sound.data);
    for (const auto& [from, to, cause] : std::vector<std::array<std::string, 3>>{
             {R"("mesh": 0)", R"("mesh": 1)",
              "a.gltf:2: 'mesh' is '1'; expected one of the file's 1 meshes"},
             {R"("mesh": 0)", R"("scale": [1], "mesh": 0)",
              "a.gltf:2: 'scale' has 1 numbers; expected 3"},
             {R"("nodes": [{)", R"("scenes": [{"nodes": [0]}], "nodes": [{"children": [0], )",
              "its own ancestor"},
             {R"("count": 4)", R"("count": 5)",
              "a.gltf:5: an accessor needs 60 bytes, but its buffer view has 48"},
             {R"("byteOffset": 0)", R"("byteOffset": 4)", "a.gltf:6: a buffer ends early"},
             {R"("bufferView": 0, "componentType": 5126, "count": 4)",
              R"("componentType": 5126, "count": 30000000)", "past the limit"},
             {"a.bin", "data:;base64,AA?", "a.gltf:7: the data hold '?'; expected base64"},
             {R"("nodes")", R"("extensionsRequired": ["EXT_meshopt_compression"], "nodes")",
              "without compression"}}) {
        std::string text = sound.text(R"("uri": "a.bin",)");
        const std::string path =
            folder.write("a.gltf", text.replace(text.find(from), from.size(), to));
        EXPECT_THAT([&] { Library().model(path); },
                    ::testing::ThrowsMessage<InputError>(HasSubstr(cause)));
    }
}

TEST(Gltf, AChangedDigitGivesAnErrorOrFacesWithVertices) {
    const std::string sound = posedFile().glb();
    std::mt19937 random(28);
    int refused = 0;
    for (int round = 0; round < 500; ++round) {
        std::string bytes = sound;
        const std::size_t at = bytes.find_first_of("0123456789", random() % bytes.size());
        bytes[at % bytes.size()] = static_cast<char>('0' + random() % 10);
        try {
            const ObjectModel body = readGltf("a.glb", bytes).value_or(Imported()).model.body;
            for (const Face3D& face : body.faces) {
                ASSERT_LT(std::ranges::max(face.indexes), body.vertexes.size());
            }
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 100);
}

class Models : public Shaders {
protected:
    Image shown(const std::filesystem::path& model, const Look& look = {}) {
        scene.objects = {
            {.model = model, .fit = 5, .placement = {.rotation = turn}, .isTwoSided = true}};
        const World world(scene);
        EXPECT_THAT(world.warnings(), ElementsAre());
        return drawn(world, look);
    }

    glm::vec3 turn{0};
};

TEST_F(Models, EachLooksAsItsPlainTwinDoes) {
    turn = {-70, 0, 0};
    int count = 0;
    for (const auto& entry :
         std::filesystem::directory_iterator(sourcePath("tests/render/twins"))) {
        std::string name = entry.path().string();
        const std::size_t mark = name.rfind("-plain.");
        if (mark != std::string::npos && !name.ends_with(".mtl") && !name.ends_with(".png")) {
            const Image plain = shown(name);
            EXPECT_LT(countPixels(plain, colors::black), size.width * size.height - 20) << name;
            EXPECT_TRUE(samePicture(plain, shown(name.erase(mark, 6)), {.levels = 2})) << name;
            ++count;
        }
    }
    EXPECT_EQ(count, 14);
}

TEST_F(Models, EachMapHasItsOwnCoordinatesTransformAndWrap) {
    // Each map must show one texel of this row all over the square. The emission is not tinted.
    const std::array<Color, 4> texels{{{204, 0, 0}, {0, 153, 0}, {218, 128, 218}, {0, 51, 102}}};
    Image row({4, 1});
    std::ranges::copy(texels, row.pixels().begin());
    writeImage(row, folder / "row.png");
    GltfBuilder file;
    file.add("TEXCOORD_0", file.floats({0.01F, 0, 0.24F, 0, 0.24F, 1, 0.01F, 1}, 2));
    file.add("TEXCOORD_1", file.floats({0.51F, 1, 0.74F, 1, 0.74F, 0, 0.51F, 0}, 2));
    file.add("TEXCOORD_2", file.floats(std::vector(8, 5.1F), 2));
    file.material =
        R"("pbrMetallicRoughness": {"baseColorTexture": {"index": 0}, "metallicFactor": 0, "roughnessFactor": 0.75},
        "extensions": {"KHR_materials_specular": {"specularColorTexture": {"index": 1,
            "extensions": {"KHR_texture_transform": {"offset": [1.5, 0]}}}}},
        "normalTexture": {"index": 0, "texCoord": 1, "scale": 0.5},
        "emissiveFactor": [1, 1, 0.5],
        "emissiveTexture": {"index": 2, "extensions": {"KHR_texture_transform": {"texCoord": 2}}})";
    file.rest = R"(, "images": [{"uri": "row.png"}],
        "textures": [{"source": 0, "sampler": 0}, {"source": 0, "sampler": 1}, {"source": 0, "sampler": 2}],
        "samplers": [{"magFilter": 9728}, {"magFilter": 9728, "wrapS": 33648}, {"magFilter": 9728, "wrapS": 33071}])";
    file.node = R"(, "scale": [4, 4, 4])";
    Scene expected = scene;
    expected.objects[0].material = Material{{0.8, 0, 0}, {0.8, 0, 0}, {0, 0.6 * 0.125, 0}, 8};
    scene.objects = {{.model = folder.write("a.glb", file.glb())}};
    EXPECT_TRUE(samePicture(pictureFrom([&](const dvec3& point) {
                                return lightingAt(expected, point,
                                                  glm::normalize(dvec3(0.5, 1, 0))) +
                                       dvec3(0, 0.2, 0.2);
                            }),
                            drawn(World(scene)), {.levels = 2}));
}

TEST_F(Models, AMaskMultipliesTheVertexAlphaByTheFactor) {
    GltfBuilder file;  // the alpha grows from 0 at x = -4 to 0.8 at x = 4
    file.add("COLOR_0", file.floats({1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0}, 4));
    file.material =
        R"("alphaMode": "MASK", "alphaCutoff": 0.2, "extensions": {"KHR_materials_unlit": {}},
                       "pbrMetallicRoughness": {"baseColorFactor": [0.2, 0.4, 1, 0.8]})";
    file.node = R"(, "scale": [4, 4, 4])";
    scene.objects = {{.model = folder.write("a.glb", file.glb())}};
    EXPECT_TRUE(samePicture(pictureFrom([](const dvec3& point) {
                                return point.x > -2 ? dvec3(0.2, 0.4, 1) : dvec3(0);
                            }),
                            drawn(World(scene)), {.levels = 1}));
}

TEST_F(Models, EachSideOfASheetInBothWindingsShowsItsOwnMaterial) {
    folder.write("a.mtl", "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n");
    const std::string start =
        "mtllib a.mtl\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nv 2 0 0\nv 3 0 0\nv 2 0 -1\nusemtl "
        "red\nf 5 6 7\n";
    const std::string top = "usemtl red\nf 1 2 3 4\n";
    const std::string bottom = "usemtl blue\nf 4 3 2 1\n";
    for (const Shading shading : {Shading::Gouraud, Shading::Phong}) {
        for (const auto& [angle, side] : {std::pair(20, top), {200, bottom}}) {
            turn = {angle, 0, 0};
            EXPECT_TRUE(samePicture(
                shown(folder.write("one.obj", start + side), {.shading = shading}),
                shown(folder.write("both.obj", fmt::format("{}{}{}", start, top, bottom)),
                      {.shading = shading}),
                {.levels = 1}));
        }
    }
}

}  // namespace
}  // namespace irg::test
