// Four pictures of the body side by side, each by the lab's own display with one thing changed.
#pragma once

#include <array>
#include <string_view>

#include "../model.hpp"
#include "sketch/sketch.hpp"

namespace lab09 {

/// OpenGL's highlight is wider than ours, unless its shininess is about 4 times ours. The manual's
/// light makes no highlight, so only addHighlight() needs this.
void displayWithSameHighlight(Model& model);

struct Panel {
    std::string_view caption;
    void (*prepare)(Model& copy);
};
using Panels = std::array<Panel, 4>;

/// Each term of the lighting model alone, and their sum.
const Panels& lightingTerms();

/// What OpenGL makes of missing normals, and of long ones.
const Panels& faultyNormals();

void drawPanels(const Panels& panels, const Model& model, irg::Size picture);
irg::Sketch captionsOf(const Panels& panels);

}  // namespace lab09
