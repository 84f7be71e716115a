// glBegin to glEnd: vertices are transformed and lit, and put together into points, lines and
// faces.

#include <cmath>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include "shapes.hpp"
#include "state.hpp"

namespace irg::web {
namespace {

GLenum primitive = GL_POINTS;
glm::dmat4 toClip;
std::vector<Vertex> vertices;

void addPoints(std::span<const Vertex> points) {
    for (const Vertex& point : points) {
        addPoint(point);
    }
}

void addLines(std::span<const Vertex> points, std::size_t step, bool isClosed) {
    double stipple = 0;
    for (std::size_t i = 0; i + (isClosed ? 0 : 1) < points.size(); i += step) {
        stipple = addLine(points[i], points[(i + 1) % points.size()], step == 1 ? stipple : 0);
    }
}

/// Flat shading takes the first corner's colour.
void addFace(std::span<const Vertex> corners) {
    const auto xyw = [&](std::size_t i) {
        return glm::dvec3(corners[i].position.x, corners[i].position.y, corners[i].position.w);
    };
    double area = 0;  // its sign holds for corners behind the eye too
    for (std::size_t i = 2; i < corners.size(); ++i) {
        area += glm::determinant(glm::dmat3(xyw(0), xyw(i - 1), xyw(i)));
    }
    area = state.frontWinding == GL_CCW ? area : -area;
    if (state.has(GL_CULL_FACE) && state.culledSide != (area > 0   ? GL_BACK
                                                        : area < 0 ? GL_FRONT
                                                                   : GL_NONE)) {
        return;
    }
    const GLenum mode = area > 0 ? state.frontMode : state.backMode;
    if (mode == GL_LINE) {
        return addLines(corners, 1, true);
    }
    if (mode == GL_POINT) {
        return addPoints(corners);
    }
    for (std::size_t i = 2; i < corners.size(); ++i) {
        for (const std::size_t corner : {std::size_t{0}, i - 1, i}) {
            addCorner({corners[corner].position,
                       corners[state.shadeModel == GL_FLAT ? 0 : corner].color});
        }
    }
}

/// Each face is named by its last vertex, `i`.
void addFaces(std::size_t first, std::size_t step) {
    const std::vector<Vertex>& v = vertices;
    for (std::size_t i = first; i < v.size(); i += step) {
        if (primitive == GL_QUADS) {
            addFace(std::array{v[i], v[i - 3], v[i - 2], v[i - 1]});
        } else if (primitive == GL_QUAD_STRIP) {
            addFace(std::array{v[i], v[i - 1], v[i - 3], v[i - 2]});
        } else if (primitive == GL_TRIANGLE_STRIP && i % 2 == 1) {
            addFace(std::array{v[i], v[i - 1], v[i - 2]});
        } else {
            addFace(std::array{v[i], v[primitive == GL_TRIANGLE_FAN ? 0 : i - 2], v[i - 1]});
        }
    }
}

}  // namespace

void addVertex(const glm::dvec4& position) {
    if (isInPrimitive) {
        const glm::vec4 color = state.has(GL_LIGHTING) ? lit(position) : state.color;
        vertices.push_back({toClip * position, glm::clamp(color, 0.0F, 1.0F)});
    }
}

extern "C" {

void glBegin(GLenum mode) {
    if (!isAllowedNow() || !require(mode <= GL_POLYGON, GL_INVALID_ENUM)) {
        return;
    }
    isInPrimitive = true;
    primitive = mode;
    toClip = projection() * modelView();
    vertices.clear();
}

void glEnd() {
    if (!require(std::exchange(isInPrimitive, false), GL_INVALID_OPERATION)) {
        return;
    }
    switch (primitive) {
    case GL_POINTS:
        return addPoints(vertices);
    case GL_LINES:
        return addLines(vertices, 2, false);
    case GL_LINE_STRIP:
    case GL_LINE_LOOP:
        return addLines(vertices, 1, primitive == GL_LINE_LOOP);
    case GL_POLYGON:
        return addFace(vertices);
    case GL_QUADS:
    case GL_QUAD_STRIP:
        return addFaces(3, primitive == GL_QUADS ? 4 : 2);
    default:
        return addFaces(2, primitive == GL_TRIANGLES ? 3 : 1);
    }
}

}  // extern "C"

}  // namespace irg::web
