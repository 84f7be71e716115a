// Running our programs in a real window, on an X server that the test starts.
#pragma once

#include <functional>
#include <string>

#include "programs.hpp"

#ifdef _WIN32  // tools/ports/wine tries the windows there, from the outside

namespace irg::test {

inline bool windowAgreesWithScript(const Command& /*command*/, const std::string& /*events*/) {
    [] { GTEST_SKIP() << "needs an X server"; }();
    return true;
}

}  // namespace irg::test

#else

#include "desktop/remote_window.hpp"
#include "desktop/virtual_display.hpp"

namespace irg::test {

class RealWindow {
public:
    /// Returns once the window is on the screen. The program runs in folder().
    /// `prepare` gets the display's name before the program starts.
    explicit RealWindow(const Command& command,
                        const std::function<void(const std::string&)>& prepare = {});

    /// Plays a script as real key and mouse events.
    void play(const std::string& events);

    /// Waits until the window shows this picture.
    ::testing::AssertionResult shows(const Image& expected, Tolerance tolerance = {});

    /// Waits until the condition holds; false if it never does or the program ends first.
    bool eventually(const std::function<bool()>& condition);

    /// Waits for the program to end.
    int exitStatus();

    RemoteWindow& window() { return window_; }
    Process& process() { return process_; }
    [[nodiscard]] const ScratchFolder& folder() const { return folder_; }

private:
    ScratchFolder folder_;
    VirtualDisplay display_;
    RemoteWindow window_;
    Process process_;
};

/// Whether real events end on the same picture as --do, the window then survives being resized to
/// 1x1 and to another size, and Ctrl+Q ends it with status 0.
::testing::AssertionResult windowAgreesWithScript(const Command& command,
                                                  const std::string& events);

}  // namespace irg::test

#endif
