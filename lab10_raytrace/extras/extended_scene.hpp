// The manual's scene with what our format adds: any object may be a Mesh, and may be of glass.
#pragma once

#include <limits>
#include <unordered_map>

#include "../scene.hpp"

#include "glass.hpp"

namespace lab10 {

/// Seen from very far away, small things blur in a double's rounding. So a ray from there first
/// skips ahead, until it is this far from the scene's eye or from its light.
inline constexpr double runUp = 1e4;

struct ExtendedScene : RTScene {
    std::unordered_map<const SceneObject*, Glass> glass;  ///< only the objects with kt > 0
    bool hasMeshes = false;

    /// A ray with no more than this share in its pixel is too faint to follow.
    double leastWeight = 0;

    /// How far on a ray from the eye starts, since the eye too may lie on a surface.
    double eyeOffset = 0;

    /// Whether something lies so far from the eye that rays from there need `runUp`.
    bool isVast = false;

    /// Whether the lesson's Tracer can draw it.
    [[nodiscard]] bool isPlain() const { return glass.empty() && !hasMeshes && !isVast; }

    /// The most that a bounce counts for in a ray's share. Glass splits rays, and if they gained
    /// too, ever more of them would be worth following.
    [[nodiscard]] double mostGain() const {
        return glass.empty() ? std::numeric_limits<double>::infinity() : 1;
    }

    /// Its kt is 0 for an object that lets no light through.
    [[nodiscard]] Glass glassOf(const SceneObject& object) const {
        const auto found = glass.find(&object);
        return found == glass.end() ? Glass() : found->second;
    }
};

}  // namespace lab10
