#include "gltf_reader.hpp"

#include <fmt/format.h>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <set>

#include "mesh/obj_reader.hpp"
#include "text/encoding.hpp"
#include "text/words.hpp"

#include "gltf_primitive.hpp"

namespace irg::render {
namespace {

glm::dmat4 composed(const glm::dvec3& shift, const glm::dvec4& turn, const glm::dvec3& scale) {
    const glm::dquat rotation = glm::normalize(glm::dquat(turn.w, turn.x, turn.y, turn.z));
    return glm::scale(glm::translate(glm::dmat4(1), shift) * glm::mat4_cast(rotation), scale);
}

glm::dmat4 ownMatrixOf(const GltfValue& node) {
    return node["matrix"].numbers(composed(node["translation"].numbers(glm::dvec3(0)),
                                           node["rotation"].numbers(glm::dvec4(0, 0, 0, 1)),
                                           node["scale"].numbers(glm::dvec3(1))));
}

GltfValue instancesOf(const GltfValue& node) {
    return node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"];
}

class GltfReader {
public:
    explicit GltfReader(GltfFile& file) : file_(file), nodes_(file["nodes"].items()) {}

    Imported read() {
        placeNodes();
        // It counts first, since copies of copies multiply.
        double triangles = 0;
        forEachPrimitive([&](const Placed& placed, const GltfPrimitive& primitive) {
            triangles += static_cast<double>(primitive.triangleCount()) *
                         static_cast<double>(copyCount(nodes_[placed.node]));
            if (triangles > mostTriangles) {
                nodes_[placed.node].fail(
                    fmt::format("the model is past the limit of {} triangles", mostTriangles));
            }
        });
        imported_.model.body.faces.reserve(static_cast<std::size_t>(triangles));
        imported_.model.surfaces.reserve(static_cast<std::size_t>(triangles));
        std::vector<std::uint32_t> slots;
        forEachPrimitive([&](const Placed& placed, const GltfPrimitive& primitive) {
            const GltfValue& node = nodes_[placed.node];
            if (primitive.triangleCount() == 0) {
                imported_.notDrawn.emplace_back("points and lines");
                return;
            }
            for (std::size_t copy = 0, count = copyCount(node); copy < count; ++copy) {
                primitive.addTo(imported_, placed.matrix * copyMatrix(node, copy), slots);
            }
        });
        noteTheRest();
        return std::move(imported_);
    }

private:
    struct Placed {
        std::size_t node;
        glm::dmat4 matrix{1};
    };

    /// Those of the file's scene. If it has none, all nodes that are nobody's children.
    [[nodiscard]] std::vector<Placed> roots() const {
        std::vector<Placed> found;
        if (const GltfValue scenes = file_["scenes"]; scenes.size() > 0) {
            const GltfValue scene = file_["scene"] ? scenes.at(file_["scene"]) : scenes.items()[0];
            for (const GltfValue& index : scene["nodes"].items()) {
                found.push_back({index.placeIn(file_["nodes"])});
            }
            return found;
        }
        std::vector<bool> isChild(nodes_.size());
        for (const GltfValue& node : nodes_) {
            for (const GltfValue& child : node["children"].items()) {
                isChild[child.placeIn(file_["nodes"])] = true;
            }
        }
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            if (!isChild[node]) {
                found.push_back({node});
            }
        }
        return found;
    }

    void placeNodes() {
        constexpr std::size_t mostRepeats = 100'000;  // some exporters give a node two parents
        placed_ = roots();
        inWorld_.resize(nodes_.size(), glm::dmat4(1));
        for (std::size_t i = 0; i < placed_.size(); ++i) {
            const GltfValue& node = nodes_[placed_[i].node];
            const glm::dmat4 matrix = placed_[i].matrix * ownMatrixOf(node);
            inWorld_[placed_[i].node] = placed_[i].matrix = matrix;
            for (const GltfValue& child : node["children"].items()) {
                placed_.push_back({child.placeIn(file_["nodes"]), matrix});
            }
            if (placed_.size() > nodes_.size() + mostRepeats) {
                node.fail("a node is its own ancestor, or has too many parents; expected a tree");
            }
        }
    }

    GltfPose poseOf(const GltfValue& node, const GltfValue& mesh) {
        GltfPose pose;
        for (const GltfValue& weight : (node["weights"] ? node : mesh)["weights"].items()) {
            pose.weights.push_back(weight.number(0));
        }
        const GltfValue skin = node["skin"] ? file_["skins"].at(node["skin"]) : node["skin"];
        for (const GltfValue& joint : skin["joints"].items()) {
            glm::dmat4 unbind(1);
            for (int column = 0; column < 4 && skin["inverseBindMatrices"]; ++column) {
                unbind[column] = file_.accessor(skin["inverseBindMatrices"], skin["joints"].size())
                                     .at(pose.joints.size(), std::size_t{4} * column);
            }
            pose.joints.push_back(inWorld_[joint.placeIn(file_["nodes"])] * unbind);
        }
        return pose;
    }

    void forEachPrimitive(const auto& visit) {
        for (const Placed& placed : placed_) {
            if (const GltfValue& node = nodes_[placed.node]; node["mesh"]) {
                const GltfValue mesh = file_["meshes"].at(node["mesh"]);
                const GltfPose pose = poseOf(node, mesh);
                for (const GltfValue& source : mesh["primitives"].items()) {
                    visit(placed, {file_, source, pose, materials_.use(source["material"])});
                }
            }
        }
    }

    std::size_t copyCount(const GltfValue& node) {
        const std::vector<GltfValue> attributes = instancesOf(node).items();
        return attributes.empty() ? 1 : file_.accessor(attributes[0]).count;
    }

    glm::dmat4 copyMatrix(const GltfValue& node, std::size_t copy) {
        const auto part = [&](const char* name, const glm::dvec4& fallback) {
            const GltfValue index = instancesOf(node)[name];
            return index ? file_.accessor(index, copy + 1).at(copy) : fallback;
        };
        return composed(part("TRANSLATION", glm::dvec4(0)), part("ROTATION", {0, 0, 0, 1}),
                        part("SCALE", glm::dvec4(1)));
    }

    void noteTheRest() {
        static const std::set<std::string_view> known{"EXT_mesh_gpu_instancing",
                                                      "EXT_meshopt_compression",
                                                      "EXT_texture_webp",
                                                      "KHR_draco_mesh_compression",
                                                      "KHR_materials_emissive_strength",
                                                      "KHR_materials_pbrSpecularGlossiness",
                                                      "KHR_materials_specular",
                                                      "KHR_materials_unlit",
                                                      "KHR_mesh_quantization",
                                                      "KHR_texture_basisu",
                                                      "KHR_texture_transform",
                                                      "KHR_xmp_json_ld"};
        for (const char* list : {"extensionsUsed", "extensionsRequired"}) {
            for (const GltfValue& extension : file_[list].items()) {
                if (!known.contains(extension.text())) {
                    imported_.notDrawn.emplace_back(inQuotes(extension.text()));
                }
            }
        }
        if (file_["animations"].size() > 0) {
            imported_.notDrawn.emplace_back("animations");
        }
        if (file_["scenes"].size() > 1) {
            imported_.notDrawn.emplace_back("the file's other scenes");
        }
    }

    GltfFile& file_;
    Imported imported_;
    GltfMaterials materials_{file_, imported_};
    std::vector<GltfValue> nodes_;
    std::vector<Placed> placed_;
    std::vector<glm::dmat4> inWorld_;  ///< for each node
};

}  // namespace

bool isGltf(std::string_view bytes) {
    return bytes.starts_with("glTF") ||
           (trim(withoutByteOrderMark(bytes.substr(0, 256))).starts_with('{') &&
            bytes.find("\"asset\"") != std::string_view::npos);
}

std::optional<Imported> readGltf(const std::filesystem::path& path, std::string_view bytes) {
    if (bytes.starts_with("glTF\1")) {
        return std::nullopt;
    }
    GltfFile file(path, bytes);
    const GltfValue version = file["asset"]["version"];
    if (!version || version.text().starts_with('1') || version.text().starts_with('0')) {
        return std::nullopt;
    }
    if (!version.text().starts_with('2')) {
        version.expect("glTF 2.0");
    }
    for (const GltfValue& extension : file["extensionsRequired"].items()) {
        if (extension.text() == "KHR_draco_mesh_compression") {
            return std::nullopt;
        }
        if (extension.text().ends_with("_meshopt_compression")) {
            extension.fail("its meshes are compressed with meshopt; export it without compression");
        }
    }
    return GltfReader(file).read();
}

}  // namespace irg::render
