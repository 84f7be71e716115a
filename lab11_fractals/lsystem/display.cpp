#include "display.hpp"

#include "trail.hpp"

namespace lab11::lsystem {

void display(const Scene& scene, irg::Canvas& canvas) {
    const auto isCancelled = [&] { return canvas.isCancelled(); };
    canvas.show(0, pictureOf(scene.system, scene.size, irg::colors::black, isCancelled));
}

}  // namespace lab11::lsystem
