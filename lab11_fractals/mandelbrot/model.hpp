// The Mandelbrot program's state (section 11.2.1): the scene, and the stack of earlier views.
#pragma once

#include <string>
#include <vector>

#include "scene.hpp"

namespace lab11::mandelbrot {

struct Model {
    Scene scene;
    std::vector<View> stack;

    /// Pushes the view, and shows 1/16 of its width and height around the pixel.
    void zoomIn(irg::Pixel pixel);
    /// Pops a view, if there is one.
    void goBack();
    /// Returns to the view at the bottom of the stack, and empties the stack.
    void reset();

    void doubleLimit();
    void halveLimit();

    /// Whether the view is too narrow to zoom any further.
    [[nodiscard]] bool isAtTheEnd() const;
    [[nodiscard]] std::string modes() const;
};

}  // namespace lab11::mandelbrot
