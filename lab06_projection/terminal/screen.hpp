// The terminal, taken over for an animation and given back as it was. POSIX and ANSI codes.
#pragma once

#include <termios.h>

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "files/interruption.hpp"

#include "model.hpp"

namespace terminal {

bool hasKeyboard();
bool hasScreen();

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
    std::string readKeys(std::chrono::milliseconds patience);

    /// After Ctrl+C, or when the terminal has gone.
    [[nodiscard]] bool mustClose() const {
        return isHungUp_ || irg::DeferredInterruption::isPending();
    }

private:
    void take();
    void giveBack();

    irg::DeferredInterruption interruption_;  ///< takes effect once the terminal is restored
    std::optional<termios> settings_;         ///< the user's; none without a keyboard
    bool isHungUp_ = false;
};

}  // namespace terminal
