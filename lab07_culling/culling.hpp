// The three ways of chapter 7 to tell front faces from back faces.
#pragma once

#include "mesh/object_model.hpp"
#include "orbit/camera.hpp"

namespace lab07 {

enum class Culling {
    None,
    ByPlane,    ///< algorithm 1: the eye is above the face's plane
    ByAngle,    ///< algorithm 2: the normal is within 90° of the way to the eye
    ByWinding,  ///< algorithm 3: the projected vertices run anticlockwise
};

/// Sets each face's `visible` flag.
void markFrontFaces(irg::ObjectModel& body, const irg::Camera& camera, Culling culling);

}  // namespace lab07
