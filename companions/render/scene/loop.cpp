#include "loop.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

#include "curve/bezier.hpp"

namespace irg::render {
namespace {

constexpr std::size_t samplesPerSpan = 256;

}  // namespace

Loop::Loop(const std::vector<glm::vec3>& points) : samples_{points.front()}, lengths_{0} {
    const auto p = [&](std::size_t i) { return points[i % points.size()]; };
    for (std::size_t i = points.size(); i < 2 * points.size(); ++i) {
        // At each point the tangent is parallel to the line between its neighbours (Catmull-Rom).
        const std::vector<glm::vec3> controls{p(i), p(i) + (p(i + 1) - p(i - 1)) / 6.0F,
                                              p(i + 1) - (p(i + 2) - p(i)) / 6.0F, p(i + 1)};
        const std::vector<glm::vec3> span = sampleBezier(controls, samplesPerSpan + 1);
        for (std::size_t j = 1; j < span.size(); ++j) {
            lengths_.push_back(lengths_.back() + glm::distance(span[j - 1], span[j]));
            samples_.push_back(span[j]);
        }
    }
}

glm::vec3 Loop::at(double t) const {
    const std::size_t count = samples_.size() - 1;
    const double laps = t * samplesPerSpan / static_cast<double>(count);
    const double place = (laps - std::floor(laps)) * static_cast<double>(count);
    const std::size_t i = std::min(static_cast<std::size_t>(place), count - 1);
    return glm::mix(samples_[i], samples_[i + 1], place - static_cast<double>(i));
}

double Loop::parameterAfter(double laps) const {
    const double length = (laps - std::floor(laps)) * lengths_.back();
    const auto next = std::ranges::upper_bound(lengths_, length);
    if (next == lengths_.end()) {
        return 0;
    }
    const double share = (length - *(next - 1)) / (*next - *(next - 1));
    return (static_cast<double>(next - 1 - lengths_.begin()) + share) / samplesPerSpan;
}

}  // namespace irg::render
