// One row of a program's table of keys and mouse actions. The same table drives the program, the
// F1 overlay and --help.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "event.hpp"

namespace irg {

/// Something that is done with the mouse.
struct Gesture {
    enum class Kind { Move, Click, Drag, Wheel };

    Kind kind = Kind::Move;
    Button button = Button::Left;

    /// "move", "click", "right drag"
    [[nodiscard]] std::string name() const;
};

struct Binding {
    std::string input;  ///< as the user reads it: "n", "click"; a row without one is not listed
    std::string help;
    /// Sees every event, and returns whether it changed the picture.
    std::function<bool(const Event&)> handle;

    /// While this key is down, `hold` gets each step of the clock, in seconds.
    std::optional<Key> heldKey;
    std::function<void(double)> hold;

    bool choosesEngine = false;  ///< between the lesson and a fast engine

    /// What `input` names, for code.
    std::vector<Key> keys;
    std::optional<Gesture> gesture;

    bool quits = false;  ///< it ends the program

    bool actsOnce = false;  ///< the keyboard's repeats of its `keys` are dropped
};

/// A row for a gesture that no function below serves.
Binding onGesture(Gesture gesture, std::string help, std::function<bool(const Event&)> handle);

/// Once for each press, however long the key is held.
Binding onPress(const Key& key, std::string help, std::function<void()> action);

/// For a step or a turn: at each press, and again as the keyboard repeats it.
Binding onKey(const Key& key, std::string help, std::function<void()> action);

/// Sets the flag, for Program::wantsToQuit to return.
Binding quitKey(const Key& key, bool& isDone);

/// Turns the flag on and off.
Binding onToggle(const Key& key, std::string help, bool& flag);

/// For smooth movement: any number of such keys can be down together.
Binding whileHeld(const Key& key, std::string help, std::function<void(double seconds)> action);

/// When the left button goes down.
Binding onClick(std::string help, std::function<void(Pixel)> action);
Binding onRightClick(std::string help, std::function<void(Pixel)> action);

/// Whenever the pointer moves, with or without a button down.
Binding onMove(std::string help, std::function<void(Pixel)> action);

/// Each step is optional.
struct Drag {
    std::function<void(Pixel)> begin;
    std::function<void(Pixel)> move;
    std::function<void(Pixel)> end;
};
Binding onDrag(Button button, std::string help, Drag drag);

/// For a left button that both clicks and drags. The click counts when the button comes up where
/// it went down, but for a tremble of the hand; the drag begins once the pointer has left there.
Binding onClickInPlace(std::string help, std::function<void(Pixel)> action);
Binding onDragAway(std::string help, Drag drag);

/// `direction` is 1 for a notch up and -1 for a notch down.
Binding onWheel(std::string help, std::function<void(Pixel, int direction)> action);

}  // namespace irg
