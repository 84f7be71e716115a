// What the renderer's programs share in their main(): options, keys, and the display's lifetime.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <filesystem>

#include "app/program.hpp"
#include "render/scene/look.hpp"

#include "heap.hpp"

namespace irg::render {

Option antialiasingOption(Antialiasing& method);

/// Gives a program a `Display`, which is made at the first frame and ended with the OpenGL context.
template <class Display>
class DisplayOf {
public:
    DisplayOf(Program& program, const auto& model) {
        tuneHeap();
        program.options.push_back(antialiasingOption(antialiasing_));
        program.size = {1280, 720};
        program.resize = [this](Size size) { size_ = size; };
        program.display = [this, &model] {
            (display_ ? *display_ : display_.emplace(antialiasing_)).draw(model, size_);
        };
        program.stop = [this] { display_.reset(); };
    }

    [[nodiscard]] Size size() const { return size_; }
    /// From the first frame on.
    const Display* operator->() const { return &display_.value(); }

private:
    std::optional<Display> display_;
    Size size_;
    Antialiasing antialiasing_ = Antialiasing::Automatic;
};

Binding onToggle(const Key& key, std::string help, bool& flag);

/// --scene FILE. A name that the user has no file of is looked up among the shipped models.
Option sceneOption(std::filesystem::path& file);

/// Turns the pointer's positions into the angles of its steps: to the right, and up.
class PointerSteps {
public:
    glm::vec2 stepTo(Pixel position, float degreesPerPixel);
    void forget() { last_.reset(); }

private:
    std::optional<Pixel> last_;
};

struct MouseLook {
    enum class State {
        Following,  ///< the view turns, and the pointer can leave the window
        Holding,    ///< the view turns without limit, and the pointer is hidden
        Free,
    };

    State state = State::Following;
    bool isPaused = false;
    PointerSteps steps;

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
