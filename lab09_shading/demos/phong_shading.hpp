// Phong shading: the normal is interpolated, and the lighting model is applied at every pixel.
#pragma once

#include "../model.hpp"
#include "image/image.hpp"

namespace lab09 {

irg::Image shadePerPixel(const Model& model, irg::Size picture);

/// The manual's light has no specular part. This gives it a white one, and makes the material a
/// glossy orange, on which white stands out.
void addHighlight(Model& model);

/// Between that and the manual's light and material.
void toggleHighlight(Model& model);

}  // namespace lab09
