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
    /// Connects to an X server that has no window manager. Throws std::runtime_error.
    explicit RemoteWindow(const std::string& displayName);
    ~RemoteWindow();

    /// Takes the largest window on the screen and gives it the keyboard. False if there is none.
    bool find();

    /// Positions are relative to the window. A Wait sleeps, and a Shot is left to the caller.
    void send(const Event& event);
    void toggleCapsLock();

    /// As a click on the close button would.
    void askToClose();

    /// Nothing if the window has gone.
    [[nodiscard]] std::optional<Image> capture() const;
    [[nodiscard]] std::string title() const;

private:
    struct Connection;
    std::unique_ptr<Connection> x_;
};

}  // namespace irg
