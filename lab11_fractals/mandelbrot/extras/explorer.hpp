// Moving about the plane, with the digits that a deep zoom needs. The manual does not ask for the
// wheel, dragging or Julia sets. A drag or a run of wheel notches pushes one view, so x and ESC
// undo them too.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "scene.hpp"

namespace lab11::mandelbrot {

class Explorer {
public:
    /// The scene must outlive the explorer.
    explicit Explorer(Scene& scene) : scene_(scene) {}

    /// As the model's, except that the zoom has an end.
    void zoomIn(irg::Pixel pixel);
    void goBack();
    void reset();

    void doubleLimit();
    void halveLimit();

    void movePointer(irg::Pixel pixel) { pointer_ = pixel; }
    /// The middle of the window, until the pointer has been seen.
    [[nodiscard]] irg::Pixel pointer() const;

    /// A notch up halves the view and a notch down doubles it. The point at `pixel` stays there.
    void turnWheel(irg::Pixel pixel, int direction);

    void grab(irg::Pixel pixel);
    void drag(irg::Pixel pixel);

    /// To the Julia set of the point under the pointer, or back to where the user left off.
    void toggleJulia();

    /// Whether the view is too narrow to zoom any further.
    [[nodiscard]] bool isAtTheEnd() const;
    [[nodiscard]] std::string modes() const;

private:
    Scene& scene_;
    std::vector<PreciseView> stack_;
    std::optional<irg::Pixel> pointer_;
    std::optional<PreciseView> afterLastNotch_;
    irg::Pixel held_;
    PreciseView viewBeforeJulia_;
    std::vector<PreciseView> stackBeforeJulia_;
};

}  // namespace lab11::mandelbrot
