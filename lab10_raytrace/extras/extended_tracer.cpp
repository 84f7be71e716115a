#include "extended_tracer.hpp"

#include <cmath>
#include <optional>

#include "mesh.hpp"

namespace lab10 {

bool ExtendedTracer::isWorthFollowing(Path path) const {
    return lesson().isWorthFollowing(path) && std::abs(path.weight) > scene.leastWeight;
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
        if (isWorthFollowing(path.after(bounce.k))) {
            color += bounce.k * trace(bounce.ray.advanced(settings.offset), path.after(bounce.k));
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
    if (scene.glass.empty()) {
        return lesson().isHidden(light, point) ? 0 : 1;
    }
    const Vec3 l = glm::normalize(light.position - point);
    double share = 1;
    for (int surfaces = 0; surfaces < mostBounces && share > 0; ++surfaces) {
        const Ray shadowRay = Ray{point, l}.advanced(settings.offset);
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
    return {reflected, refracted};
}

}  // namespace lab10
