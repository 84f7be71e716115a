#include "casteljau.hpp"

namespace lab08 {

std::vector<Points> casteljauLevels(const Points& controls, double t) {
    std::vector<Points> levels{controls};
    while (levels.back().size() > 1) {
        const Points& before = levels.back();
        Points level;
        for (std::size_t i = 0; i + 1 < before.size(); ++i) {
            level.push_back((1 - t) * before[i] + t * before[i + 1]);
        }
        levels.push_back(std::move(level));
    }
    return levels;
}

irg::Sketch sketchCasteljau(const Points& points, double t) {
    irg::Sketch sketch = sketchCurve(points);
    if (points.size() < 2) {
        return sketch;
    }
    const std::vector<Points> levels = casteljauLevels(points, t);
    for (std::size_t level = 1; level + 1 < levels.size(); ++level) {
        sketch.line(levels[level], {colorNumber(level - 1)});
        for (const glm::dvec2 point : levels[level]) {
            sketch.dot(point, colorNumber(level - 1), 3);
        }
    }
    addCurvePoint(sketch, levels.back().front(), t);
    return sketch;
}

}  // namespace lab08
