// The numerous objects of a scene in a hierarchy of bounding boxes, which finds the few that a ray
// comes near.
#pragma once

#include <memory>
#include <vector>

#include "../extras/mesh.hpp"
#include "../patch.hpp"

#include "packed_scene.hpp"
#include "ray_block.hpp"

namespace lab10::fast {

/// Objects of one kind, whose surfaces follow one another in PackedScene::surfaces.
template <class Kind>
struct Group {
    std::vector<const Kind*> objects;
    std::int32_t firstSurface = 0;
};

struct Crowd {
    std::vector<PackedSphere> spheres;
    Group<Patch> patches;
    Group<Mesh> meshes;
    Vec3 origin;
};

class Hierarchy {
public:
    virtual ~Hierarchy() = default;

    /// Where an active ray meets something before `far`, sets `far` and `surfaces` to it.
    virtual void findNearest(RayBlock& rays, IntRow& surfaces, MeshHits& meshHits) const = 0;

    /// Makes `far` negative where an active ray meets anything before it.
    virtual void findBlocked(RayBlock& rays) const = 0;
};

/// Exists only if hasEmbree. Throws std::runtime_error.
std::unique_ptr<const Hierarchy> buildHierarchy(Crowd crowd);

}  // namespace lab10::fast
