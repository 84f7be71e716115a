// Cohen-Sutherland clipping, one cut at a time, over the nine regions and their outcodes.
#pragma once

#include <vector>

#include "../cohen_sutherland.hpp"
#include "../model.hpp"
#include "sketch/sketch.hpp"

namespace lab03 {

struct ClipStep {
    glm::dvec2 start;
    glm::dvec2 end;
    Outcode startCode = 0;
    Outcode endCode = 0;

    [[nodiscard]] bool accepts() const { return (startCode | endCode) == 0; }
    [[nodiscard]] bool rejects() const { return (startCode & endCode) != 0; }
};

/// The ends at each turn of the loop in clip(). The last step accepts or rejects.
std::vector<ClipStep> clippingSteps(const Segment& segment, const Rectangle& area);

/// For the newest segment, up to the step that the counter stands for.
irg::Sketch sketchClipping(const Model& model, int counter);

}  // namespace lab03
