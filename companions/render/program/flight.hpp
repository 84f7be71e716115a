// Flying through a scene with the keys, and looking around with the mouse.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <functional>
#include <optional>
#include <vector>

#include "events/binding.hpp"

namespace irg::render {

/// Turns the pointer's positions into the angles of its steps: to the right, and up.
class PointerSteps {
public:
    glm::vec2 stepTo(Pixel position, float degreesPerPixel);
    void forget() { last_.reset(); }
    [[nodiscard]] std::optional<Pixel> last() const { return last_; }

private:
    std::optional<Pixel> last_;
};

struct MouseLook {
    enum class State {
        Following,  ///< the view turns, and the pointer can leave the window
        Holding,    ///< the view turns without limit, and the pointer is hidden
        Free,
        Entered,  ///< free since the pointer came into the window, until the user flies
    };

    State state = State::Following;
    bool isPaused = false;
    PointerSteps steps;
    Size picture;

    /// The angles by which this move of the pointer turns the view.
    glm::vec2 turnFor(Pixel position);
    [[nodiscard]] bool isFree() const { return state == State::Free || state == State::Entered; }
    [[nodiscard]] bool holdsPointer() const { return state == State::Holding && !isPaused; }
};

struct Flight {
    /// `way` is (right, up, forward).
    std::function<void(const glm::vec3& way, double seconds)> fly;
    std::function<void(const glm::vec2& angles)> look;
    Key down;
};

/// W A S D, Space, the key for down, the mouse and Tab, followed by the program's own rows.
std::vector<Binding> withFlightControls(const Flight& flight, MouseLook& mouse,
                                        const std::vector<Binding>& own);

}  // namespace irg::render
