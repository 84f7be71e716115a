// Lab 10's state: a scene, the window's size, and which picture of figures 10.1 and 10.2 to draw.
#pragma once

#include "image/pixel.hpp"

#include "camera.hpp"
#include "scene.hpp"
#include "tracer.hpp"

namespace lab10 {

struct Model {
    const RTScene* scene = nullptr;
    Camera camera;  ///< at first the scene's own
    TraceSettings settings;
    irg::Size size;

    void showMask();
    void showDepth(int depth);
    void toggleOffset();
};

}  // namespace lab10
