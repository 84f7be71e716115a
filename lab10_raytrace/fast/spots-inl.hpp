// The places where a packet of rays meets the scene: their points, normals and materials.
// Highway includes this once for each instruction set, so it has no include guard.

#include "../extras/mesh.hpp"

#include "shapes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

/// One side of an object in each lane.
struct Surfaces {
    Triples ambient, diffuse, specular;
    Reals n, kref, kt, refractiveIndex;
    Triples centerOrNormal;
    Mask isSphere, isMesh;
};

/// Neighbouring rays meet few different surfaces, so one blend for each beats many gathers.
HWY_INLINE Surfaces gather(const PackedScene& scene, const Hits& hits) {
    const Ints sides = hits.rank & hn::Set(ints, ~(rankOf(1) - 2));  // without the triangle
    const IntRow ranks = rowOf(sides);
    const Triples zeros = all(Vec3(0));
    const Mask no = hn::FirstN(reals, 0);
    Surfaces found{zeros, zeros, zeros, all(0), all(0), all(0), all(0), zeros, no, no};
    for (unsigned left = bitsOf(hits.isMet()); left != 0;) {
        const Rank rank = ranks[takeLane(left)];
        const Mask same = asMask(sides == hn::Set(ints, rank));
        const PackedObject& object = scene.objects[objectOf(rank)];
        const Material& material = rank % 2 == 0 ? object.source->front : object.source->back;
        found.ambient = choose(same, all(material.ambient), found.ambient);
        found.diffuse = choose(same, all(material.diffuse), found.diffuse);
        found.specular = choose(same, all(material.specular), found.specular);
        found.n = choose(same, all(material.n), found.n);
        found.kref = choose(same, all(material.kref), found.kref);
        found.kt = choose(same, all(object.glass.kt), found.kt);
        found.refractiveIndex =
            choose(same, all(object.glass.refractiveIndex), found.refractiveIndex);
        found.centerOrNormal = choose(same, all(object.centerOrNormal), found.centerOrNormal);
        found.isSphere =
            object.kind == Kind::Sphere ? hn::Or(same, found.isSphere) : found.isSphere;
        found.isMesh = object.kind == Kind::Mesh ? hn::Or(same, found.isMesh) : found.isMesh;
        left &= ~bitsOf(same);
    }
    return found;
}

struct Spots {
    HWY_INLINE Spots(const PackedScene& scene, const Rays& rays, const Hits& hits);

    Surfaces surface;
    Triples point;
    Triples shadowRayStart;
    Triples normal;  ///< turned to the ray
    Triples side;    ///< on a mesh, the triangle's own normal, turned to the ray; elsewhere 0
    Mask isMet;
    Mask isFront;
};

/// The meshes know their own smooth surfaces, so they are asked lane by lane.
HWY_INLINE void locateOnMeshes(const PackedScene& scene, const Hits& hits, Spots& spots) {
    const bool bounces = !none(hn::Abs(spots.surface.kref) + spots.surface.kt > all(0));
    const IntRow ranks = rowOf(hits.rank);
    Rows points(spots.point);
    Rows starts(spots.point);
    Rows normals(spots.normal);
    Rows sides(spots.side);
    for (unsigned left = bitsOf(spots.surface.isMesh); left != 0;) {
        const int lane = takeLane(left);
        const Rank rank = ranks[lane];
        const auto& mesh = static_cast<const Mesh&>(*scene.objects[objectOf(rank)].source);
        const Vec3 point = mesh.offEdges(faceOf(rank), points.at(lane));
        const MeshPoint at = mesh.locateOn(faceOf(rank), point);
        points.set(lane, point);
        starts.set(lane, mesh.shadowRayStart(at, rank % 2 == 0));
        normals.set(lane, mesh.normalAt(at));
        if (bounces) {
            sides.set(lane, (rank % 2 == 0 ? 1.0 : -1.0) * mesh.normalOf(at.face));
        }
    }
    spots.point = points.load();
    spots.shadowRayStart = starts.load();
    spots.normal = normals.load();
    spots.side = sides.load();
}

HWY_INLINE Spots::Spots(const PackedScene& scene, const Rays& rays, const Hits& hits)
    : surface(gather(scene, hits)),
      point(rays.at(hits.lambda)),
      shadowRayStart(point),
      normal(surface.centerOrNormal),
      side(all(Vec3(0))),
      isMet(hits.isMet()),
      isFront(asMask((hits.rank & hn::Set(ints, 1)) == hn::Zero(ints))) {
    if (!none(surface.isSphere)) {
        normal = choose(surface.isSphere, normalize(point - surface.centerOrNormal), normal);
    }
    if (!none(surface.isMesh)) {
        locateOnMeshes(scene, hits, *this);
    }
    normal = choose(isFront, all(1), all(-1)) * normal;
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
