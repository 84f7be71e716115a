// A body with what its file says about its surface: texture coordinates, normals, colours and
// materials.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <array>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "mesh/object_model.hpp"
#include "text/text_file.hpp"

#include "mtl_reader.hpp"

namespace irg {

/// Indexes into the lists of a TexturedModel. Each is valid, or `none`.
struct FaceSurface {
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    std::array<std::uint32_t, 3> uvs{none, none, none};
    std::array<std::uint32_t, 3> normals{none, none, none};
    std::uint32_t material = none;
};

struct TexturedModel {
    ObjectModel body;
    std::vector<FaceSurface> surfaces;   ///< one for each face of the body
    std::vector<glm::vec3> colors;       ///< from 0 to 1; one for each vertex, or none at all
    std::vector<glm::vec2> uvs;          ///< (0, 0) is a picture's bottom left corner
    std::vector<glm::vec3> normals;      ///< of length 1 or 0
    std::vector<MtlMaterial> materials;  ///< those that are used, with their maps' files found
    std::vector<std::string> warnings;   ///< "file:line: cause"
};

/// The body is that of readObj(), and so are the errors: a fault in the rest is only a warning.
/// The files that it names are looked for from `folder`.
TexturedModel readTexturedObj(const TextFile& file, const std::filesystem::path& folder);
TexturedModel readTexturedObj(const std::filesystem::path& path);

/// Brings colours that run to 255 or 65535 into the range from 0 to 1.
void scaleColors(std::vector<glm::vec3>& colors);

}  // namespace irg
