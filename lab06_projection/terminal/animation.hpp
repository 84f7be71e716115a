// The two ways to run: live on a terminal, or as plain frames into a pipe.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "model.hpp"

namespace terminal {

struct KeyBinding {
    char key;
    std::string label;  ///< for the line under the picture
    std::string help;
    std::function<void()> action;
};

struct Playback {
    std::optional<irg::Size> size;  ///< the terminal's if not given, or 80x24 in a pipe
    std::optional<int> frames;      ///< endless if not given, or one in a pipe
};

/// Until the last frame, q, ESC or Ctrl+C.
void animate(Model& model, const std::vector<KeyBinding>& bindings, const Playback& playback);

/// With no escape codes, no pauses and nothing between the frames.
void printFrames(Model& model, const Playback& playback);

}  // namespace terminal
