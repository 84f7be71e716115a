// Lab 10's state: the scene, how it is looked at, and the picture that is being traced.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "demos/inspector.hpp"
#include "extras/file_watch.hpp"

#include "loaded_scene.hpp"

namespace lab10 {

struct Model {
    std::filesystem::path file = "manual.txt";
    std::shared_ptr<LoadedScene> loaded;
    View view;
    irg::Engine engine = irg::Engine::Fast;
    irg::Size size;
    irg::Painter painter;

    FileWatch watch;
    std::string error;            ///< why the file, as last saved, is not the one on the screen
    std::optional<double> focus;  ///< how far ahead the point is that the camera circles
    Inspector inspector;

    /// Throws irg::InputError.
    void load();

    /// Whether the file was saved anew. If it is broken, the picture stays and `error` says why.
    bool reloadIfSaved();

    void resize(irg::Size picture);
    void showMask();
    void showDepth(int depth);
    void toggleEngine();
    void toggleSamples();
    void toggleOffset();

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
    void repaint();
    void reinspect();
    double focusDistance();
    [[nodiscard]] irg::Engine engineInUse() const;
};

}  // namespace lab10
