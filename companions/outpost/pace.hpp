// Keeps a window's frame rate up on a slow renderer, by drawing fewer pixels while the view moves.
#pragma once

#include <optional>

#include "render/scene/camera.hpp"

namespace outpost {

class Pace {
public:
    /// For the frame that starts now, `seconds` after some fixed moment: the share of the window's
    /// width and height to draw. It is 1 if frames are quick enough, and once the view rests.
    float scaleFor(const irg::render::Camera& camera, double seconds);

private:
    std::optional<irg::render::Camera> camera_;
    double lastFrame_ = 0;
    double movesUntil_ = 0;
    bool wasMoving_ = false;
    double wanted_ = 1;  ///< follows the frame times smoothly
    float scale_ = 1;    ///< follows that in steps, since each change costs a new frame buffer
};

}  // namespace outpost
