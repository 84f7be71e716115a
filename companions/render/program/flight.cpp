#include "flight.hpp"

#include <cstdint>

#include "app/shell/pointer_outside.hpp"

namespace irg::render {

glm::vec2 PointerSteps::stepTo(Pixel position, float degreesPerPixel) {
    const Pixel from = last_.value_or(position);
    last_ = position;
    // A held pointer's position wraps around at 16 bits, and so does the difference.
    return degreesPerPixel * glm::vec2(static_cast<std::int16_t>(position.x - from.x),
                                       static_cast<std::int16_t>(from.y - position.y));
}

glm::vec2 MouseLook::turnFor(Pixel position) {
    const auto isInside = [&](Pixel p) {
        return p.x > 0 && p.y > 0 && p.x < picture.width - 1 && p.y < picture.height - 1;
    };
    // A script has no outside, so there the pointer comes in by a step from the outermost pixels.
    const std::optional<Pixel> from = steps.last();
    const bool leavesTheRim = state == State::Following && from && picture.contains(*from) &&
                              !isInside(*from) && isInside(position);
    if (state != State::Free && (position == pointerOutside || leavesTheRim)) {
        state = State::Entered;
    }
    const glm::vec2 angles = steps.stepTo(position, 0.12F);
    return isFree() || isPaused ? glm::vec2(0) : angles;
}

std::vector<Binding> withFlightControls(const Flight& flight, MouseLook& mouse,
                                        const std::vector<Binding>& own) {
    using State = MouseLook::State;
    const auto flyWith = [&](const Key& key, const char* help, const glm::vec3& way) {
        return whileHeld(key, help, [&mouse, fly = flight.fly, way](double seconds) {
            if (mouse.state == State::Entered) {
                mouse.state = State::Following;
                mouse.steps.forget();
            }
            fly(way, seconds);
        });
    };
    const auto look = [&mouse, turn = flight.look](const Event& event) {
        if (const auto* resize = std::get_if<Resize>(&event)) {
            mouse.picture = resize->size;
        }
        const auto* move = std::get_if<MouseMove>(&event);
        if (move == nullptr) {
            return false;
        }
        const glm::vec2 angles = mouse.turnFor(move->position);
        const bool turns = angles != glm::vec2(0);
        if (turns) {
            turn(angles);
        }
        return turns;
    };
    const char* const level = "fly forward, left, back, right";
    const char* const vertical = "fly up, down";
    std::vector<Binding> rows{
        flyWith("w", level, {0, 0, 1}),
        flyWith("a", level, {-1, 0, 0}),
        flyWith("s", level, {0, 0, -1}),
        flyWith("d", level, {1, 0, 0}),
        flyWith("space", vertical, {0, 1, 0}),
        flyWith(flight.down, vertical, {0, -1, 0}),
        onGesture({Gesture::Kind::Move}, "look around", look),
        onClick("hold the pointer, to look all round",
                [&mouse](Pixel) { mouse.state = State::Holding; }),
        onPress("tab", "free the pointer, or look again",
                [&mouse] {
                    mouse.state = mouse.isFree() ? State::Following : State::Free;
                    mouse.steps.forget();
                }),
    };
    rows.insert(rows.end(), own.begin(), own.end());
    return rows;
}

}  // namespace irg::render
