// The least of a window manager: it puts each window in the screen's corner, with no frame.
#pragma once

#include <memory>
#include <string>

namespace irg {

/// A window smaller than this shows nothing yet. Swing's frames start with one pixel.
inline constexpr int leastWindowSide = 32;

/// It works on a thread of its own for as long as it lives.
class WindowManager {
public:
    /// Throws std::runtime_error.
    explicit WindowManager(const std::string& displayName);
    WindowManager(const WindowManager&) = delete;
    WindowManager& operator=(const WindowManager&) = delete;
    ~WindowManager();

private:
    struct Connection;
    std::unique_ptr<Connection> x_;
};

}  // namespace irg
