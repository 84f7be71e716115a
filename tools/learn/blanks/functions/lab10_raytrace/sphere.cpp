// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/sphere.hpp.
#include "sphere.hpp"

#include <cmath>

namespace lab10 {

std::optional<SphereCrossing> crossSphere(const Ray& ray, Vec3 center, double radius) {
    irg::unwritten("sphere");  // Replace this line with your code.
}

void Sphere::updateIntersection(Intersection& inters, const Ray& ray) const {
    irg::unwritten("sphere");  // Replace this line with your code.
}

Vec3 Sphere::getNormalInPoint(Vec3 point) const {
    irg::unwritten("sphere");  // Replace this line with your code.
}

}  // namespace lab10
