// The tabs that edit the scene. No control gives a value that a scene file could not hold.
#pragma once

#include <string>
#include <vector>

#include "model.hpp"

namespace studio {

/// Keeps `chosen` within the list, and shows nothing if there is nothing to choose between.
void chooseAmong(const char* label, const std::vector<std::string>& names, std::size_t& chosen);

void describeMaterial(Model& model, std::size_t index);
void describeTransform(Model& model, std::size_t index);
void describeLights(Model& model, std::size_t& chosen);

}  // namespace studio
