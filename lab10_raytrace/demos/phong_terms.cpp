#include <fmt/core.h>

#include <algorithm>

#include "../phong.hpp"

#include "pages.hpp"

namespace lab10 {
namespace {

void addArrow(Sketch& sketch, const Intersection& hit, Vec3 direction, const std::string& name,
              irg::Color color) {
    const Vec3 tip = hit.point + hit.lambda / 3 * direction;
    sketch.strokes.push_back({hit.point, tip, color});
    sketch.marks.push_back({tip, name, color});
}

void addLight(Sketch& sketch, const Tracer& tracer, std::size_t index, const Intersection& hit,
              Vec3 v) {
    const Light& light = tracer.scene.sources[index];
    const std::size_t number = index + 1;
    const Vec3 n = hit.normal();
    const Vec3 l = glm::normalize(light.position - hit.point);
    const bool isAbove = glm::dot(n, l) > 0;
    const double share = isAbove ? tracer.visibility(light, hit) : 0;
    if (share == 0) {
        sketch.text +=
            fmt::format("\nlight {}: {}", number, isAbove ? "in shadow" : "behind the surface");
        return;
    }
    const Vec3 r = reflect(l, n);
    const Rgb diffuse = share * light.rgb * phong({.diffuse = hit.material().diffuse}, n, l, v);
    const Rgb specular = share * light.rgb * phong(hit.material(), n, l, v) - diffuse;
    sketch.text += fmt::format("\nlight {}: l = {}  r = {}", number, toText(l), toText(r));
    sketch.text += fmt::format("\n  n·l = {:6.3f}  diffuse   {}", glm::dot(n, l), rgbText(diffuse));
    sketch.text +=
        fmt::format("\n  r·v = {:6.3f}  specular  {}", glm::dot(r, v), rgbText(specular));
    addArrow(sketch, hit, l, fmt::format("l{}", number), ink::lit);
    addArrow(sketch, hit, r, fmt::format("r{}", number), ink::bounce);
}

}  // namespace

Sketch sketchPhong(const Tracer& tracer, const Ray& ray) {
    const RTScene& scene = tracer.scene;
    const Intersection hit = scene.findIntersection(ray);
    if (hit.object == nullptr) {
        return {.text = "The ray meets nothing, so its pixel is black."};
    }
    Sketch sketch;
    sketch.text = fmt::format("{}: n = {}  v = {}\n{:<16}ambient   {}", nameOf(*hit.object, scene),
                              toText(hit.normal()), toText(-ray.d), "",
                              rgbText(scene.gaIntensity * hit.material().ambient));
    sketch.marks.push_back({hit.point, ""});
    addArrow(sketch, hit, hit.normal(), "n", ink::normal);
    addArrow(sketch, hit, -ray.d, "v", ink::ray);
    for (std::size_t index = 0; index < std::min(scene.sources.size(), mostLightsShown); ++index) {
        addLight(sketch, tracer, index, hit, -ray.d);
    }
    if (scene.sources.size() > mostLightsShown) {
        sketch.text += fmt::format("\nand {} more", scene.sources.size() - mostLightsShown);
    }
    return sketch;
}

}  // namespace lab10
