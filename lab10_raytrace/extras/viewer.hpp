// Shows the assignment's model: follows its scene file, moves its camera, explains its pixels, and
// has it painted off the event thread.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "../demos/inspector.hpp"
#include "../model.hpp"

#include "file_watch.hpp"
#include "loaded_scene.hpp"

namespace lab10 {

struct Viewer {
    explicit Viewer(Model& shown);

    Model& model;
    std::filesystem::path file = "manual.txt";
    std::shared_ptr<LoadedScene> loaded;
    int samples = 1;
    irg::Engine engine = irg::Engine::Fast;
    irg::Painter painter;

    FileWatch watch;
    std::string error;            ///< why the file, as last saved, is not the one on the screen
    std::optional<double> focus;  ///< how far ahead the point is that the camera circles
    Inspector inspector;

    /// Throws irg::InputError.
    void load();

    /// Whether the file was saved anew. If it is broken, the picture stays and `error` says why.
    bool reloadIfSaved();

    /// Has the picture painted anew if anything has changed it, and returns whether so.
    bool repaint();

    /// As if the scene were dragged by so many pixels.
    void orbitBy(irg::Pixel movement);
    void zoom(int direction);
    void flyFor(double seconds, Vec3 direction);
    void resetCamera();

    void inspect(irg::Pixel pixel);
    void togglePage(Page page);

    [[nodiscard]] std::string modes() const;
    [[nodiscard]] irg::Sketch sketch() const;

private:
    void reinspect();
    double focusDistance();
    [[nodiscard]] View view() const { return {model.camera, model.settings, samples}; }

    std::function<bool()> requestIfChanged_;
};

}  // namespace lab10
