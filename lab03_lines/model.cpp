#include "model.hpp"

#include <algorithm>

namespace lab03 {

void Model::addEnd(irg::Pixel position) {
    if (newStart) {
        segments.push_back({*newStart, position});
        newStart.reset();
    } else {
        newStart = position;
    }
}

std::vector<Segment> Model::shownSegments() const {
    std::vector<Segment> shown = segments;
    if (newStart) {
        shown.push_back({*newStart, pointer});
    }
    return shown;
}

Rectangle Model::clipArea() const {
    const int width = std::max(size.width / 2, 1);
    const int height = std::max(size.height / 2, 1);
    const int left = (size.width - width) / 2;
    const int top = (size.height - height) / 2;
    return {left, top, left + width - 1, top + height - 1};
}

}  // namespace lab03
