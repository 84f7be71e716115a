// The real keyboard and pointer while they are held. What comes out is ordinary events, so a
// recording of them replays with no window.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "events/event.hpp"

namespace irg {

/// GLUT names a key by the character that it would type now, so with Shift or Ctrl a key can go
/// down under one name and come up under another. This pairs them again.
class HeldKeys {
public:
    /// With `ignoresShift`, the digits' keys mean their digits also while Shift is down.
    /// A key that is down already is pressed again only if `repeats` says so, or is not given.
    Script translate(const Event& event, bool ignoresShift,
                     const std::function<bool(const Key&)>& repeats = {});
    Script releaseAll();

    [[nodiscard]] bool empty() const { return down_.empty(); }

private:
    std::vector<Key> down_;
};

/// A held pointer is hidden, and put back in the middle before it reaches an edge. Its reported
/// position goes on as if there were no edges, and wraps around at the limits of 16 bits.
/// Where a program may not move the pointer, as under WSLg, it leaves the window and comes back in
/// like a mouse that is lifted.
class HeldPointer {
public:
    void hold(bool isHeld);
    [[nodiscard]] bool isHeld() const { return isHeld_; }
    Event translate(Event event, Size frame);
    /// Its next position is no step from its last.
    void forgetPosition() { real_.reset(); }

private:
    Pixel follow(Pixel real, Size frame);

    bool isHeld_ = false;
    std::optional<Pixel> real_;
    Pixel reported_;
    std::optional<Pixel> awaitedJump_;
};

}  // namespace irg
