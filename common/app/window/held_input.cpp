#include "held_input.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <utility>

#include "system/keyboard_probe.hpp"

#include "glut_window.hpp"

namespace irg {

Script HeldKeys::translate(const Event& event, bool ignoresShift,
                           const std::function<bool(const Key&)>& repeats) {
    if (const auto* press = std::get_if<KeyDown>(&event)) {
        const Key plain = ignoresShift ? withoutModifiers(press->key) : press->key;
        const bool isDigit = plain.character() >= '0' && plain.character() <= '9';
        const Key key = isDigit ? plain : press->key;
        const bool isRepeat = std::erase(down_, key) > 0;
        down_.push_back(key);
        if (isRepeat && repeats && !repeats(key)) {
            return {};
        }
        return {KeyDown{key, press->isCapital}};
    }
    if (const auto* release = std::get_if<KeyUp>(&event)) {
        Script releases;
        const Key plain = withoutModifiers(release->key);
        std::erase_if(down_, [&](const Key& key) {
            const bool isSame = withoutModifiers(key) == plain;
            if (isSame) {
                releases.emplace_back(KeyUp{key});
            }
            return isSame;
        });
        return releases;
    }
    return {event};
}

Script HeldKeys::releaseAll() {
    Script releases;
    for (const Key& key : down_) {
        releases.emplace_back(KeyUp{key});
    }
    down_.clear();
    return releases;
}

void HeldPointer::hold(bool isHeld) {
    if (isHeld != isHeld_) {
        isHeld_ = isHeld;
        awaitedJump_.reset();
        showPointer(!isHeld);
    }
}

Event HeldPointer::translate(Event event, Size frame) {
    std::visit(
        [&](auto& some) {
            if constexpr (requires { some.position; }) {
                some.position = follow(some.position, frame);
            }
        },
        event);
    return event;
}

Pixel HeldPointer::follow(Pixel real, Size frame) {
    const auto distance = [](Pixel a, Pixel b) {
        return std::abs(a.x - b.x) + std::abs(a.y - b.y);
    };
    if (!isHeld_) {
        reported_ = real;
    } else {
        Pixel from = real_.value_or(real);
        // Our own move arrives among the user's, perhaps joined with one of them, or never.
        if (awaitedJump_ && distance(real, *awaitedJump_) < distance(real, from)) {
            from = *std::exchange(awaitedJump_, std::nullopt);
        }
        reported_ = {static_cast<std::int16_t>(reported_.x + real.x - from.x),
                     static_cast<std::int16_t>(reported_.y + real.y - from.y)};
        const Pixel middle{frame.width / 2, frame.height / 2};
        if (!awaitedJump_ && (std::abs(real.x - middle.x) > frame.width / 8 ||
                              std::abs(real.y - middle.y) > frame.height / 8)) {
            awaitedJump_ = middle;
            movePointerTo(middle);
        }
    }
    real_ = real;
    return reported_;
}

}  // namespace irg
