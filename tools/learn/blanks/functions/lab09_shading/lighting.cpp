// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab09_shading/lighting.hpp.
#include "lighting.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace lab09 {

glm::dvec3 reflected(const glm::dvec3& l, const glm::dvec3& n) {
    irg::unwritten("illuminate");  // Replace this line with your code.
}

glm::dvec3 illuminate(const SurfacePoint& point, const glm::dvec3& eye, const Light& light,
                      const Material& material) {
    irg::unwritten("illuminate");  // Replace this line with your code.
}

}  // namespace lab09
