#include "model.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace lab08 {
namespace {

void interpolate(Model& model) {
    const std::optional<Points> controls =
        model.points.size() < 2 ? Points{} : interpolatingControls(model.points);
    if (!controls && model.isTrusted) {
        model.console << distrust << '\n';
    }
    model.isTrusted = controls.has_value();
    model.interpolating = controls.value_or(Points{});
}

}  // namespace

void Model::addPoint(irg::Pixel position) {
    if (points.size() == mostPoints) {
        return;
    }
    points.emplace_back(position.x, position.y);
    if (points.size() == mostPoints) {
        console << "The limit is " << mostPoints << " points: further clicks add none.\n";
    }
    interpolate(*this);
}

void Model::clear() {
    points.clear();
    grabbed.reset();
    interpolate(*this);
}

void Model::grabNearest(irg::Pixel position) {
    const auto distance = [&](glm::dvec2 point) {
        return glm::distance(point, {position.x, position.y});
    };
    if (!points.empty()) {
        grabbed = std::ranges::min_element(points, {}, distance) - points.begin();
    }
}

void Model::dragTo(irg::Pixel position) {
    if (grabbed) {
        // A drag goes on outside the window, where no click could reach the point again.
        points[*grabbed] = {std::clamp(position.x, 0, size.width - 1),
                            std::clamp(position.y, 0, size.height - 1)};
        interpolate(*this);
    }
}

}  // namespace lab08
