// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab08_bezier/interpolation.hpp.
#include "interpolation.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

#include "curve/bezier.hpp"
#include "linalg/linalg.hpp"

namespace lab08 {

Points solveForControls(const Points& r) {
    irg::unwritten("interpolation");  // Replace this line with your code.
}

std::optional<Points> interpolatingControls(const Points& r) {
    if (r.size() > 60) {  // well past where doubles give out, so we spend no O(n³) in vain
        return std::nullopt;
    }
    try {
        Points q = solveForControls(r);
        const auto isClose = [](glm::dvec2 a, glm::dvec2 b) { return glm::distance(a, b) < 0.5; };
        if (std::ranges::equal(curvePoints(q, static_cast<int>(r.size())), r, isClose)) {
            return q;
        }
        return std::nullopt;
    } catch (const irg::SingularMatrixException&) {
        return std::nullopt;
    }
}

}  // namespace lab08
