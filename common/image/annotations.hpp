// Text that a program wants over its picture. It is plain data, so a model can produce it.
#pragma once

#include <string>
#include <vector>

#include "image/color.hpp"
#include "image/pixel.hpp"

namespace irg {

/// A few words with no box around them, centred on a pixel.
struct Label {
    Pixel center;
    std::string text;
    Color color = colors::black;
};

enum class Corner { TopLeft, TopRight, BottomLeft, BottomRight };

/// Lines of fixed-width text in a dark box. Lines too long for the picture are wrapped.
struct Note {
    std::string text;
    Corner corner = Corner::TopLeft;
};

struct Annotations {
    std::vector<Label> labels;
    std::vector<Note> notes;

    [[nodiscard]] bool empty() const { return labels.empty() && notes.empty(); }
};

}  // namespace irg
