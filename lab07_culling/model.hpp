// Lab 7's state (section 7.2 of the manual): a body whose faces know whether they are visible, the
// camera, and the way of culling.
#pragma once

#include <ostream>
#include <string_view>

#include "image/color.hpp"
#include "orbit/pipeline.hpp"

#include "culling.hpp"

namespace lab07 {

std::string_view nameOf(Culling culling);

struct Model {
    std::ostream& console;
    irg::ObjectModel body;
    irg::Camera camera;
    irg::Color background = irg::colors::green;
    irg::Pipeline pipeline = irg::Pipeline::Own;
    Culling culling = Culling::None;  ///< of our own pipeline; OpenGL's always culls

    void turn(irg::Turn turn);
    void choose(Culling chosen);
    void switchPipeline();
};

}  // namespace lab07
