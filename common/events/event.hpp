// Everything that can happen to a program, whether a user does it or a script says it.
#pragma once

#include <chrono>
#include <string>
#include <variant>
#include <vector>

#include "image/pixel.hpp"

#include "key.hpp"

namespace irg {

enum class Button { Left, Middle, Right };

struct KeyDown {
    Key key;
    bool isCapital = false;  ///< matters only to a text field
    bool operator==(const KeyDown& other) const { return key == other.key; }
};

struct KeyUp {
    Key key;
    bool operator==(const KeyUp&) const = default;
};

struct MouseDown {
    Pixel position;
    Button button = Button::Left;
    bool operator==(const MouseDown&) const = default;
};

struct MouseUp {
    Pixel position;
    Button button = Button::Left;
    bool operator==(const MouseUp&) const = default;
};

struct MouseMove {
    Pixel position;
    bool operator==(const MouseMove&) const = default;
};

struct Wheel {
    Pixel position;
    int direction = 1;  ///< one notch: 1 is up, away from the user, and -1 is down
    bool operator==(const Wheel&) const = default;
};

struct Resize {
    Size size;
    bool operator==(const Resize&) const = default;
};

struct Wait {
    std::chrono::milliseconds time{};
    bool operator==(const Wait&) const = default;
};

struct Shot {
    std::string file;
    bool operator==(const Shot&) const = default;
};

using Event =
    std::variant<KeyDown, KeyUp, MouseDown, MouseUp, MouseMove, Wheel, Resize, Wait, Shot>;
using Script = std::vector<Event>;

}  // namespace irg
