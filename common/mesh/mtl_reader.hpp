// Reads the materials of a Wavefront MTL file. docs/formats/obj.md says what is accepted.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "text/text_file.hpp"

namespace irg {

struct MtlMap {
    std::string name;            ///< as the MTL file spells it
    std::filesystem::path file;  ///< empty until it is found, and if it cannot be
    glm::vec2 scale{1};          ///< the picture is read at offset + scale · (u, v)
    glm::vec2 offset{0};
    bool isClamped = false;  ///< its edge is drawn out, where it would repeat
};

struct MtlMaterial {
    std::string name;
    glm::vec3 diffuse{0.6F};
    glm::vec3 specular{0};
    glm::vec3 emission{0};
    float shininess = 0;
    float opacity = 1;
    std::optional<MtlMap> diffuseMap;
    std::optional<MtlMap> specularMap;
    std::optional<MtlMap> emissionMap;
    std::optional<MtlMap> opacityMap;
    std::optional<MtlMap> normalMap;
    std::optional<MtlMap> bumpMap;
};

/// A line that cannot be read is skipped, and the first such adds "file:line: cause" to `warnings`.
/// One more names the maps that are not read. Throws InputError if the file is in another format.
std::vector<MtlMaterial> readMtl(const TextFile& file, std::vector<std::string>& warnings);

}  // namespace irg
