#include "tracer.hpp"

#include <cmath>

#include "extras/refraction.hpp"

#include "phong.hpp"

namespace lab10 {

Rgb Tracer::trace(const Ray& ray, Path path) const {
    const Intersection hit = scene.findIntersection(ray);
    if (hit.object == nullptr) {
        return Rgb(0);
    }
    return settings.mask ? Rgb(1) : determineColor(ray, hit, path);
}

Rgb Tracer::determineColor(const Ray& ray, const Intersection& hit, Path path) const {
    Rgb color = scene.gaIntensity * hit.material().ambient;
    for (const Light& light : scene.sources) {
        color += lightFrom(light, ray, hit);
    }
    for (const Bounce& bounce : bounces(ray, hit)) {
        if (isWorthFollowing(bounce.after(path))) {
            color += bounce.k * trace(bounce.ray.advanced(settings.offset), bounce.after(path));
        }
    }
    return color;
}

Rgb Tracer::lightFrom(const Light& light, const Ray& ray, const Intersection& hit) const {
    const Vec3 n = hit.normal();
    const Vec3 l = glm::normalize(light.position - hit.point);
    if (glm::dot(n, l) > 0) {
        return visibility(light, hit) * light.rgb * phong(hit.material(), n, l, -ray.d);
    }
    return Rgb(0);
}

double Tracer::visibility(const Light& light, const Intersection& hit) const {
    Vec3 point = hit.object->shadowRayStart(hit);
    const Vec3 l = glm::normalize(light.position - point);
    double share = 1;
    for (int surfaces = 0; surfaces < mostBounces && share > 0; ++surfaces) {
        const Ray shadowRay = Ray{point, l}.advanced(settings.offset);
        const Intersection obstacle = scene.findIntersection(shadowRay);
        if (obstacle.object == nullptr ||
            obstacle.lambda >= glm::dot(light.position - shadowRay.start, l)) {
            return share;
        }
        share *= obstacle.material().kt;  // 0 for all but glass
        point = obstacle.point;
    }
    return 0;
}

std::array<Bounce, 2> Tracer::bounces(const Ray& ray, const Intersection& hit) const {
    Bounce reflected{{hit.point, reflect(-ray.d, hit.normal())}, hit.material().kref};
    Bounce refracted;
    if (const double kt = hit.material().kt; kt > 0) {
        if (const std::optional<Vec3> d = refract(ray.d, hit)) {
            refracted = {{hit.point, *d}, kt};
        } else {
            reflected.k += kt;
        }
    }
    return {reflected, refracted};
}

bool Tracer::isWorthFollowing(Path path) const {
    return path.depth <= settings.depth && std::abs(path.weight) > scene.leastWeight;
}

}  // namespace lab10
