#include "demos.hpp"

#include <memory>

#include "app/drawing.hpp"
#include "sketch/demo.hpp"

#include "matrices.hpp"
#include "outside_view.hpp"

namespace lab06 {

irg::Program withDemos(irg::Program program, Model& model) {
    using namespace irg;
    const auto tilt = std::make_shared<int>(0);
    const auto underTheMatrices = [own = program.display](Size size) {
        glViewport(size.width / 4, 0, size.width / 2, size.height / 2);
        own();
    };

    std::vector<Demo> demos{
        {.key = "m",
         .name = "matrices",
         .help = "the current matrices in both conventions",
         .display = underTheMatrices,
         .sketch = [&model](Size) { return sketchMatrices(model); }},
        {.key = "t",
         .name = "translation",
         .help = "a translation and its inverse",
         .sketch = [&model](Size) { return sketchTranslation(model); }},
        {.key = "s",
         .name = "scaling",
         .help = "a scaling and its inverse",
         .sketch = [&model](Size) { return sketchScaling(model); }},
        {.key = "o",
         .name = "from outside",
         .help = "the eye, view-up and the volume from outside",
         .sketch = [tilt, &model](Size) { return sketchFromOutside(model, *tilt); }},
    };
    return irg::withDemos(std::move(program), std::move(demos),
                          withStepKeys("from outside: tilt view-up by 5 degrees",
                                       [tilt](int direction) { *tilt += 5 * direction; }));
}

}  // namespace lab06
