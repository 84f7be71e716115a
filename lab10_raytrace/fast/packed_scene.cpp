#include "packed_scene.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

#include "../extras/mesh.hpp"
#include "../patch.hpp"
#include "../sphere.hpp"
#include "../tracer.hpp"
#include "system/all_cores.hpp"

namespace lab10::fast {
namespace {

/// On all cores, in runs that are long enough to be worth a thread.
void forEachIndex(std::size_t count, const auto& work) {
    constexpr std::size_t run = 2048;
    irg::onAllCores(static_cast<int>(count / run + 1), [&](int number) {
        for (std::size_t i = number * run; i < std::min((number + 1) * run, count); ++i) {
            work(i);
        }
    });
}

/// Up to this many shapes of a kind are quicker to try than to look up.
constexpr std::size_t mostTriedDirectly = 32;

PackedSphere shapeOf(const Sphere& sphere, Rank rank) {
    return {sphere.center, sphere.radius * sphere.radius, rank};
}

PackedPatch shapeOf(const Patch& patch, Rank rank) {
    const Vec3 normal = glm::cross(patch.v1, patch.v2);
    const double scale = 2 / (1 + hair) / glm::dot(normal, normal);
    return {patch.center, normal, scale / patch.w * glm::cross(patch.v2, normal),
            scale / patch.h * glm::cross(normal, patch.v1), rank};
}

PackedTriangle shapeOf(const Mesh& mesh, Rank rank) {
    const auto [a, b, c] = mesh.placedCorners(faceOf(rank));
    return {a, b - a, c - a, rank};
}

Bounds boxOf(const Sphere& sphere, Rank /*rank*/, Vec3 origin) {
    return {sphere.center - origin - sphere.radius, sphere.center - origin + sphere.radius};
}

Bounds boxOf(const Patch& patch, Rank /*rank*/, Vec3 origin) {
    const Vec3 half = glm::abs(patch.w / 2 * patch.v1) + glm::abs(patch.h / 2 * patch.v2);
    return {patch.center - origin - half, patch.center - origin + half};
}

Bounds boxOf(const Mesh& mesh, Rank rank, Vec3 origin) {
    const auto [a, b, c] = mesh.placedCorners(faceOf(rank));
    return {glm::min(a, glm::min(b, c)) - origin, glm::max(a, glm::max(b, c)) - origin};
}

template <class Object>
auto groupOf(const PackedScene& scene, const std::vector<Rank>& ranks) {
    const auto objectAt = [&](Rank rank) -> const Object& {
        return static_cast<const Object&>(*scene.objects[objectOf(rank)].source);
    };
    Group<decltype(shapeOf(objectAt(0), 0))> group;
    if (ranks.size() <= mostTriedDirectly) {
        for (const Rank rank : ranks) {
            group.shapes.push_back(shapeOf(objectAt(rank), rank));
            group.boxes.push_back(boxOf(objectAt(rank), rank, scene.origin));
        }
        return group;
    }
    LargeVector<BoxedShape> boxed(ranks.size());
    forEachIndex(ranks.size(), [&](std::size_t i) {
        boxed[i] = {Box::around(boxOf(objectAt(ranks[i]), ranks[i], scene.origin)), ranks[i]};
    });
    group.hierarchy = Hierarchy(boxed);
    group.boxes = {{group.hierarchy.whole.least, group.hierarchy.whole.most}};
    group.shapes.resize(ranks.size());
    forEachIndex(ranks.size(), [&](std::size_t i) {
        group.shapes[i] = shapeOf(objectAt(boxed[i].name), boxed[i].name);
    });
    return group;
}

/// The lesson's test of a sphere blurs with the ray's length, which the scene's reach bounds.
std::vector<LightGrid> gridsOf(const PackedScene& scene) {
    constexpr std::size_t mostWorthIt = 100'000;
    const Hierarchy& hierarchy = scene.spheres.hierarchy;
    std::vector<LightGrid> grids(scene.source.sources.size());
    if (hierarchy.levels.size() < 3 || scene.spheres.shapes.size() * grids.size() > mostWorthIt) {
        return {};
    }
    double reach = 0;
    for (const auto* boxes : {&scene.spheres.boxes, &scene.patches.boxes, &scene.triangles.boxes}) {
        for (const Bounds& box : *boxes) {
            reach = std::max(reach, box.reach());
        }
    }
    irg::onAllCores(static_cast<int>(grids.size()), [&](int i) {
        const Vec3 light = scene.source.sources[i].position - scene.origin;
        grids[i] = LightGrid::around(light, hierarchy, 1e-7 * (reach + glm::length(light)));
    });
    return grids;
}

/// e^-12 is a six-hundredth of a level. Lights and materials past 1 can make more of it.
double faintestHighlightIn(const RTScene& scene) {
    double lights = 1;
    for (const Light& light : scene.sources) {
        lights += glm::length(light.rgb);
    }
    double specular = 1;
    double kref = 1;
    for (const auto& object : scene.objects) {
        for (const Material* side : {&object->front, &object->back}) {
            specular = std::max(specular, glm::length(side->specular));
            kref = std::max(kref, std::abs(side->kref));
        }
    }
    return std::min(12 + std::log(lights * specular) + mostBounces * std::log(kref), 700.0);
}

}  // namespace

PackedScene::PackedScene(const ExtendedScene& scene)
    : source(scene), origin(scene.camera.eye), faintestHighlight(faintestHighlightIn(scene)) {
    std::vector<Rank> ofSpheres;
    std::vector<Rank> ofPatches;
    std::vector<Rank> ofTriangles;
    objects.reserve(scene.objects.size());
    for (const auto& object : scene.objects) {
        const std::size_t number = objects.size();
        const Glass glass = scene.glassOf(*object);
        if (const auto* sphere = dynamic_cast<const Sphere*>(object.get())) {
            objects.push_back({sphere, Kind::Sphere, sphere->center, glass});
            ofSpheres.push_back(rankOf(number));
        } else if (const auto* patch = dynamic_cast<const Patch*>(object.get())) {
            objects.push_back({patch, Kind::Patch, patch->normal(), glass});
            ofPatches.push_back(rankOf(number));
        } else {
            const auto& mesh = dynamic_cast<const Mesh&>(*object);
            objects.push_back({&mesh, Kind::Mesh, Vec3(0), glass});
            for (std::size_t face = 0; face < mesh.body->faces.size(); ++face) {
                ofTriangles.push_back(rankOf(number, face));
            }
        }
    }
    spheres = groupOf<Sphere>(*this, ofSpheres);
    patches = groupOf<Patch>(*this, ofPatches);
    triangles = groupOf<Mesh>(*this, ofTriangles);
    grids = gridsOf(*this);
}

}  // namespace lab10::fast
