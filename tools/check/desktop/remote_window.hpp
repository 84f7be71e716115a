// Another program's window, used as a person would: with real key and mouse events (XTest).
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "events/event.hpp"
#include "image/image.hpp"

namespace irg {

class RemoteWindow {
public:
    /// Connects to an X server that has no window manager, or only ours. Throws std::runtime_error.
    explicit RemoteWindow(const std::string& displayName);
    ~RemoteWindow();

    /// Takes the largest window on the screen. False if there is none.
    /// Where a toolkit has put a canvas into a frame, the canvas is the window from here on.
    bool locate();

    /// Gives it the keyboard, as a window manager would. Returns whether its toolkit decides which
    /// part of it gets the keys, as Java's does.
    bool focus();

    /// Both of these.
    bool find();

    /// Positions are relative to the window. A Wait sleeps, and a Shot is left to the caller.
    void send(const Event& event);
    void toggleCapsLock();

    /// Moves the pointer to the screen's far corner, where it also starts.
    void parkPointer();

    /// As a click on the close button would.
    void askToClose();

    /// Whether anything was drawn on the screen since the last call, even the same picture again.
    bool wasDrawn();

    /// Nothing if the window has gone.
    [[nodiscard]] std::optional<Size> size() const;
    [[nodiscard]] std::optional<Image> capture() const;
    [[nodiscard]] std::string title() const;

private:
    struct Connection;
    std::unique_ptr<Connection> x_;
};

}  // namespace irg
