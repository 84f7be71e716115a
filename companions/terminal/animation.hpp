// The two ways to run: live on a terminal, or as plain frames into a pipe.
#pragma once

#include <optional>
#include <span>

#include "events/binding.hpp"

#include "model.hpp"

namespace terminal {

struct Playback {
    std::optional<irg::Size> size;  ///< the terminal's if not given, or 80x24 in a pipe
    std::optional<int> frames;      ///< endless if not given, or one in a pipe
};

/// Until the last frame, Ctrl+C, or the model's wish to quit.
void animate(Model& model, std::span<const irg::Binding> bindings, const Playback& playback);

/// With no escape codes, no pauses and nothing between the frames.
void printFrames(Model& model, const Playback& playback);

}  // namespace terminal
