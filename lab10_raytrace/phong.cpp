#include "phong.hpp"

#include <algorithm>
#include <cmath>

namespace lab10 {

Vec3 reflect(Vec3 l, Vec3 n) {
    return 2 * glm::dot(n, l) * n - l;
}

Rgb phong(const Material& material, Vec3 n, Vec3 l, Vec3 v) {
    const Vec3 r = reflect(l, n);
    return material.diffuse * glm::dot(n, l) +
           material.specular * std::pow(std::clamp(glm::dot(r, v), 0.0, 1.0), material.n);
}

}  // namespace lab10
