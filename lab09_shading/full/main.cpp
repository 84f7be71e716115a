// Lab 9: shading. Flat and Gouraud, lit by OpenGL or by our own code, with or without a z-buffer.

#include <fmt/format.h>

#include <iostream>

#include "../demos/demos.hpp"
#include "../model.hpp"
#include "app/program.hpp"
#include "mesh/two_sided.hpp"
#include "orbit/body.hpp"
#include "orbit/controls.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    lab09::Model model{.console = std::cout};
    std::filesystem::path file;

    const std::vector<Option> options{
        inputFileOption("an OBJ model", "models", "cube.obj", file),
        pipelineOption(model.pipeline),
        backgroundOption(model.background),
    };

    const std::vector<Binding> bindings = withOrbitKeys(
        [&](Turn turn) { model.turn(turn); },
        {
            onPress("k", "flat (constant) shading", [&] { model.shading = lab09::Shading::Flat; }),
            onPress("g", "Gouraud shading", [&] { model.shading = lab09::Shading::Gouraud; }),
            onPress("z", "the z-buffer, on or off", [&] { model.toggleZBuffer(); }),
            onPress("v", "the other variant: own or gl",
                    [&] { model.pipeline = theOther(model.pipeline); }),
        });

    const auto modes = [&] {
        return fmt::format("{}, {}, z-buffer {}, {}", nameOf(model.pipeline),
                           model.shading == lab09::Shading::Flat ? "flat" : "Gouraud",
                           model.usesZBuffer ? "on" : "off", model.camera.toString());
    };
    const auto start = [&] {
        ObjectModel body = loadBody(file);
        separateSides(body);
        model.setBody(std::move(body));
    };
    const Program program{
        .name = "lab09_shading",
        .summary = "Lab 9: a lit body, with flat or Gouraud shading.",
        .example = "teddy.obj --do 'key g'",
        .options = options,
        .start = start,
        .bindings = bindings,
        .modes = modes,
    };
    return run(lab09::withDemos(program, model), argc, argv);
}
