// A diagram as plain data: lines, dots and words, in pixels from the top left. A demonstration
// works one out with no OpenGL, and drawSketch() draws it.
#pragma once

#include <glm/vec2.hpp>

#include <cstddef>
#include <string>
#include <vector>

#include "image/annotations.hpp"

namespace irg {

/// The colours of all diagrams.
namespace ink {
inline constexpr Color paper{251, 250, 247};
inline constexpr Color black{36, 40, 48};
inline constexpr Color grey{140, 146, 158};
inline constexpr Color faint{218, 221, 227};
inline constexpr Color red{212, 48, 48};
inline constexpr Color green{16, 136, 78};
inline constexpr Color blue{28, 98, 208};
inline constexpr Color orange{222, 118, 8};
inline constexpr Color purple{138, 66, 196};
inline constexpr Color paleBlue{196, 218, 248};
inline constexpr Color paleOrange{255, 224, 168};
}  // namespace ink

struct Pen {
    Color color = ink::black;
    float width = 1.5F;
    bool isDashed = false;
};

inline Pen dashed(Color color) {
    return {color, 1, true};
}

using Path = std::vector<glm::dvec2>;

struct Shape {
    Path points;
    Pen pen;
    bool isFilled = false;  ///< only a convex one can be
};

/// Later shapes cover earlier ones, and words cover all shapes.
struct Sketch {
    std::vector<Shape> shapes;
    Annotations annotations;

    void line(Path points, Pen pen);
    void loop(Path points, Pen pen);
    void arrow(glm::dvec2 from, glm::dvec2 to, Pen pen);
    void fill(Path points, Color color);
    void box(glm::dvec2 corner, glm::dvec2 opposite, Color color);
    void dot(glm::dvec2 center, Color color, double radius = 3.5);
    void label(glm::dvec2 center, std::string text, Color color = ink::black);
    void note(std::string text, Corner corner = Corner::TopLeft);
};

inline glm::dvec2 toPoint(Pixel pixel) {
    return {pixel.x, pixel.y};
}

inline glm::dvec2 toPoint(Size size) {
    return {size.width, size.height};
}

/// A rectangle's corners, in order around it.
Path rectangle(glm::dvec2 corner, glm::dvec2 opposite);

/// Which of `count` steps a counter stands for, going round: -1 is the last. `count` is not 0.
std::size_t stepOf(int counter, std::size_t count);

}  // namespace irg
