// The hierarchy as Embree builds and searches it.
#pragma once

#include <memory>

#include "embree.hpp"
#include "hierarchy.hpp"

namespace lab10::fast {

class EmbreeHierarchy final : public Hierarchy {
public:
    /// Throws std::runtime_error.
    explicit EmbreeHierarchy(Crowd crowd);

    void findNearest(RayBlock& rays, IntRow& surfaces, MeshHits& meshHits) const override;
    void findBlocked(RayBlock& rays) const override { embree_.occlude(scene_.get(), rays); }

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
