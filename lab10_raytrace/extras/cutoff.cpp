#include "cutoff.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

#include "../patch.hpp"
#include "../sphere.hpp"
#include "../tracer.hpp"

#include "mesh.hpp"

namespace lab10 {
namespace {

struct Extent {
    Vec3 center;
    double size;
};

Extent extentOf(const SceneObject& object) {
    if (const auto* sphere = dynamic_cast<const Sphere*>(&object)) {
        return {sphere->center, sphere->radius};
    }
    if (const auto* patch = dynamic_cast<const Patch*>(&object)) {
        return {patch->center, glm::length(patch->w * patch->v1)};
    }
    const auto& mesh = dynamic_cast<const Mesh&>(object);
    return {mesh.center, mesh.scale};
}

}  // namespace

double leastWeightIn(const ExtendedScene& scene) {
    Rgb allLights(0);
    for (const Light& light : scene.sources) {
        allLights += glm::abs(light.rgb);
    }
    double brightest = 0;  // that any surface can be before reflections
    double mostPassedOn = 0;
    for (const auto& object : scene.objects) {
        const double kt = scene.glassOf(*object).kt;
        for (const Material* side : {&object->front, &object->back}) {
            const Rgb most = glm::abs(scene.gaIntensity * side->ambient) +
                             allLights * (glm::abs(side->diffuse) + glm::abs(side->specular));
            brightest = std::max({brightest, most.r, most.g, most.b});
            mostPassedOn = std::max(mostPassedOn, std::abs(side->kref) + kt);
        }
    }
    double mostAlongRay = 0;  // brightest·(1 + k + k² + ...)
    for (int bounce = 0; bounce < mostBounces; ++bounce) {
        mostAlongRay = brightest + mostPassedOn * mostAlongRay;
    }
    constexpr double halfLevel = 0.5 / 255;
    return std::max(halfLevel / std::max(mostAlongRay, halfLevel),
                    scene.glass.empty() ? 0.0 : 1.0 / 512);
}

double eyeOffsetIn(const RTScene& scene) {
    double largest = 0;
    for (const auto& object : scene.objects) {
        largest = std::max(largest, extentOf(*object).size);
    }
    return std::min(usualOffset, usualOffset * largest);
}

bool isVast(const RTScene& scene) {
    return std::ranges::any_of(scene.objects, [&](const auto& object) {
        const Extent extent = extentOf(*object);
        return glm::distance(extent.center, scene.camera.eye) + extent.size > 10 * runUp;
    });
}

}  // namespace lab10
