// Anti-aliasing: where in a pixel its rays go.
#pragma once

#include <glm/vec2.hpp>

#include <vector>

namespace lab10 {

inline constexpr int mostSamples = 1024;

/// Evenly spread offsets from the manual's ray, each less than half a pixel. A single one is 0.
std::vector<glm::dvec2> sampleOffsets(int count);

}  // namespace lab10
