// Triangles into pixels through a z-buffer of our own, for what OpenGL's fixed pipeline cannot do.
#pragma once

#include <functional>

#include "../model.hpp"
#include "image/pixel.hpp"

namespace lab09 {

/// The point of a face that the centre of a pixel sees.
struct Fragment {
    irg::Pixel pixel;
    const irg::Face3D& face;
    glm::dvec3 weights;  ///< of the face's three vertices, in the scene and not on the screen
    double depth = 0;    ///< from the eye, along the line of sight
};

/// Hands over each fragment of the front faces, in their order. With the z-buffer on, it leaves out
/// one that is no nearer than an earlier one at its pixel.
void rasterize(const Model& model, irg::Size picture,
               const std::function<void(const Fragment&)>& shade);

}  // namespace lab09
