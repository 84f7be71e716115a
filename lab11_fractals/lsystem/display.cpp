#include "display.hpp"

#include "demos/generations.hpp"
#include "demos/turtle_walk.hpp"

#include "trail.hpp"

namespace lab11::lsystem {

void display(const Scene& scene, irg::Canvas& canvas) {
    const auto isCancelled = [&] { return canvas.isCancelled(); };
    const irg::Color ink = scene.demo == Demo::Turtle ? faintInk : irg::colors::black;
    canvas.show(0, scene.demo == Demo::Generations
                       ? pictureOfGenerations(scene, isCancelled)
                       : pictureOf(scene.system, scene.size, ink, isCancelled));
}

}  // namespace lab11::lsystem
