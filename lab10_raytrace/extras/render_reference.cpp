#include "render_reference.hpp"

#include <glm/common.hpp>

#include <vector>

#include "../display.hpp"

#include "extended_tracer.hpp"
#include "sampling.hpp"

namespace lab10 {
namespace {

/// A pixel at a time, since the scene's eyeOffset and leastWeight give each an eye and a depth of
/// its own.
void paintLesson(const ExtendedScene& scene, const View& view, irg::Canvas& canvas) {
    const ExtendedTracer tracer{scene, view.settings};
    canvas.paintBands(1, [&](int y, irg::Image& row) {
        const PutPixel putPixel = [&](irg::Pixel at, irg::Color color) { row[{at.x, 0}] = color; };
        Model model{&scene, view.camera, view.settings, canvas.size()};
        for (int x = 0; x < model.size.width && !canvas.isCancelled(); ++x) {
            const Ray ray = view.camera.rayThrough({x, y}, model.size).advanced(scene.eyeOffset);
            model.camera.eye = ray.start;
            model.settings = tracer.lessonFor(ray).settings;
            display(model, {x, y}, {x + 1, y + 1}, putPixel);
        }
    });
}

void paintExtended(const ExtendedScene& scene, const View& view, irg::Canvas& canvas) {
    const ExtendedTracer tracer{scene, view.settings};
    const std::vector<glm::dvec2> offsets = sampleOffsets(view.samples);
    canvas.paintBands(1, [&](int y, irg::Image& row) {
        for (int x = 0; x < row.size().width && !canvas.isCancelled(); ++x) {
            Rgb color(0);
            for (const glm::dvec2 offset : offsets) {
                const Ray ray = view.camera.rayThrough(glm::dvec2(x, y) + offset, canvas.size())
                                    .advanced(scene.eyeOffset);
                color +=
                    glm::clamp(tracer.trace(ray), 0.0, 1.0) / static_cast<double>(view.samples);
            }
            row[{x, 0}] = irg::fromIntensities(color.r, color.g, color.b);
        }
    });
}

}  // namespace

void renderReference(const ExtendedScene& scene, const View& view, irg::Canvas& canvas) {
    if (scene.isPlain() && view.samples == 1) {
        paintLesson(scene, view, canvas);
    } else {
        paintExtended(scene, view, canvas);
    }
}

}  // namespace lab10
