// What covers a body: its colour and its smooth normal at each point of each face.
#pragma once

#include <glm/vec3.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "image/image.hpp"
#include "mesh/textured_model.hpp"

namespace terminal {

class Skin {
public:
    Skin() = default;
    /// Reads the model's diffuse maps. One that cannot be read is left out, with a warning.
    explicit Skin(irg::TexturedModel model);

    // `weights` are the barycentric coordinates of a point in the face.

    /// The material's colour, times its map's and the vertices'.
    [[nodiscard]] glm::dvec3 colorAt(std::size_t face, const glm::dvec3& weights) const;
    /// From the file's normals, or else from the averaged ones.
    [[nodiscard]] glm::dvec3 normalAt(std::size_t face, const glm::dvec3& weights) const;

    [[nodiscard]] const std::vector<std::string>& warnings() const { return model_.warnings; }

private:
    irg::TexturedModel model_;
    std::vector<std::optional<std::size_t>> pictureOfMaterial_;
    std::vector<irg::Image> pictures_;
};

}  // namespace terminal
