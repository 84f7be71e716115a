// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/patch.hpp.
#include "patch.hpp"

#include <cmath>

namespace lab10 {

std::optional<PlaneCrossing> crossPlane(const Ray& ray, Vec3 center, Vec3 v1, Vec3 v2) {
    irg::unwritten("patch");  // Replace this line with your code.
}

bool Patch::contains(const PlaneCrossing& at) const {
    irg::unwritten("patch");  // Replace this line with your code.
}

void Patch::updateIntersection(Intersection& inters, const Ray& ray) const {
    irg::unwritten("patch");  // Replace this line with your code.
}

}  // namespace lab10
