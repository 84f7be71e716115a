// Matrices in both conventions: for row vectors, as the course has them, and for column vectors, as
// OpenGL does.
#pragma once

#include "../model.hpp"
#include "sketch/sketch.hpp"

namespace lab06 {

/// The view and projection matrices of the current variant, and their product.
irg::Sketch sketchMatrices(const Model& model);

/// The body before and after, with the matrix and its inverse.
irg::Sketch sketchTranslation(const Model& model);
irg::Sketch sketchScaling(const Model& model);

}  // namespace lab06
