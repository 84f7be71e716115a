// The numerous objects of a scene in Embree's hierarchy of bounding boxes, which finds the few
// that a ray comes near.
#pragma once

#include <memory>
#include <vector>

#include "../extras/mesh.hpp"
#include "../patch.hpp"

#include "embree.hpp"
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
    /// Throws std::runtime_error.
    explicit Hierarchy(Crowd crowd);

    /// Where an active ray meets something before `far`, sets `far` and `surfaces` to it.
    void findNearest(RayBlock& rays, IntRow& surfaces, MeshHits& meshHits) const;

    /// Makes `far` negative where an active ray meets anything before it.
    void findBlocked(RayBlock& rays) const { embree_.occlude(scene_.get(), rays); }

private:
    using Geometry = std::unique_ptr<RTCGeometryTy, void (*)(RTCGeometry)>;

    void addSpheres();
    void addPatches();
    void addMesh(unsigned index);

    [[nodiscard]] Geometry newGeometry(RTCGeometryType type) const;
    template <class Item>
    Item* newBuffer(const Geometry& geometry, RTCBufferType type, RTCFormat format,
                    std::size_t count) const;
    void attach(const Geometry& geometry, unsigned id);
    void checkDevice() const;

    void describeMeshHit(const RTCHit16& found, std::size_t lane, Vec3 d, MeshHits& hits) const;

    Crowd crowd_;
    Embree embree_;
    std::unique_ptr<RTCDeviceTy, void (*)(RTCDevice)> device_;
    std::unique_ptr<RTCSceneTy, void (*)(RTCScene)> scene_;
};

}  // namespace lab10::fast
