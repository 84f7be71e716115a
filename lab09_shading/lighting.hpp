// Phong's lighting model (chapter 9 of the manual), with one point light. Colours are the
// intensities of red, green and blue, from 0 to 1; the defaults are those of section 9.0.1.
#pragma once

#include <glm/vec3.hpp>

namespace lab09 {

struct Light {
    glm::dvec3 position{4, 5, 3};
    glm::dvec3 ambient{0.2, 0.2, 0.2};
    glm::dvec3 diffuse{0.8, 0.8, 0};
    glm::dvec3 specular{0, 0, 0};
};

struct Material {
    glm::dvec3 ambient{1, 1, 1};
    glm::dvec3 diffuse{1, 1, 1};
    glm::dvec3 specular{0.01, 0.01, 0.01};
    double shininess = 96;
};

struct SurfacePoint {
    glm::dvec3 position;
    glm::dvec3 normal;  ///< of length 1
};

/// The direction in which a mirror with the unit normal n sends light that comes from l. Both l and
/// the result point away from the surface.
glm::dvec3 reflected(const glm::dvec3& l, const glm::dvec3& n);

/// I = Ia·ka + Id·kd·(l·n) + Ir·kr·(r·v)^shininess, where a negative cosine counts as 0.
glm::dvec3 illuminate(const SurfacePoint& point, const glm::dvec3& eye, const Light& light,
                      const Material& material);

}  // namespace lab09
