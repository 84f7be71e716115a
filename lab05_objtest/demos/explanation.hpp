// Why a point is where it is: the planes or the crossings that decide, as indented lines.
#pragma once

#include <string>

#include "mesh/object_model.hpp"

namespace lab05 {

std::string explainPlanes(const glm::dvec3& point, const irg::ObjectModel& body, double tolerance);
std::string explainRay(const glm::dvec3& point, const irg::ObjectModel& body, double tolerance);

}  // namespace lab05
