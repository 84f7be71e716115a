// The lifetime of a program's display.
#pragma once

#include <optional>

#include "app/program.hpp"
#include "system/memory.hpp"

#include "options.hpp"

namespace irg::render {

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

}  // namespace irg::render
