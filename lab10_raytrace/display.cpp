#include "display.hpp"

#include <glm/common.hpp>

#include "extras/sampling.hpp"

namespace lab10 {

void renderReference(const RTScene& scene, const View& view, irg::Canvas& canvas) {
    const Tracer tracer{scene, view.settings};
    const std::vector<glm::dvec2> offsets = sampleOffsets(view.samples);
    canvas.paintBands(1, [&](int y, irg::Image& row) {
        for (int x = 0; x < row.size().width && !canvas.isCancelled(); ++x) {
            Rgb color(0);
            for (const glm::dvec2 offset : offsets) {
                const Ray ray = view.camera.rayThrough(glm::dvec2(x, y) + offset, canvas.size());
                color +=
                    glm::clamp(tracer.trace(ray), 0.0, 1.0) / static_cast<double>(view.samples);
            }
            row[{x, 0}] = irg::fromIntensities(color.r, color.g, color.b);
        }
    });
}

}  // namespace lab10
