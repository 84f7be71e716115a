// Whether the plane test can be trusted on a body.
#pragma once

#include "mesh/object_model.hpp"

namespace lab05 {

/// Whether no vertex is more than `tolerance` above the plane of any face, or more than rounding by
/// a fifth of it can explain. Under 2,000 faces every pair is tried. That would be quadratic for a
/// large body, so there it is done for an even sample of the faces, and every plane is tried
/// against the surroundings of its own corners.
bool isConvex(const irg::ObjectModel& body, double tolerance);

}  // namespace lab05
