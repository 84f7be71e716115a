// A smooth closed curve through given points: one cubic Bézier curve from each point to the next.
#pragma once

#include <glm/vec3.hpp>

#include <vector>

namespace irg::render {

class Loop {
public:
    /// `points` is not empty.
    explicit Loop(const std::vector<glm::vec3>& points);

    /// The curve passes point i at t = i, and goes round again after the last.
    [[nodiscard]] glm::vec3 at(double t) const;

    /// The t that lies this many laps along the curve, by length: equal steps give an even speed.
    [[nodiscard]] double parameterAfter(double laps) const;

private:
    std::vector<glm::vec3> samples_;  ///< the last repeats the first
    std::vector<double> lengths_;     ///< from the start to each sample
};

}  // namespace irg::render
