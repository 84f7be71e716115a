// An explanation of one pixel: text, and lines and names in the scene's space.
#pragma once

#include <string>
#include <vector>

#include "../scene.hpp"
#include "sketch/sketch.hpp"

namespace lab10 {

struct Stroke {
    Vec3 from;
    Vec3 to;
    irg::Color color;
    bool isDashed = false;
};

/// A dot with a name beside it.
struct Mark {
    Vec3 point;
    std::string name;
    irg::Color color = irg::colors::white;
};

struct Explanation {
    std::string text;
    std::vector<Stroke> strokes;
    std::vector<Mark> marks;
};

/// The page as it lies over the picture, in pixels. All has a black rim, to show on any colour.
irg::Sketch project(const Explanation& page, const Camera& camera, irg::Size picture);

/// "(1.00, -2.50, 0.00)"
std::string toText(Vec3 vector);

/// "0.120 0.500 0.000"
std::string rgbText(Rgb color);

/// "sphere 3": its kind, and its place among the file's objects.
std::string nameOf(const SceneObject& object, const RTScene& scene);

}  // namespace lab10
