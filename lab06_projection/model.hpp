// Lab 6's state (chapter 6 of the manual): a body, the camera, and which of the chapter's programs
// is showing.
#pragma once

#include "image/color.hpp"
#include "image/pixel.hpp"
#include "linalg/matrix.hpp"
#include "mesh/object_model.hpp"
#include "orbit/camera.hpp"

namespace lab06 {

enum class Variant {
    Frustum,      ///< 6.2.1: gluLookAt and glFrustum
    Perspective,  ///< 6.2.2: gluLookAt and gluPerspective
    Own,          ///< 6.2.3: our own matrices
    Ortho,        ///< 6.2.3's first step: our view matrix alone
    Volume,       ///< the chapter's opening: two lines in the default view volume
};

/// The four viewports that the chapter's opening asks to try.
enum class Placement { Whole, UpperRight, LowerLeft, Center };

/// As glViewport takes it: from the bottom left corner.
struct Viewport {
    int x = 0;
    int y = 0;
    irg::Size size;
};

struct Model {
    irg::Size size;
    irg::ObjectModel body;
    irg::Camera camera;
    irg::Color background = irg::colors::green;
    Variant variant = Variant::Frustum;
    Placement placement = Placement::Whole;

    void nextVariant();

    /// The manual's m: what takes a vertex to the screen in this variant.
    [[nodiscard]] irg::Matrix matrix() const;

    [[nodiscard]] Viewport viewport() const;
};

}  // namespace lab06
