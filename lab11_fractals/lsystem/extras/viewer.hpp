// The full L-system program's state: the systems to choose from, and the chosen one.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

#include "../../extras/gallery.hpp"
#include "image/pixel.hpp"
#include "painter/engine.hpp"

#include "figure.hpp"

namespace lab11::lsystem {

enum class Demo { None, Generations, Turtle };

/// All that decides the picture.
struct Scene {
    irg::Size size;
    Figure system;
    Demo demo = Demo::None;
    irg::Engine engine = irg::Engine::Fast;

    /// Whether the lesson is chosen, knows all that the system asks, and has room for the word.
    [[nodiscard]] bool isDrawnByLesson() const;

    bool operator==(const Scene&) const = default;
};

struct Viewer {
    Gallery<Figure> gallery;  ///< the four plants come first
    Scene scene;
    int seed = 1;

    /// With no file, it starts on the first plant. `depth` is instead of the file's own. Throws
    /// InputError, also for a system that is too large or draws nothing.
    void open(const std::filesystem::path& file, std::optional<int> depth,
              const std::string& entry = {});
    void choose(std::size_t position);
    void browse(int step);

    /// Goes one generation on or back. If that one is too large it stays, and returns why.
    std::optional<std::string> changeDepth(int step);

    void toggle(Demo demo) { scene.demo = scene.demo == demo ? Demo::None : demo; }

    [[nodiscard]] std::string modes() const;
};

}  // namespace lab11::lsystem
