// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/tracer.hpp.
#include "tracer.hpp"

#include "phong.hpp"

namespace lab10 {

Rgb Tracer::trace(const Ray& ray, Path path) const {
    irg::unwritten("mask");  // Replace this line with your code.
}

Rgb Tracer::determineColor(const Ray& ray, const Intersection& hit, Path path) const {
    irg::unwritten("mask");  // Replace this line with your code.
}

bool Tracer::isHidden(const Light& light, Vec3 point) const {
    irg::unwritten("shadows");  // Replace this line with your code.
}

bool Tracer::isWorthFollowing(Path path) const {
    return path.depth <= settings.depth && path.weight != 0;
}

Rgb intensityFrom(const Light& light, const Ray& ray, const Intersection& hit) {
    irg::unwritten("shadows");  // Replace this line with your code.
}

Ray reflectedRay(const Ray& ray, const Intersection& hit) {
    irg::unwritten("reflections");  // Replace this line with your code.
}

}  // namespace lab10
