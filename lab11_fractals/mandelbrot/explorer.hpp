// Ways of moving about that the manual does not ask for: the wheel, dragging, and Julia sets. A
// drag or a run of wheel notches pushes one view, so the manual's x and ESC undo them too.
#pragma once

#include <optional>

#include "model.hpp"

namespace lab11::mandelbrot {

class Explorer {
public:
    explicit Explorer(Model& model) : model_(model) {}

    void movePointer(irg::Pixel pixel) { pointer_ = pixel; }
    /// The middle of the window, until the pointer has been seen.
    [[nodiscard]] irg::Pixel pointer() const;

    /// A notch up halves the view and a notch down doubles it. The point at `pixel` stays there.
    void turnWheel(irg::Pixel pixel, int direction);

    void grab(irg::Pixel pixel);
    void drag(irg::Pixel pixel);

    /// To the Julia set of the point under the pointer, or back to where the user left off.
    void toggleJulia();

private:
    Model& model_;
    std::optional<irg::Pixel> pointer_;
    std::optional<View> afterLastNotch_;
    irg::Pixel held_;
    Model beforeJulia_;
};

}  // namespace lab11::mandelbrot
