// Lab 4's state (section 4.2 of the manual): a polygon, two states and two flags.
#pragma once

#include <ostream>

#include "polygon.hpp"

namespace lab04 {

/// The manual's states 1 and 2.
enum class State { Defining, Testing };

struct Model {
    std::ostream& console;
    irg::Size size;
    Polygon polygon;
    irg::Pixel pointer;
    State state = State::Defining;
    bool filling = false;    ///< the manual's "popunjavanje"
    bool convexity = false;  ///< the manual's "konveksnost"

    /// Adds a vertex or tests a point, as the state says.
    void click(irg::Pixel position);
    void toggleFilling();
    void toggleConvexity();
    void nextState();

    /// While it is being defined, the pointer stands in for the next vertex.
    [[nodiscard]] Polygon shownPolygon() const;
};

}  // namespace lab04
