// Large points and lines as triangles. WebGL's own lines have no width, dashes or smoothing, and
// each graphics card picks their pixels in its own way.
#pragma once

#include <glm/glm.hpp>

namespace irg::web {

struct Vertex {
    glm::dvec4 position;  ///< in clip coordinates
    glm::vec4 color;
};

/// Every three make a triangle.
void addCorner(const Vertex& vertex);

void addPoint(const Vertex& vertex);

/// Takes the pixels that the pattern of dashes has run so far, and returns them after this line.
double addLine(Vertex from, Vertex to, double stipple);

}  // namespace irg::web
