#include "extended_tracer.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "mesh.hpp"

namespace lab10 {

bool ExtendedTracer::isWorthFollowing(Path path) const {
    return lesson().isWorthFollowing(path) && std::abs(path.weight) > scene.leastWeight;
}

Path ExtendedTracer::after(Path path, const Bounce& bounce) const {
    return path.after(std::min(std::abs(bounce.k), scene.mostGain()));
}

Ray ExtendedTracer::leaving(const Ray& ray, double toLight) const {
    const Ray left = ray.advanced(settings.offset);
    const double skip = std::min(glm::dot(scene.camera.eye - left.start, left.d), toLight) - runUp;
    const bool isClear = scene.isVast && skip > runUp && scene.findIntersection(left).lambda > skip;
    return isClear ? left.advanced(skip) : left;
}

Tracer ExtendedTracer::lessonFor(Ray ray, Path path) const {
    while (!settings.mask && path.depth < settings.depth) {
        const Intersection hit = scene.findIntersection(ray);
        if (hit.object == nullptr || !isWorthFollowing(path.after(hit.material().kref))) {
            break;
        }
        path = path.after(hit.material().kref);
        ray = Ray{hit.point, glm::reflect(ray.d, hit.normal())}.advanced(settings.offset);
    }
    return {scene, {.depth = path.depth, .mask = settings.mask, .offset = settings.offset}};
}

Rgb ExtendedTracer::trace(const Ray& ray, Path path) const {
    if (scene.isPlain() || settings.mask) {
        return lessonFor(ray, path).trace(ray, path);
    }
    const Intersection hit = scene.findIntersection(ray);
    if (hit.object == nullptr) {
        return Rgb(0);
    }
    Rgb color = scene.gaIntensity * hit.material().ambient;
    for (const Light& light : scene.sources) {
        color += lightFrom(light, ray, hit);
    }
    for (const Bounce& bounce : bounces(ray, hit)) {
        if (isWorthFollowing(after(path, bounce))) {
            color += bounce.k * trace(leaving(bounce.ray), after(path, bounce));
        }
    }
    return color;
}

Rgb ExtendedTracer::lightFrom(const Light& light, const Ray& ray, const Intersection& hit) const {
    const Rgb unhindered = intensityFrom(light, ray, hit);
    return unhindered == Rgb(0) ? unhindered : visibility(light, hit) * unhindered;
}

double ExtendedTracer::visibility(const Light& light, const Intersection& hit) const {
    const auto* mesh = dynamic_cast<const Mesh*>(hit.object);
    Vec3 point =
        mesh != nullptr ? mesh->shadowRayStart(mesh->locate(hit.point), hit.front) : hit.point;
    if (scene.glass.empty() && !scene.isVast) {
        return lesson().isHidden(light, point) ? 0 : 1;
    }
    const Vec3 l = glm::normalize(light.position - point);
    double share = 1;
    for (int surfaces = 0; surfaces < mostBounces && share > 0; ++surfaces) {
        const Ray shadowRay = leaving({point, l}, glm::dot(light.position - point, l));
        const double lambdaOfLight = glm::dot(light.position - shadowRay.start, l);
        const Intersection obstacle = scene.findIntersection(shadowRay);
        if (!isNearer(obstacle.lambda, lambdaOfLight - settings.offset)) {
            return share;
        }
        share *= scene.glassOf(*obstacle.object).kt;
        point = obstacle.point;
    }
    return 0;
}

std::array<Bounce, 2> ExtendedTracer::bounces(const Ray& ray, const Intersection& hit) const {
    Bounce reflected{reflectedRay(ray, hit), hit.material().kref};
    Bounce refracted;
    if (const Glass glass = scene.glassOf(*hit.object); glass.kt > 0) {
        if (const std::optional<Vec3> d = refract(ray.d, hit, glass.refractiveIndex)) {
            refracted = {{hit.point, *d}, glass.kt};
        } else {
            reflected.k += glass.kt;
        }
    }
    const auto* mesh = dynamic_cast<const Mesh*>(hit.object);
    if (mesh != nullptr && (reflected.k != 0 || refracted.k != 0)) {
        const Vec3 toRay = (hit.front ? 1.0 : -1.0) * mesh->normalOf(mesh->locate(hit.point).face);
        reflected.ray.d = keptOnSide(reflected.ray.d, toRay);
        refracted.ray.d = keptOnSide(refracted.ray.d, -toRay);
    }
    return {reflected, refracted};
}

}  // namespace lab10
