#include "demos.hpp"

#include <memory>

#include "sketch/demo.hpp"

#include "clipping_steps.hpp"
#include "pixel_grid.hpp"

namespace lab03 {

irg::Program withDemos(irg::Program program, Model& model) {
    using namespace irg;
    const auto grid = std::make_shared<PixelGrid>();
    const auto cut = std::make_shared<int>(-1);

    std::vector<Demo> demos{
        {.key = "g",
         .name = "pixel grid",
         .help = "Bresenham's steps on a magnified grid",
         .sketch = [grid](Size size) { return grid->sketch(size); },
         .click = [grid](Pixel at, Size size) { grid->click(at, size); },
         .follows = ""},
        {.key = "c",
         .name = "clipping steps",
         .help = "the outcodes and cuts of the newest segment",
         .sketch = [cut, &model](Size) { return sketchClipping(model, *cut); },
         .follows = ""},
    };
    const auto step = [grid, cut](int direction) {
        grid->step(direction);
        *cut += direction;
    };
    return irg::withDemos(
        std::move(program), std::move(demos),
        withStepKeys("a step back or forward, in either of the two", step,
                     {
                         onPress("b", "grid: basic, add the tangent, decimal, integer, all octants",
                                 [grid] { grid->nextVersion(); }),
                         onPress("e", "grid: next example", [grid] { grid->nextExample(); }),
                     }));
}

}  // namespace lab03
