// How a web page follows the program's window, and plays events in it.
#pragma once

#include <functional>
#include <optional>

#include "events/event.hpp"

namespace irg {

struct InputState {
    std::optional<Pixel> pointer;
    bool isTyping = false;      ///< a panel's text field has the keyboard
    bool showsAnswers = false;  ///< the F2 panel is open
};

struct Remote {
    /// Set by the page. It hears each event that --record would write.
    std::function<void(const Event&)> record;

    /// Set by the window. The events happen at once, and so do their waits.
    std::function<void(const Script&)> play;
    std::function<InputState()> inputState;
};

inline Remote remote;

}  // namespace irg
