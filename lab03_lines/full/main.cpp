// Lab 3: lines on a raster. Bresenham's algorithm draws them, and Cohen-Sutherland's clips them.

#include <fmt/format.h>

#include "../demos/demos.hpp"
#include "../display.hpp"
#include "../model.hpp"
#include "app/program.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    lab03::Model model;

    const std::vector<Binding> bindings{
        onClick("start a segment, or end it", [&](Pixel at) { model.addEnd(at); }),
        onMove("preview the segment", [&](Pixel at) { model.pointer = at; }),
        onPress("k", "control: OpenGL's line in red, 4 pixels to the right",
                [&] { model.control = !model.control; }),
        onPress("o", "clipping to the middle of the window",
                [&] { model.clipping = !model.clipping; }),
    };

    const auto modes = [&] {
        return fmt::format("control {}, clipping {}", model.control ? "on" : "off",
                           model.clipping ? "on" : "off");
    };
    const Program program{
        .name = "lab03_lines",
        .summary = "Lab 3: draw segments with Bresenham's algorithm, and clip them.",
        .example = "--do 'click 40 60; click 600 400; key k; key o'",
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
        .modes = modes,
        .display = [&] { lab03::display(model); },
    };
    return run(lab03::withDemos(program, model), argc, argv);
}
