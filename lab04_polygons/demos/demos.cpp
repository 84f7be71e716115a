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

/// What the diagrams show besides the polygon.
struct View {
    /// The picture's size when the polygon was begun. y counts upward from its bottom row, so the
    /// numbers and the scan line stay with the polygon when the window is resized.
    irg::Size frame;
    irg::Pixel point;  ///< T: where the pointer last was in the picture
    int height = figureScanLine;
    int edge = -1;

    void follow(const Model& model) {
        frame = model.polygon.empty() ? model.size : frame;
        point = model.size.contains(model.pointer) ? model.pointer : point;
    }

    /// The line stays on the polygon.
    void move(int rows, const Model& model) {
        if (!model.polygon.empty()) {
            const Box box = boxAround(model.polygon);
            const int lowest = flipped(box.most.y, frame);
            const int highest = flipped(box.least.y, frame);
            height = std::clamp(std::clamp(height, lowest, highest) + rows, lowest, highest);
        }
    }
};

void loadNextExample(Model& model, View& view) {
    const bool wasFigure = model.polygon == figurePolygon(view.frame);
    view = {.frame = model.size, .point = view.point};
    model.polygon = wasFigure ? concavePolygon(view.frame) : figurePolygon(view.frame);
    model.convexity = false;
    model.state = State::Defining;
    model.nextState();
}

}  // namespace

irg::Program withDemos(irg::Program program, Model& model) {
    using namespace irg;
    const auto view = std::make_shared<View>();
    program.bindings.push_back({.handle = [view, &model](const Event&) {
        view->follow(model);
        return false;
    }});

    std::vector<Demo> demos{
        {.key = "e",
         .name = "edge signs",
         .help = "the sign of each edge at the pointer",
         .sketch = [view,
                    &model](Size) { return sketchEdgeSigns(model, view->frame, view->point); },
         .follows = ""},
        {.key = "t",
         .name = "ray test",
         .help = "the ray-crossing test beside the test by signs",
         .sketch = [view, &model](Size) { return sketchBothTests(model, view->point); },
         .follows = ""},
        {.key = "o",
         .name = "even-odd fill",
         .help = "the even-odd fill beside the convex fill",
         .sketch = [&model](Size) { return sketchBothFills(model); },
         .follows = ""},
        {.key = "s",
         .name = "scan line",
         .help = "one scan line with its crossings, L and D",
         .sketch =
             [view, &model](Size) {
                 return sketchScanLine(model, view->frame, view->height, view->edge);
             },
         .follows = ""},
    };
    const std::string moveHelp = "scan line: two rows up or down";
    std::vector<Binding> controls = withStepKeys(
        "scan line: an edge back or forward", [view](int direction) { view->edge += direction; },
        {
            onKey("up", moveHelp, [view, &model] { view->move(2, model); }),
            onKey("down", moveHelp, [view, &model] { view->move(-2, model); }),
            onPress("f", "replace the polygon: figure 4.1, then a concave one",
                    [view, &model] { loadNextExample(model, *view); }),
            onPress("r", "reverse the order of the vertices",
                    [&model] { std::ranges::reverse(model.polygon); }),
        });
    return irg::withDemos(std::move(program), std::move(demos), std::move(controls));
}

}  // namespace lab04
