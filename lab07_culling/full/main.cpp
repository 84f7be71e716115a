// Lab 7: removing hidden polygons. Back faces are culled by OpenGL or by one of three algorithms.

#include <fmt/format.h>

#include <iostream>

#include "../demos/demos.hpp"
#include "../display.hpp"
#include "../model.hpp"
#include "app/program.hpp"
#include "orbit/body.hpp"
#include "orbit/controls.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    using lab07::Culling;
    lab07::Model model{.console = std::cout};
    std::filesystem::path file;

    const std::vector<Option> options{
        inputFileOption("an OBJ model", "models", "cube.obj", file),
        pipelineOption(model.pipeline),
        backgroundOption(model.background),
    };

    const std::vector<Binding> bindings = withOrbitKeys(
        [&](Turn turn) { model.turn(turn); },
        {
            onPress("1", "no culling", [&] { model.choose(Culling::None); }),
            onPress("2", "algorithm 1: is the eye above the plane?",
                    [&] { model.choose(Culling::ByPlane); }),
            onPress("3", "algorithm 2: does the normal point toward the eye?",
                    [&] { model.choose(Culling::ByAngle); }),
            onPress("4", "algorithm 3: is the projection anticlockwise?",
                    [&] { model.choose(Culling::ByWinding); }),
            onPress("v", "the other variant: own or gl", [&] { model.switchPipeline(); }),
        });

    const auto modes = [&] {
        return fmt::format("{}, {}, {}", nameOf(model.pipeline),
                           model.pipeline == Pipeline::Own ? nameOf(model.culling) : "GL_CULL_FACE",
                           model.camera.toString());
    };
    const Program program{
        .name = "lab07_culling",
        .summary = "Lab 7: a wireframe without its back faces.",
        .example = "teddy.obj --do 'key 2'",
        .options = options,
        .start = [&] { model.body = loadBody(file); },
        .bindings = bindings,
        .modes = modes,
        .display = [&] { lab07::display(model); },
    };
    return run(lab07::withDemos(program, model), argc, argv);
}
