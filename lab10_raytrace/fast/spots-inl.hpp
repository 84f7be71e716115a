// The places where a packet of rays meets the scene: their points, normals and materials.
// Highway includes this once for each instruction set.
#if defined(LAB10_SPOTS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LAB10_SPOTS_INL
#undef LAB10_SPOTS_INL
#else
#define LAB10_SPOTS_INL
#endif

#include "../tracer.hpp"

#include "intersect-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

/// A Surface in each lane.
struct Surfaces {
    Triples ambient, diffuse, specular;
    Floats n, kref, kt, refractiveIndex;
    Triples center, normal;
    Floats radius, extent;
};

/// Neighbouring rays meet few different surfaces, so one blend for each beats twenty gathers.
HWY_INLINE Surfaces gather(const PackedScene& scene, const Hits& hits) {
    alignas(64) IntRow indexes;
    hn::Store(hits.surface, ints, indexes.data());
    Surfaces found{};
    for (Mask left = hits.isMet(); !none(left);) {
        const std::int32_t index = indexes[hn::FindFirstTrue(floats, left)];
        const Mask same = asFloatMask(hits.surface == hn::Set(ints, index));
        const Surface& surface = scene.surfaces[index];
        found.ambient = choose(same, all(surface.ambient), found.ambient);
        found.diffuse = choose(same, all(surface.diffuse), found.diffuse);
        found.specular = choose(same, all(surface.specular), found.specular);
        found.n = choose(same, all(surface.n), found.n);
        found.kref = choose(same, all(surface.kref), found.kref);
        found.kt = choose(same, all(surface.kt), found.kt);
        found.refractiveIndex = choose(same, all(surface.refractiveIndex), found.refractiveIndex);
        found.center = choose(same, all(surface.center), found.center);
        found.normal = choose(same, all(surface.normal), found.normal);
        found.radius = choose(same, all(surface.radius), found.radius);
        found.extent = choose(same, all(surface.extent), found.extent);
        left = hn::AndNot(same, left);
    }
    return found;
}

struct Spots {
    Surfaces surface;
    Triples point;
    Triples shadowRayStart;
    Triples normal;  ///< turned to the ray
    Triples faceNormal;
    Floats clearance;  ///< how far off the surface rounding errors reach
    Mask isMet;
    Mask isFront;

    /// Rays from `from` along d. In single precision the manual's offset alone is too little for
    /// a grazing ray, which is lifted as much more as it needs to clear the surface.
    [[nodiscard]] HWY_INLINE Rays leave(const Triples& from, const Triples& d,
                                        Mask isActive) const {
        const Floats offset = all(static_cast<float>(usualOffset));
        const Floats rise = offset * dot(d, faceNormal);
        const Floats lift = hn::CopySign(hn::Max(clearance - hn::Abs(rise), all(0)), rise);
        return {from + plusTimes(offset * d, lift, faceNormal), d, isActive};
    }
};

HWY_INLINE Spots locate(const PackedScene& scene, const Rays& rays, const Hits& hits,
                        const MeshHits& meshHits) {
    Spots spots{.surface = gather(scene, hits), .isMet = hits.isMet()};
    const Surfaces& surface = spots.surface;
    const Triples fromCenter = plusTimes(rays.start - surface.center, hits.lambda, rays.d);
    const Mask isSphere = surface.radius > all(0);
    Triples faceNormal = surface.normal;
    if (!none(isSphere)) {
        faceNormal = choose(isSphere, normalize(fromCenter), faceNormal);
    }
    // The error of λ grows with the ray's length, so the point is put back onto the surface.
    Triples point = surface.center +
                    plusTimes(fromCenter, surface.radius - dot(fromCenter, faceNormal), faceNormal);
    Triples normal = faceNormal;
    spots.shadowRayStart = point;
    if (scene.hasMeshes) {
        const Mask isMesh = asFloatMask(hn::Load(ints, meshHits.isMesh.data()) < hn::Zero(ints));
        spots.shadowRayStart = choose(isMesh, load(meshHits.shadowRayStart), point);
        point = choose(isMesh, load(meshHits.point), point);
        faceNormal = choose(isMesh, load(meshHits.faceNormal), faceNormal);
        normal = choose(isMesh, load(meshHits.normal), normal);
    }
    constexpr float relativeError = 2e-7F;
    const Floats magnitude =
        surface.extent + hn::Max(hn::Abs(point.x), hn::Max(hn::Abs(point.y), hn::Abs(point.z)));
    spots.point = point;
    spots.isFront = dot(rays.d, faceNormal) < all(0);
    spots.normal = choose(spots.isFront, all(1), all(-1)) * normal;
    spots.faceNormal = faceNormal;
    spots.clearance = all(relativeError) * magnitude;
    return spots;
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
