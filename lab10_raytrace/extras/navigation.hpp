// Moving the camera by hand: round a point ahead of it, toward that point, or freely.
#pragma once

#include <string>

#include "extended_scene.hpp"

namespace lab10 {

/// How far ahead the things in view typically are.
double typicalDistance(const ExtendedScene& scene, const Camera& camera);

/// Turns about the point `distance` ahead, by radians to the right and up, but never over the pole.
void orbit(Camera& camera, double distance, glm::dvec2 angles);

/// `step` is to the right, up and ahead, as the camera sees them.
void fly(Camera& camera, Vec3 step);

/// The lines of a scene file that give this camera's place and direction.
std::string toSceneLines(const Camera& camera);

}  // namespace lab10
