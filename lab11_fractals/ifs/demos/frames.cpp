#include "frames.hpp"

#include "../survey.hpp"

#include "function_colors.hpp"

namespace lab11::ifs {

void addFrames(Overlay& overlay, const Scene& scene) {
    const Bounds bounds = boundsOf(scene.system);
    const Point topLeft{bounds.least.x, bounds.most.y};
    const Placement placement = scene.placement();
    const auto addImage = [&](const Function& function, irg::Color color) {
        Stroke frame{.color = color};
        for (const Point corner :
             {topLeft, bounds.most, Point{bounds.most.x, bounds.least.y}, bounds.least, topLeft}) {
            frame.points.push_back(centerOf(placement.pixelOf(function(corner), scene.size)));
        }
        overlay.dots.push_back({frame.points.front(), color, 9});
        overlay.strokes.push_back(frame);
    };
    addImage({}, {150, 150, 150});
    for (std::size_t row = 0; row < scene.system.functions.size(); ++row) {
        addImage(scene.system.functions[row], inks[row % inks.size()].color);
    }
}

}  // namespace lab11::ifs
