// The terminal, taken over for an animation and given back as it was. It speaks in ANSI codes.
#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "events/key.hpp"
#include "files/interruption.hpp"

#include "model.hpp"

namespace terminal {

class Screen {
public:
    Screen();
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;
    ~Screen();

    /// As it is now, so a resized window is followed at the next frame.
    [[nodiscard]] static Grid grid();

    /// In one write, so that no half-drawn frame is seen. Throws irg::FileError.
    static void show(const std::vector<std::string>& rows);

    /// Returns at a key, at a signal, or when the time is up. Ctrl+Z suspends the program here.
    std::vector<irg::Key> readKeys(std::chrono::milliseconds patience);

    /// After Ctrl+C, or when the terminal has gone.
    [[nodiscard]] bool mustClose() const {
        return isHungUp_ || irg::DeferredInterruption::isPending();
    }

private:
    irg::DeferredInterruption interruption_;  ///< takes effect once the terminal is restored
    bool isHungUp_ = false;
};

}  // namespace terminal
