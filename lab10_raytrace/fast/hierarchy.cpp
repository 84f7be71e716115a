#include "hierarchy.hpp"

#include <algorithm>
#include <cmath>

#include "system/all_cores.hpp"

namespace lab10::fast {
namespace {

inline Box joined(const Box& a, const Box& b) {
    return {glm::min(a.least, b.least), glm::max(a.most, b.most)};
}

/// The axis along which the shapes' centres lie furthest apart.
int longestAxis(std::span<const BoxedShape> shapes) {
    Box centers;
    for (const BoxedShape& shape : shapes) {
        const glm::vec3 center = shape.box.least + shape.box.most;
        centers = joined(centers, {center, center});
    }
    const glm::vec3 span = centers.most - centers.least;
    const int longer = span.x > span.y ? 0 : 1;
    return span[longer] > span.z ? longer : 2;
}

/// Halves the shapes again and again, so that each run of 16, of 256 and so on lies close together.
void arrange(std::span<BoxedShape> shapes) {
    if (shapes.size() <= Node::width) {
        return;
    }
    std::size_t run = Node::width;
    while (run * Node::width < shapes.size()) {
        run *= Node::width;
    }
    const std::size_t middle = (shapes.size() + run - 1) / run / 2 * run;
    std::nth_element(shapes.data(), &shapes[middle], shapes.data() + shapes.size(),
                     [axis = longestAxis(shapes)](const BoxedShape& a, const BoxedShape& b) {
                         return a.box.least[axis] + a.box.most[axis] <
                                b.box.least[axis] + b.box.most[axis];
                     });
    const auto first = [&] { arrange(shapes.first(middle)); };
    const auto second = [&] { arrange(shapes.subspan(middle)); };
    if (constexpr std::size_t worthAThread = 2000; shapes.size() > worthAThread) {
        irg::onAllCores(2, [&](int half) { half == 0 ? first() : second(); });
    } else {
        first();
        second();
    }
}

/// Puts up to 16 boxes into a node, and returns the box around them.
Box fill(Node& node, std::span<const BoxedShape> shapes) {
    Box around;
    for (std::size_t place = 0; place < Node::width; ++place) {
        const Box box = place < shapes.size() ? shapes[place].box : Box();
        around = joined(around, box);
        for (int axis = 0; axis < 3; ++axis) {
            node.sides[axis][place] = box.least[axis];
            node.sides[axis][Node::width + place] = box.most[axis];
        }
    }
    return around;
}

/// In proportion to the chance that a ray meets the box.
double areaOf(const Box& box) {
    const glm::dvec3 span = box.most - box.least;
    return span.x * span.y + span.y * span.z + span.z * span.x;
}

double medianSide(std::span<const BoxedShape> shapes) {
    std::vector<double> areas;
    for (const BoxedShape& shape : shapes) {
        areas.push_back(areaOf(shape.box));
    }
    const auto middle = areas.begin() + std::ssize(areas) / 2;
    std::ranges::nth_element(areas, middle);
    return std::sqrt(*middle / 3);
}

}  // namespace

Hierarchy::Hierarchy(std::span<BoxedShape> shapes) {
    arrange(shapes);
    std::vector<BoxedShape> parents;
    for (std::span<const BoxedShape> row = shapes; levels.empty() || row.size() > mostRoots;
         row = parents) {
        std::vector<BoxedShape> next;
        for (Node& node : *levels.emplace(levels.begin(), (row.size() - 1) / Node::width + 1)) {
            next.push_back({fill(node, row.subspan(next.size() * Node::width))});
        }
        parents.swap(next);
        if (levels.size() == 1) {
            widestBeam = medianSide(parents) / 4;
        }
    }
    for (const BoxedShape& root : parents) {
        whole = joined(whole, root.box);
    }

    double boxesPerRay = 0;
    for (const BoxedShape& shape : shapes) {
        boxesPerRay += areaOf(shape.box) / areaOf(whole);
    }
    const double across = glm::distance(glm::dvec3(whole.least), glm::dvec3(whole.most));
    firstStride = boxesPerRay > 16 ? across * std::max(2 / boxesPerRay, 1.0 / 256) : 2 * across;
}

}  // namespace lab10::fast
