#include "display.hpp"

#include "tracer.hpp"

namespace lab10 {

void display(const Model& model, irg::Pixel from, irg::Pixel to, const PutPixel& putPixel) {
    const Tracer tracer{*model.scene, model.settings};
    for (int x = from.x; x < to.x; ++x) {
        for (int y = from.y; y < to.y; ++y) {
            const Ray ray = model.camera.rayThrough({x, y}, model.size);
            const Rgb color = tracer.trace(ray);
            putPixel({x, y}, irg::fromIntensities(color.r, color.g, color.b));
        }
    }
}

}  // namespace lab10
