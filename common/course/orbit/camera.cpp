#include "camera.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

#include "text/format.hpp"

namespace irg {
namespace {

constexpr double startX = 3;
constexpr double height = 4;
constexpr double startZ = 1;
constexpr int increment = 1;  ///< in degrees

}  // namespace

void Camera::turn(Turn turn) {
    const int step = turn == Turn::Right ? increment : -increment;
    degreesTurned_ = turn == Turn::BackToStart ? 0 : (degreesTurned_ + step) % 360;
}

double Camera::angle() const {
    return glm::degrees(std::atan2(startZ, startX)) + degreesTurned_;
}

Vector Camera::eye() const {
    const double r = std::hypot(startX, startZ);
    const double radians = glm::radians(angle());
    // Rounded, so that the start is exactly (3, 4, 1), in the plane of one of the cube's sides.
    const auto rounded = [](double value) { return std::round(value * 1e12) / 1e12; };
    return {rounded(r * std::cos(radians)), height, rounded(r * std::sin(radians))};
}

std::string Camera::toString() const {
    return "eye at " + formatFixed(angle(), 1) + " degrees";
}

}  // namespace irg
