// An explanation of one pixel: text, and lines and names in the scene's space.
#pragma once

#include <string>
#include <vector>

#include "../scene.hpp"
#include "image/annotations.hpp"

namespace lab10 {

template <class Point>
struct Stroke {
    Point from;
    Point to;
    irg::Color color;
    bool isDashed = false;
};

/// A dot with a name beside it.
struct Mark {
    Vec3 point;
    std::string name;
    irg::Color color = irg::colors::white;
};

struct Sketch {
    std::string text;
    std::vector<Stroke<Vec3>> strokes;
    std::vector<Mark> marks;
};

/// A sketch as it lies over the picture, in pixels.
struct Overlay {
    std::vector<Stroke<glm::dvec2>> strokes;
    std::vector<glm::dvec2> dots;
    irg::Annotations annotations;
};

Overlay project(const Sketch& sketch, const Camera& camera, irg::Size picture);

/// "(1.00, -2.50, 0.00)"
std::string toText(Vec3 vector);

/// "0.120 0.500 0.000"
std::string rgbText(Rgb color);

/// "sphere 3": its kind, and its place among the file's objects.
std::string nameOf(const SceneObject& object, const RTScene& scene);

}  // namespace lab10
