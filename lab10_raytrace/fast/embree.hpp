// Embree 3 or 4, loaded when a scene first needs it: linking it would cost every small scene its
// start-up time. All that differs between the two versions is behind this class.
#pragma once

#if IRG_EMBREE_VERSION == 3
#include <embree3/rtcore.h>
#else
#include <embree4/rtcore.h>
#endif

#include "ray_block.hpp"

namespace lab10::fast {

class Embree {
    /// Throws std::runtime_error.
    static void* find(const char* name);

public:
#define IRG_EMBREE_FUNCTION(name) \
    decltype(&::name) name = reinterpret_cast<decltype(&::name)>(find(#name))
    IRG_EMBREE_FUNCTION(rtcNewDevice);
    IRG_EMBREE_FUNCTION(rtcGetDeviceError);
    IRG_EMBREE_FUNCTION(rtcReleaseDevice);
    IRG_EMBREE_FUNCTION(rtcNewScene);
    IRG_EMBREE_FUNCTION(rtcSetSceneFlags);
    IRG_EMBREE_FUNCTION(rtcCommitScene);
    IRG_EMBREE_FUNCTION(rtcReleaseScene);
    IRG_EMBREE_FUNCTION(rtcNewGeometry);
    IRG_EMBREE_FUNCTION(rtcSetNewGeometryBuffer);
    IRG_EMBREE_FUNCTION(rtcCommitGeometry);
    IRG_EMBREE_FUNCTION(rtcAttachGeometryByID);
    IRG_EMBREE_FUNCTION(rtcReleaseGeometry);
    IRG_EMBREE_FUNCTION(rtcSetGeometryUserPrimitiveCount);
    IRG_EMBREE_FUNCTION(rtcSetGeometryUserData);
    IRG_EMBREE_FUNCTION(rtcSetGeometryBoundsFunction);
    IRG_EMBREE_FUNCTION(rtcSetGeometryIntersectFunction);
    IRG_EMBREE_FUNCTION(rtcSetGeometryOccludedFunction);
    IRG_EMBREE_FUNCTION(rtcIntersect1);
    IRG_EMBREE_FUNCTION(rtcIntersect16);
    IRG_EMBREE_FUNCTION(rtcOccluded1);
    IRG_EMBREE_FUNCTION(rtcOccluded16);
#undef IRG_EMBREE_FUNCTION

    /// Where a ray meets something before `far`, sets `far` to it. Elsewhere geomID is invalid.
    void intersect(RTCScene scene, RayBlock& rays, RTCHit16& hits) const;

    /// Makes `far` negative where a ray meets anything before it.
    void occlude(RTCScene scene, RayBlock& rays) const;
};

}  // namespace lab10::fast
