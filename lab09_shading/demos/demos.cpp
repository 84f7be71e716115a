#include "demos.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "app/drawing.hpp"
#include "sketch/demo.hpp"

#include "depth_picture.hpp"
#include "hidden_lines.hpp"
#include "panels.hpp"
#include "phong_shading.hpp"
#include "random_colors.hpp"
#include "vectors.hpp"

namespace lab09 {
namespace {

using namespace irg;

Demo withPanels(Demo demo, const Panels& panels, const Model& model) {
    demo.display = [&panels, &model](Size size) { drawPanels(panels, model, size); };
    demo.sketch = [&panels](Size) { return captionsOf(panels); };
    return demo;
}

Demo withDepthPicture(Demo demo, const Model& model) {
    const auto depths = std::make_shared<DepthPicture>();
    demo.display = [depths, &model](Size size) {
        *depths = depthPicture(model, size);
        drawImage(depths->image, size);
    };
    demo.sketch = [depths](Size) {
        Sketch sketch;
        sketch.note(fmt::format("white: depth {:.2f}   dark grey: depth {:.2f}   black: empty",
                                depths->nearest, depths->farthest),
                    Corner::BottomLeft);
        return sketch;
    };
    return demo;
}

}  // namespace

Program withDemos(Program program, Model& model) {
    program.display = [&model] { displayWithSameHighlight(model); };
    const auto lightAngle = std::make_shared<int>(40);

    std::vector<Demo> demos{
        {.key = "c",
         .name = "random colours",
         .help = "each face in a random colour",
         .display = [&model](Size) { drawRandomColors(model); },
         .follows = "r l z"},
        {.key = "p",
         .name = "Phong shading",
         .help = "Phong shading, lit at every pixel",
         .display = [&model](Size size) { drawImage(shadePerPixel(model, size), size); },
         .follows = "r l z"},
        withDepthPicture(
            {.key = "d", .name = "depths", .help = "the z-buffer as a picture", .follows = "r l z"},
            model),
        {.key = "h",
         .name = "hidden lines",
         .help = "a wireframe without its hidden lines",
         .display = [&model](Size size) { drawHiddenLines(model, size); },
         .follows = "r l z"},
        withPanels({.key = "t",
                    .name = "lighting terms",
                    .help = "each lighting term alone",
                    .follows = "r l z v"},
                   lightingTerms(), model),
        withPanels({.key = "n",
                    .name = "faulty normals",
                    .help = "OpenGL's lighting with missing or long normals",
                    .follows = "r l z"},
                   faultyNormals(), model),
        {.key = "w",
         .name = "vectors",
         .help = "the vectors n, l, r and v",
         .sketch = [lightAngle](Size size) { return sketchVectors(*lightAngle, size); },
         .follows = ""},
    };
    const auto moveLight = [lightAngle](int direction) {
        *lightAngle = std::clamp(*lightAngle - 5 * direction, -90, 90);
    };
    return irg::withDemos(
        std::move(program), std::move(demos),
        withStepKeys("vectors: move the light", moveLight,
                     {onPress("s", "a glossy material with a white highlight, on or off",
                              [&model] { toggleHighlight(model); })}));
}

}  // namespace lab09
