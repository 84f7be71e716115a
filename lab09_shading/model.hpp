// Lab 9's state (section 9.2 of the manual): a body with normals, the camera, the light and the
// material, and the way of shading.
#pragma once

#include <ostream>

#include "image/color.hpp"
#include "mesh/object_model.hpp"
#include "orbit/camera.hpp"
#include "orbit/pipeline.hpp"

#include "lighting.hpp"

namespace lab09 {

enum class Shading { Flat, Gouraud };

struct Model {
    std::ostream& console;
    irg::ObjectModel body;
    irg::Camera camera;
    Light light;
    Material material;
    irg::Color background = irg::colors::green;
    irg::Pipeline pipeline = irg::Pipeline::Own;
    Shading shading = Shading::Flat;
    bool usesZBuffer = true;

    /// Takes a normalised body, and works out its vertex normals and its front faces.
    void setBody(irg::ObjectModel normalized);
    void turn(irg::Turn turn);
    void toggleZBuffer();
};

}  // namespace lab09
