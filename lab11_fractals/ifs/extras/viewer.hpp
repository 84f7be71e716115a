// The full IFS program's state: the systems to choose from, and how the chosen one is shown.
#pragma once

#include <atomic>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "../../extras/gallery.hpp"
#include "../model.hpp"
#include "painter/engine.hpp"

namespace lab11::ifs {

/// All that decides the picture.
struct Scene : Model {
    bool isFitted = false;  ///< to the window, instead of placed by the file's η
    bool colorsByFunction = false;
    irg::Engine engine = irg::Engine::Fast;

    /// Whether a window shows the picture while it is painted. Copies share it, since the first
    /// picture is requested before the window opens.
    std::shared_ptr<std::atomic<bool>> isWatched = std::make_shared<std::atomic<bool>>(false);

    /// If so chosen, or if the file gives no η.
    [[nodiscard]] bool fitsWindow() const { return isFitted || system.placementLine == 0; }
    [[nodiscard]] Placement placement() const;

    bool operator==(const Scene&) const = default;
};

struct Viewer {
    Gallery<System> gallery;
    Scene scene;
    std::optional<int> pointsNumber;  ///< instead of each file's own
    std::optional<int> limit;         ///< likewise

    /// With no file, it starts on the fern. Throws InputError.
    void open(const std::filesystem::path& file, const std::string& entry = {});
    void browse(int step);
    void changeLimit(int step);

    [[nodiscard]] std::string modes() const;
};

}  // namespace lab11::ifs
