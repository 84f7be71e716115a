#include "binding.hpp"

#include <array>
#include <cmath>
#include <memory>

namespace irg {
namespace {

Binding onButton(Button button, std::string help, std::function<void(Pixel)> action) {
    auto handle = [button, action = std::move(action)](const Event& event) {
        const auto* down = std::get_if<MouseDown>(&event);
        if (down == nullptr || down->button != button) {
            return false;
        }
        action(down->position);
        return true;
    };
    return onGesture({Gesture::Kind::Click, button}, std::move(help), std::move(handle));
}

/// Always true, for a binding to return: the picture may have changed.
bool call(const std::function<void(Pixel)>& step, Pixel position) {
    if (step) {
        step(position);
    }
    return true;
}

Drag clickOrDrag(std::function<void(Pixel)> click, Drag drag) {
    constexpr double tremble = 4;
    struct Press {
        std::function<void(Pixel)> click;
        Drag drag;
        Pixel start;
        bool hasLeft = false;
    };
    const auto press = std::make_shared<Press>(Press{std::move(click), std::move(drag)});
    const auto begin = [press](Pixel at) {
        press->start = at;
        press->hasLeft = false;
    };
    const auto move = [press](Pixel to) {
        if (!press->hasLeft && std::hypot(to.x - press->start.x, to.y - press->start.y) > tremble) {
            press->hasLeft = true;
            call(press->drag.begin, press->start);
        }
        if (press->hasLeft) {
            call(press->drag.move, to);
        }
    };
    const auto end = [press](Pixel at) {
        call(press->hasLeft ? press->drag.end : press->click, press->hasLeft ? at : press->start);
    };
    return {begin, move, end};
}

}  // namespace

std::string Gesture::name() const {
    constexpr std::array buttons{"", "middle ", "right "};
    constexpr std::array kinds{"move", "click", "drag", "wheel"};
    return std::string(buttons.at(static_cast<std::size_t>(button))) +
           kinds.at(static_cast<std::size_t>(kind));
}

Binding onGesture(Gesture gesture, std::string help, std::function<bool(const Event&)> handle) {
    return {.input = gesture.name(),
            .help = std::move(help),
            .handle = std::move(handle),
            .gesture = gesture};
}

Binding onKey(const Key& key, std::string help, std::function<void()> action) {
    auto handle = [press = Event{KeyDown{key}}, action = std::move(action)](const Event& event) {
        if (event != press) {
            return false;
        }
        action();
        return true;
    };
    return {
        .input = key.name(), .help = std::move(help), .handle = std::move(handle), .keys = {key}};
}

Binding onPress(const Key& key, std::string help, std::function<void()> action) {
    Binding row = onKey(key, std::move(help), std::move(action));
    row.actsOnce = true;
    return row;
}

Binding quitKey(const Key& key, bool& isDone) {
    Binding row = onPress(key, "quit", [&isDone] { isDone = true; });
    row.quits = true;
    return row;
}

Binding onToggle(const Key& key, std::string help, bool& flag) {
    return onPress(key, std::move(help), [&flag] { flag = !flag; });
}

Binding whileHeld(const Key& key, std::string help, std::function<void(double seconds)> action) {
    return {.input = key.name(),
            .help = std::move(help),
            .heldKey = key,
            .hold = std::move(action),
            .keys = {key},
            .actsOnce = true};
}

Binding onClick(std::string help, std::function<void(Pixel)> action) {
    return onButton(Button::Left, std::move(help), std::move(action));
}

Binding onRightClick(std::string help, std::function<void(Pixel)> action) {
    return onButton(Button::Right, std::move(help), std::move(action));
}

Binding onMove(std::string help, std::function<void(Pixel)> action) {
    auto handle = [action = std::move(action)](const Event& event) {
        const auto* move = std::get_if<MouseMove>(&event);
        if (move != nullptr) {
            action(move->position);
        }
        return move != nullptr;
    };
    return onGesture({Gesture::Kind::Move}, std::move(help), std::move(handle));
}

Binding onDrag(Button button, std::string help, Drag drag) {
    auto handle = [button, drag = std::move(drag), isDragging = false](const Event& event) mutable {
        if (const auto* down = std::get_if<MouseDown>(&event); down && down->button == button) {
            isDragging = true;
            return call(drag.begin, down->position);
        }
        if (const auto* move = std::get_if<MouseMove>(&event); move && isDragging) {
            return call(drag.move, move->position);
        }
        if (const auto* up = std::get_if<MouseUp>(&event);
            up && up->button == button && isDragging) {
            isDragging = false;
            return call(drag.end, up->position);
        }
        return false;
    };
    return onGesture({Gesture::Kind::Drag, button}, std::move(help), std::move(handle));
}

Binding onClickInPlace(std::string help, std::function<void(Pixel)> action) {
    Drag steps = clickOrDrag(std::move(action), {});
    return onGesture({Gesture::Kind::Click}, std::move(help),
                     onDrag(Button::Left, "", std::move(steps)).handle);
}

Binding onDragAway(std::string help, Drag drag) {
    return onDrag(Button::Left, std::move(help), clickOrDrag(nullptr, std::move(drag)));
}

Binding onWheel(std::string help, std::function<void(Pixel, int direction)> action) {
    auto handle = [action = std::move(action)](const Event& event) {
        const auto* wheel = std::get_if<Wheel>(&event);
        if (wheel != nullptr) {
            action(wheel->position, wheel->direction);
        }
        return wheel != nullptr;
    };
    return onGesture({Gesture::Kind::Wheel}, std::move(help), std::move(handle));
}

}  // namespace irg
