// The lifetime of a program's display.
#pragma once

#include <optional>

#include "app/program.hpp"
#include "system/memory.hpp"

#include "options.hpp"
#include "own_lessons.hpp"

namespace irg::render {

/// Gives a program a `Display`, which is made at the first frame, made anew when one of the user's
/// shaders changes, and ended with the OpenGL context.
template <class Display>
class DisplayOf {
public:
    DisplayOf(Program& program, const auto& model) {
        tuneHeap();
        program.options.push_back(antialiasingOption(antialiasing_));
        program.options.push_back({"--shaders", "DIR",
                                   "use the GLSL lessons in this folder, and follow each save",
                                   [this](Values values) { lessons_ = OwnLessons(values[0]); }});
        program.poll = [this] { return lessons_.poll(); };
        program.annotations = [this, own = program.annotations] {
            Annotations annotations = own ? own() : Annotations{};
            if (const std::string report = lessons_.report(); !report.empty()) {
                annotations.notes.push_back({report, Corner::BottomRight});
            }
            return annotations;
        };
        program.size = {1280, 720};
        program.resize = [this](Size size) { size_ = size; };
        program.display = [this, &model] {
            if (lessons_.adopt()) {
                display_.reset();
            }
            (display_ ? *display_ : display_.emplace(antialiasing_)).draw(model, size_);
        };
        program.stop = [this] { display_.reset(); };
    }

    [[nodiscard]] Size size() const { return size_; }
    /// From the first frame on.
    const Display* operator->() const { return &display_.value(); }

private:
    std::optional<Display> display_;
    OwnLessons lessons_;
    Size size_;
    Antialiasing antialiasing_ = Antialiasing::Automatic;
};

}  // namespace irg::render
