#include "binding.hpp"

namespace irg {
namespace {

/// "click", "right click", "middle drag"
std::string gestureName(Button button, const std::string& gesture) {
    return (button == Button::Right    ? "right "
            : button == Button::Middle ? "middle "
                                       : "") +
           gesture;
}

Binding onButton(Button button, std::string help, std::function<void(Pixel)> action) {
    return {gestureName(button, "click"), std::move(help),
            [button, action = std::move(action)](const Event& event) {
                const auto* down = std::get_if<MouseDown>(&event);
                if (down == nullptr || down->button != button) {
                    return false;
                }
                action(down->position);
                return true;
            }};
}

}  // namespace

Binding onKey(const Key& key, std::string help, std::function<void()> action) {
    return {key.name(), std::move(help),
            [press = Event{KeyDown{key}}, action = std::move(action)](const Event& event) {
                if (event != press) {
                    return false;
                }
                action();
                return true;
            }};
}

Binding whileHeld(const Key& key, std::string help, std::function<void(double seconds)> action) {
    return {
        .input = key.name(), .help = std::move(help), .heldKey = key, .hold = std::move(action)};
}

Binding onClick(std::string help, std::function<void(Pixel)> action) {
    return onButton(Button::Left, std::move(help), std::move(action));
}

Binding onRightClick(std::string help, std::function<void(Pixel)> action) {
    return onButton(Button::Right, std::move(help), std::move(action));
}

Binding onMove(std::string help, std::function<void(Pixel)> action) {
    return {"move", std::move(help), [action = std::move(action)](const Event& event) {
                const auto* move = std::get_if<MouseMove>(&event);
                if (move != nullptr) {
                    action(move->position);
                }
                return move != nullptr;
            }};
}

Binding onDrag(Button button, std::string help, Drag drag) {
    auto handle = [button, drag = std::move(drag), isDragging = false](const Event& event) mutable {
        const auto call = [](const std::function<void(Pixel)>& step, Pixel position) {
            if (step) {
                step(position);
            }
            return true;
        };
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
    return {gestureName(button, "drag"), std::move(help), std::move(handle)};
}

Binding onWheel(std::string help, std::function<void(Pixel, int direction)> action) {
    return {"wheel", std::move(help), [action = std::move(action)](const Event& event) {
                const auto* wheel = std::get_if<Wheel>(&event);
                if (wheel != nullptr) {
                    action(wheel->position, wheel->direction);
                }
                return wheel != nullptr;
            }};
}

}  // namespace irg
