// The manual's scene with what our format adds: any object may be a Mesh, and may be of glass.
#pragma once

#include <unordered_map>

#include "../scene.hpp"

#include "glass.hpp"

namespace lab10 {

struct ExtendedScene : RTScene {
    std::unordered_map<const SceneObject*, Glass> glass;  ///< only the objects with kt > 0
    bool hasMeshes = false;

    /// A ray with no more than this share in its pixel is too faint to follow.
    double leastWeight = 0;

    /// How far on a ray from the eye starts, since the eye too may lie on a surface.
    double eyeOffset = 0;

    /// Whether it holds nothing but what the manual's format has.
    [[nodiscard]] bool isPlain() const { return glass.empty() && !hasMeshes; }

    /// Its kt is 0 for an object that lets no light through.
    [[nodiscard]] Glass glassOf(const SceneObject& object) const {
        const auto found = glass.find(&object);
        return found == glass.end() ? Glass() : found->second;
    }
};

}  // namespace lab10
