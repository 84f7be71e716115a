// The terminal renderer's state: a body that spins in front of a fixed eye, and how to show it.
#pragma once

#include <string>

#include "image/pixel.hpp"
#include "linalg/matrix.hpp"
#include "mesh/object_model.hpp"

#include "colors.hpp"
#include "skin.hpp"

namespace terminal {

inline constexpr int framesPerSecond = 60;

/// The characters that a picture fills.
struct Grid {
    irg::Size cells{80, 24};
    double cellShape = 0.5;  ///< a cell's width over its height
    Palette palette = Palette::None;
};

struct Model {
    irg::ObjectModel body;  ///< within the unit sphere
    Skin skin;              ///< needed only for textures
    double angle = 0;       ///< about z, in radians; about x it is half of that
    double distance = 1.5;  ///< the unit sphere just fits a field of 90° from √2 away
    std::string ink = "#";  ///< the character of the wireframe
    bool culls = false;
    bool isShaded = false;
    bool isTextured = false;  ///< comes before isShaded
    bool usesBraille = false;
    bool isPaused = false;
    bool wantsToQuit = false;

    /// Centres the body, and scales it to fit the view however it turns.
    void setBody(irg::ObjectModel loaded);

    void advance(double seconds);
    /// Toward the body for a negative step, as far as its centre.
    void moveEye(double step);

    /// From the body's coordinates to the eye's: the two rotations, then away down the z axis.
    [[nodiscard]] irg::Matrix modelView() const;
};

/// A field of 90° across the grid's shorter side, with no stretching.
irg::Matrix projectionFor(const Grid& grid);

}  // namespace terminal
