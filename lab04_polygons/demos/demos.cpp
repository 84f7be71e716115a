#include "demos.hpp"

#include <algorithm>
#include <memory>

#include "sketch/demo.hpp"

#include "comparison.hpp"
#include "edge_signs.hpp"
#include "examples.hpp"
#include "scan_steps.hpp"

namespace lab04 {
namespace {

struct Scan {
    int height = figureScanLine;
    int edge = -1;

    /// The line stays on the polygon.
    void move(int rows, const Model& model) {
        if (!model.polygon.empty()) {
            const Box box = boxAround(model.polygon);
            const int lowest = flipped(box.most.y, model.size);
            const int highest = flipped(box.least.y, model.size);
            height = std::clamp(std::clamp(height, lowest, highest) + rows, lowest, highest);
        }
    }
};

void loadNextExample(Model& model) {
    const Polygon figure = figurePolygon(model.size);
    model.polygon = model.polygon == figure ? concavePolygon(model.size) : figure;
    model.convexity = false;
    model.state = State::Defining;
    model.nextState();
}

}  // namespace

irg::Program withDemos(irg::Program program, Model& model) {
    using namespace irg;
    const auto scan = std::make_shared<Scan>();

    std::vector<Demo> demos{
        {.key = "e",
         .name = "edge signs",
         .help = "the sign of each edge at the pointer",
         .sketch = [&model](Size) { return sketchEdgeSigns(model); }},
        {.key = "t",
         .name = "ray test",
         .help = "the ray-crossing test beside the test by signs",
         .sketch = [&model](Size) { return sketchBothTests(model); }},
        {.key = "o",
         .name = "even-odd fill",
         .help = "the even-odd fill beside the convex fill",
         .sketch = [&model](Size) { return sketchBothFills(model); }},
        {.key = "s",
         .name = "scan line",
         .help = "one scan line with its crossings, L and D",
         .sketch = [scan,
                    &model](Size) { return sketchScanLine(model, scan->height, scan->edge); }},
    };
    const std::string moveHelp = "scan line: two rows up or down";
    std::vector<Binding> controls = withStepKeys(
        "scan line: an edge back or forward", [scan](int direction) { scan->edge += direction; },
        {
            onKey("up", moveHelp, [scan, &model] { scan->move(2, model); }),
            onKey("down", moveHelp, [scan, &model] { scan->move(-2, model); }),
            onKey("f", "replace the polygon: figure 4.1, then a concave one",
                  [scan, &model] {
                      loadNextExample(model);
                      *scan = {};
                  }),
            onKey("r", "reverse the order of the vertices",
                  [&model] { std::ranges::reverse(model.polygon); }),
        });
    return irg::withDemos(std::move(program), std::move(demos), std::move(controls));
}

}  // namespace lab04
