#include "demos.hpp"

#include <memory>

#include "sketch/demo.hpp"

#include "face_tests.hpp"
#include "faces.hpp"
#include "hidden_fronts.hpp"

namespace lab07 {

irg::Program withDemos(irg::Program program, Model& model) {
    using namespace irg;
    const auto face = std::make_shared<int>(0);

    std::vector<Demo> demos{
        {.key = "d",
         .name = "culled faces",
         .help = "the culled faces, dashed",
         .sketch = [&model](Size size) { return sketchFaces(model, size, false); },
         .follows = "r l v"},
        {.key = "n",
         .name = "normals",
         .help = "the normals",
         .sketch = [&model](Size size) { return sketchFaces(model, size, true); },
         .follows = "r l v"},
        {.key = "h",
         .name = "hidden front faces",
         .help = "the front faces that are hidden, in red",
         .display = [&model](Size size) { drawHiddenFronts(model, size); },
         .follows = "r l"},
        {.key = "t",
         .name = "test values",
         .help = "the value of each test, face by face",
         .sketch = [face, &model](Size size) { return sketchFaceTests(model, size, *face); },
         .follows = "r l v"},
    };
    return irg::withDemos(
        std::move(program), std::move(demos),
        withStepKeys(
            "test values: another face", [face](int direction) { *face += direction; },
            {onPress("i", "turn the normals inward, or back", [&model] { reverseFaces(model); })}));
}

}  // namespace lab07
