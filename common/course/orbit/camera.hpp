// The camera of labs 6, 7 and 9 (section 6.2 of the manual): an eye that circles the y axis, and
// a view volume that never changes.
#pragma once

#include <string>

#include "linalg/vector.hpp"

namespace irg {

/// On the near plane the volume spans ±halfSide in x and y, whatever the window's shape.
namespace frustum {
inline constexpr double halfSide = 0.5;
inline constexpr double nearPlane = 1;
inline constexpr double farPlane = 100;
}  // namespace frustum

/// What the keys r, l and ESC do.
enum class Turn { Right, Left, BackToStart };

/// It starts at (3, 4, 1), and looks at the origin with the y axis as view-up.
class Camera {
public:
    void turn(Turn turn);

    /// In degrees, from the x axis toward the z axis.
    [[nodiscard]] double angle() const;

    [[nodiscard]] Vector eye() const;
    [[nodiscard]] static Vector center() { return {0, 0, 0}; }
    [[nodiscard]] static Vector viewUp() { return {0, 1, 0}; }

    /// "eye at 18.4 degrees"
    [[nodiscard]] std::string toString() const;

private:
    int degreesTurned_ = 0;
};

}  // namespace irg
