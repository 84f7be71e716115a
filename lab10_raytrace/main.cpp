// Lab 10: ray tracing. Spheres and patches with Phong's lighting, shadows and reflections.

#include "app/program.hpp"
#include "extras/sampling.hpp"

#include "model.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    using lab10::mostBounces;
    lab10::Model model;

    const std::vector<Option> options{
        fileOption("SCENE", "a scene file, yours or a shipped one (default manual.txt)",
                   model.file),
        integerOption("--depth", "follow at most N bounces (default: all that can show)",
                      {0, mostBounces}, [&](int depth) { model.view.settings.depth = depth; }),
        flagOption("--mask", "white wherever a ray meets an object", model.view.settings.mask),
        integerOption("--samples", "rays for each pixel, to smooth the edges (default 1)",
                      {1, lab10::mostSamples}, [&](int count) { model.view.samples = count; }),
    };

    const std::vector<Binding> bindings{
        onKey("1", "figure 10.1a: white where a ray meets an object", [&] { model.showMask(); }),
        onKey("2", "figure 10.1b: depth 0, no reflections", [&] { model.showDepth(0); }),
        onKey("3", "figure 10.1c: depth 1", [&] { model.showDepth(1); }),
        onKey("4", "figure 10.1d: unlimited depth", [&] { model.showDepth(mostBounces); }),
    };

    const Program program{
        .name = "lab10_raytrace",
        .summary = "Lab 10: trace rays through a scene, with shadows and reflections.",
        .example = "figure-10-1.txt --depth 1",
        .options = options,
        .start = [&] { model.load(); },
        .bindings = bindings,
        .resize = [&](Size size) { model.resize(size); },
        .modes = [&] { return model.modes(); },
        .painter = &model.painter,
    };
    return run(program, argc, argv);
}
