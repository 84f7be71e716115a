#include "sphere_callbacks.hpp"

#include <cmath>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lab10_raytrace/fast/sphere_callbacks.cpp"
#include <hwy/foreach_target.h>  // compiles this file again for each instruction set

#include "intersect-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

template <class Arguments>
const PackedSphere& sphereOf(const Arguments* call) {
    return static_cast<const PackedSphere*>(call->geometryUserPtr)[call->primID];
}

void bounds(const RTCBoundsFunctionArguments* call) {
    const PackedSphere& sphere = sphereOf(call);
    const Float3 least = sphere.center - std::sqrt(sphere.radiusSquared);
    const Float3 most = sphere.center + std::sqrt(sphere.radiusSquared);
    *call->bounds_o = {least.x, least.y, least.z, 0, most.x, most.y, most.z, 0};
}

/// A whole vector of values, or one value in every lane.
HWY_INLINE Floats read(const float& first, bool isWhole) {
    return isWhole ? hn::LoadU(floats, &first) : all(first);
}

/// Most single rays that reach a sphere's box miss the sphere, which needs no vectors to see.
HWY_INLINE bool passesBy(const RTCRay& ray, const PackedSphere& sphere) {
    const Float3 toCenter = sphere.center - Float3(ray.org_x, ray.org_y, ray.org_z);
    const Float3 aside = glm::cross(toCenter, Float3(ray.dir_x, ray.dir_y, ray.dir_z));
    return glm::dot(aside, aside) > sphere.radiusSquared;
}

/// Calls `found(index, λ)` for each ray that meets the sphere before its tfar. Embree chooses how
/// many rays come at once.
template <class Arguments, class Found>
HWY_INLINE void forEachHit(const Arguments* call, RTCRayN* rays, Found found) {
    const unsigned count = call->N;
    if (count == 1 && passesBy(*reinterpret_cast<const RTCRay*>(rays), sphereOf(call))) {
        return;
    }
    const bool isWhole = count >= lanes;
    for (unsigned i = 0; i < count; i += isWhole ? lanes : 1) {
        const Triples start{read(RTCRayN_org_x(rays, count, i), isWhole),
                            read(RTCRayN_org_y(rays, count, i), isWhole),
                            read(RTCRayN_org_z(rays, count, i), isWhole)};
        const Triples d{read(RTCRayN_dir_x(rays, count, i), isWhole),
                        read(RTCRayN_dir_y(rays, count, i), isWhole),
                        read(RTCRayN_dir_z(rays, count, i), isWhole)};
        const Mask isActive = isWhole
                                  ? asFloatMask(hn::LoadU(ints, call->valid + i) < hn::Zero(ints))
                                  : hn::FirstN(floats, call->valid[i] != 0 ? 1 : 0);
        Hits hits{read(RTCRayN_tfar(rays, count, i), isWhole), hn::Set(ints, -1)};
        meet(sphereOf(call), {start, d, isActive}, hits);

        alignas(64) Row lambdas;
        hn::Store(hits.lambda, floats, lambdas.data());
        for (Mask left = hits.isMet(); !none(left);) {
            const auto lane = static_cast<unsigned>(hn::FindFirstTrue(floats, left));
            found(i + lane, lambdas[lane]);
            left = hn::AndNot(hn::FirstN(floats, lane + 1), left);
        }
    }
}

void intersect(const RTCIntersectFunctionNArguments* call) {
    RTCRayN* const rays = RTCRayHitN_RayN(call->rayhit, call->N);
    RTCHitN* const hits = RTCRayHitN_HitN(call->rayhit, call->N);
    forEachHit(call, rays, [&](unsigned i, float lambda) {
        RTCRayN_tfar(rays, call->N, i) = lambda;
        RTCHitN_geomID(hits, call->N, i) = spheresId;
        RTCHitN_primID(hits, call->N, i) = sphereOf(call).surface;
    });
}

void occlude(const RTCOccludedFunctionNArguments* call) {
    forEachHit(call, call->ray, [&](unsigned i, float) {
        RTCRayN_tfar(call->ray, call->N, i) = -std::numeric_limits<float>::infinity();
    });
}

SphereCallbacks callbacks() {
    return {bounds, intersect, occlude};
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lab10::fast {

HWY_EXPORT(callbacks);

SphereCallbacks sphereCallbacks() {
    return HWY_DYNAMIC_DISPATCH(callbacks)();
}

}  // namespace lab10::fast
#endif
