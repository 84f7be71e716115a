// Turns what Assimp has read into one model.
#pragma once

#include <assimp/scene.h>

#include "render/asset/imported.hpp"

namespace irg::render {

/// Throws std::runtime_error, with the cause, if a face refers to what is not there.
void checkIndexes(const aiScene& scene);

/// Each node's meshes are moved to their place. Throws std::runtime_error past the limits.
Imported flatten(const aiScene& scene);

}  // namespace irg::render
