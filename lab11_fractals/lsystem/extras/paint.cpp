#include "paint.hpp"

#include <algorithm>

#include "../demos/generations.hpp"
#include "../demos/turtle_walk.hpp"
#include "../display.hpp"
#include "../fast/fast_trail.hpp"

namespace lab11::lsystem {

void paint(const Scene& scene, irg::Canvas& canvas) {
    const auto isCancelled = [&] { return canvas.isCancelled(); };
    const auto draw = [&](const Figure& system, irg::Size size) {
        const System& plain = system;
        return scene.isDrawnByLesson() ? display({size, plain})
                                       : displayFast(system, size, isCancelled);
    };
    irg::Image picture = scene.demo == Demo::Generations ? pictureOfGenerations(scene, draw)
                                                         : draw(scene.system, scene.size);
    if (scene.demo == Demo::Turtle) {
        std::ranges::replace(picture.pixels(), irg::colors::black, faintInk);
    }
    canvas.show(0, picture);
}

}  // namespace lab11::lsystem
