// Which faces are culled, and which way their normals point.
#pragma once

#include "../model.hpp"
#include "orbit/projector.hpp"

namespace lab07 {

/// Reverses the vertices of every face, which turns outward normals inward, and back.
void reverseFaces(Model& model);

/// The lab's camera, with the body filling a square of this side.
irg::Projector fitted(const Model& model, glm::dvec2 center, double side);

/// The faces that the chosen algorithm keeps, solid, over the culled ones, dashed.
irg::Sketch sketchCulled(const Model& model, const irg::Projector& project, bool withNormals);

void addNormal(irg::Sketch& sketch, const irg::ObjectModel& body, const irg::Face3D& face,
               const irg::Projector& project, irg::Pen pen);

/// sketchCulled() over the whole picture, with a key to it.
irg::Sketch sketchFaces(const Model& model, irg::Size picture, bool withNormals);

}  // namespace lab07
