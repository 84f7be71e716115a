#include "pace.hpp"

#include <algorithm>
#include <cmath>

namespace outpost {

float Pace::scaleFor(const irg::render::Camera& camera, double seconds) {
    constexpr double frameTime = 1.0 / 40;
    constexpr double rest = 0.2;  // a mouse does not report at every frame
    constexpr double step = 1.0 / 16;
    constexpr double smallest = 0.5;
    if (wasMoving_) {
        // The time goes by the square of the scale. One odd frame must not change much.
        const double ratio = std::clamp(frameTime / (seconds - lastFrame_), 0.5, 2.0);
        wanted_ = std::clamp(wanted_ * std::pow(ratio, 0.15), smallest, 1.0);
        if (std::abs(wanted_ - scale_) > 0.75 * step) {
            scale_ = static_cast<float>(std::round(wanted_ / step) * step);
        }
    }
    if (camera_ && (camera.position != camera_->position || camera.target != camera_->target)) {
        movesUntil_ = seconds + rest;
    }
    camera_ = camera;
    lastFrame_ = seconds;
    wasMoving_ = seconds < movesUntil_;
    return wasMoving_ ? scale_ : 1;
}

}  // namespace outpost
