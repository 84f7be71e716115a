// The objects of a scene file: all that follows an `o`.
#pragma once

#include <memory>

#include "../scene_object.hpp"

#include "bodies.hpp"
#include "statement.hpp"

namespace lab10 {

std::unique_ptr<SceneObject> readObject(Statement& statement, Bodies& bodies);

/// Whether two vectors are too short, or too nearly parallel, to span a plane.
bool areCollinear(Vec3 first, Vec3 second);

}  // namespace lab10
