// Lab 10's state: the scene, how it is looked at, and the picture that is being traced.
#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "render.hpp"

namespace lab10 {

struct Model {
    std::filesystem::path file = "manual.txt";
    std::shared_ptr<const RTScene> scene;  ///< shared with the painter's job
    View view;
    irg::Size size;
    irg::Painter painter;

    /// Throws irg::InputError.
    void load();

    void resize(irg::Size picture);
    void showMask();
    void showDepth(int depth);

    /// Starts the picture anew.
    void repaint();

    [[nodiscard]] std::string modes() const;
};

}  // namespace lab10
