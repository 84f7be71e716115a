// Lab 2: a first OpenGL program. Coloured triangles, entered with the mouse.

#include "../demos/demos.hpp"
#include "../display.hpp"
#include "../model.hpp"
#include "app/program.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    lab02::Model model;

    const std::vector<Binding> bindings{
        onClick("add a vertex; the third finishes a triangle",
                [&](Pixel at) { model.addVertex(at); }),
        onMove("preview the next vertex", [&](Pixel at) { model.pointer = at; }),
        onPress("n", "next colour", [&] { model.nextColor(); }),
        onPress("p", "previous colour", [&] { model.previousColor(); }),
    };

    constexpr std::array colorNames{"red", "green", "blue", "cyan", "yellow", "magenta"};
    const Program program{
        .name = "lab02_triangles",
        .summary = "Lab 2: draw filled triangles with the mouse, in six colours.",
        .example = "--do 'key n; click 100 400; click 320 80; click 540 400'",
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
        .modes = [&] { return colorNames.at(model.colorIndex); },
        .display = [&] { lab02::display(model); },
    };
    return run(lab02::withDemos(program, model), argc, argv);
}
