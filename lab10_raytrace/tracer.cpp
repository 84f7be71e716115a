#include "tracer.hpp"

#include "phong.hpp"

namespace lab10 {

Rgb Tracer::trace(const Ray& ray, Path path) const {
    const Intersection hit = scene.findIntersection(ray);
    if (hit.object == nullptr) {
        return Rgb(0);
    }
    return determineColor(ray, hit, path);
}

Rgb Tracer::determineColor(const Ray& ray, const Intersection& hit, Path path) const {
    // Figure 10.1a: every object is white.
    if (settings.mask) {
        return Rgb(1);
    }

    // Figure 10.1b: the ambient light, and each source that no object hides.
    Rgb color = scene.gaIntensity * hit.material().ambient;
    for (const Light& light : scene.sources) {
        if (!isHidden(light, hit.point)) {
            color += intensityFrom(light, ray, hit);
        }
    }

    // Figures 10.1c and 10.1d: the reflected ray.
    const double kref = hit.material().kref;
    if (isWorthFollowing(path.after(kref))) {
        const Ray reflected = reflectedRay(ray, hit).advanced(settings.offset);
        color += kref * trace(reflected, path.after(kref));
    }
    return color;
}

bool Tracer::isHidden(const Light& light, Vec3 point) const {
    const Vec3 l = glm::normalize(light.position - point);
    const Ray shadowRay = Ray{point, l}.advanced(settings.offset);
    const double lambdaOfLight = glm::dot(light.position - shadowRay.start, l);
    const Intersection obstacle = scene.findIntersection(shadowRay);
    return obstacle.object != nullptr && isNearer(obstacle.lambda, lambdaOfLight - settings.offset);
}

bool Tracer::isWorthFollowing(Path path) const {
    return path.depth <= settings.depth && path.weight != 0;
}

Rgb intensityFrom(const Light& light, const Ray& ray, const Intersection& hit) {
    const Vec3 n = hit.normal();
    const Vec3 l = glm::normalize(light.position - hit.point);
    if (glm::dot(n, l) > -hair) {  // a source in the surface itself counts as above it
        return light.rgb * phong(hit.material(), n, l, -ray.d);
    }
    return Rgb(0);
}

Ray reflectedRay(const Ray& ray, const Intersection& hit) {
    return {hit.point, reflect(-ray.d, hit.normal())};
}

}  // namespace lab10
