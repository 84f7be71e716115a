// Lab 10: ray tracing. Spheres and patches with Phong's lighting, shadows and reflections.

#include <vector>

#include "../extras/controls.hpp"
#include "../extras/viewer.hpp"
#include "../model.hpp"
#include "app/program.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    using lab10::mostBounces;
    lab10::Model model;
    lab10::Viewer viewer(model);  // reads the scene, and paints the model with either engine

    const std::vector<Option> options{
        fileOption("SCENE", "a scene file, yours or a shipped one (default manual.txt)",
                   viewer.file),
        integerOption("--depth", "follow at most N bounces (default: all that can show)",
                      {0, mostBounces}, [&](int depth) { model.settings.depth = depth; }),
        flagOption("--mask", "white wherever a ray meets an object", model.settings.mask),
    };

    const std::vector<Binding> bindings{
        onKey("1", "figure 10.1a: white where a ray meets an object", [&] { model.showMask(); }),
        onKey("2", "figure 10.1b: depth 0, no reflections", [&] { model.showDepth(0); }),
        onKey("3", "figure 10.1c: depth 1", [&] { model.showDepth(1); }),
        onKey("4", "figure 10.1d: unlimited depth", [&] { model.showDepth(mostBounces); }),
        onKey("o", "offset 0, for the speckles of figure 10.2b, or 0.0001",
              [&] { model.toggleOffset(); }),
    };

    const Program program{
        .name = "lab10_raytrace",
        .summary = "Lab 10: trace rays through a scene, with shadows and reflections.",
        .example = "figure-10-1.txt --depth 1",
        .options = options,
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
    };
    return run(lab10::withExtras(program, viewer), argc, argv);
}
