#include "triangulation.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <numeric>

namespace irg {
namespace {

using Triangle = std::array<std::size_t, 3>;

/// A polygon in space, seen from the side on which it runs anticlockwise.
class Outline {
public:
    explicit Outline(std::span<const glm::dvec3> points) : points_(points) {
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            normal_ += glm::cross(points[i] - points[0], points[i + 1] - points[0]);
        }
    }

    /// Positive if the way from a over b to c turns left.
    [[nodiscard]] double turn(std::size_t a, std::size_t b, std::size_t c) const {
        return glm::dot(normal_, glm::cross(points_[b] - points_[a], points_[c] - points_[a]));
    }

    /// An ear is a corner that turns left and has no other vertex in it or on its sides.
    [[nodiscard]] bool isEar(const Triangle& corner, std::span<const std::size_t> others) const {
        const std::size_t a = corner[0];
        const std::size_t b = corner[1];
        const std::size_t c = corner[2];
        const auto isInTheWay = [&](std::size_t p) {
            // A hole is joined to the outline by an edge walked twice, which repeats two points.
            return turn(c, a, p) >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && !isAt(p, a) &&
                   !isAt(p, b) && !isAt(p, c);
        };
        const double bend = turn(a, b, c);
        return bend == 0 || (bend > 0 && std::ranges::none_of(others, isInTheWay));
    }

private:
    [[nodiscard]] bool isAt(std::size_t p, std::size_t q) const { return points_[p] == points_[q]; }

    std::span<const glm::dvec3> points_;
    glm::dvec3 normal_{0};
};

}  // namespace

bool canBeFanned(std::span<const glm::dvec3> polygon) {
    const Outline outline(polygon);
    for (std::size_t i = 1; i + 1 < polygon.size(); ++i) {
        if (outline.turn(0, i, i + 1) < 0) {
            return false;
        }
    }
    return true;
}

std::vector<Triangle> clipEars(std::span<const glm::dvec3> polygon) {
    const Outline outline(polygon);
    std::vector<std::size_t> left(polygon.size());
    std::iota(left.begin(), left.end(), 0);
    std::vector<Triangle> triangles;

    // Cutting an ear changes only its two neighbours, so a simple polygon needs few tries. One
    // that crosses itself may have no ear; once the tries run out, any corner will do.
    std::size_t triesLeft = 32 * polygon.size();
    for (std::size_t i = 0; left.size() >= 3; i %= left.size()) {
        const std::size_t n = left.size();
        const Triangle corner{left[(i + n - 1) % n], left[i], left[(i + 1) % n]};
        if (triesLeft == 0 || outline.isEar(corner, left)) {
            triangles.push_back(corner);
            left.erase(left.begin() + static_cast<std::ptrdiff_t>(i));
            i += n - 2;  // back to the neighbour before it
        } else {
            --triesLeft;
            ++i;
        }
    }
    return triangles;
}

}  // namespace irg
