// A body as the edges of its triangles, through either pipeline.
#pragma once

#include <glm/vec4.hpp>

#include <span>

#include "mesh/object_model.hpp"

#include "opengl.hpp"

namespace irg {

/// Hands OpenGL every face in scene coordinates, as GL_LINE_LOOP or as GL_POLYGON.
void sendFaces(const ObjectModel& body, GLenum primitive);

/// Draws the visible faces from vertices that we transformed ourselves. OpenGL gets only 2D points,
/// and both of its matrices must be the identity.
void drawProjectedEdges(const ObjectModel& body, std::span<const glm::dvec4> transformed);

}  // namespace irg
